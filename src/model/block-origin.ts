import type { PlacedRow } from './anchor.js';

/** A new origin lies this far above the rows, so that the reader seldom scrolls up past it. */
const USUAL_LEAD = 100_000;
/** Lengths are 32-bit floats, and much further from the origin they would lose their fractions. */
const MAX_LEAD = 1_000_000;

interface Rows {
  readonly rows: readonly PlacedRow[];
  readonly far: readonly PlacedRow[];
}

/** Where an origin may lie without lengthening the scroll range. */
export interface Bounds {
  readonly min: number;
  readonly max: number;
}

/**
 * The point that the rendered rows hang from, measured from the top of the view.
 *
 * Chromium scores a layout shift whenever a row moves within the sticky box around it, even if the
 * box moves the other way. So the box's top moves with the rows in view, whichever come and go.
 */
export class BlockOrigin {
  #top = 0;
  #last: Rows = { rows: [], far: [] };

  get top(): number {
    return this.#top;
  }

  moveBy(distance: number): void {
    this.#top += distance;
  }

  /** Moves as the rows have since the last frame. `blockTop` is the top of the first of them. */
  follow(frame: Rows, blockTop: number, { min, max }: Bounds): void {
    const top = this.#top + this.#movementOf(frame);
    const isUsable = top >= min && top <= max && Math.abs(blockTop - top) < MAX_LEAD;
    this.#last = frame;
    this.#top = isUsable ? top : Math.max(min, blockTop - USUAL_LEAD);
  }

  /** How far the first row that starts in view, or else the last above, has moved. NaN if all are new. */
  #movementOf({ rows }: Rows): number {
    let movement = NaN;
    for (const { entry, top, pending } of rows) {
      const isSame = (row: PlacedRow): boolean => row.entry === entry && !row.pending;
      const before = !pending && (this.#last.rows.find(isSame) ?? this.#last.far.find(isSame));
      if (before) movement = top - before.top;
      if (before && top >= 0) break;
    }
    return movement;
  }
}
