import { ancestry } from '../dom/nodes.js';
import { isShort, isVisible, type Band, type PlacedRow } from '../model/anchor.js';
import { AnchorPoint, rulerOf } from './anchor-point.js';
import { firstContent, pathTo, type Spot } from './first-content.js';
import type { Parts } from './parts.js';
import type { Points } from './position.js';
import type { Row } from './rows.js';

/** A short row goes by too fast to be searched in a scroll with steps longer than this. */
const FAST_STEP = 24;

/** What the reader is editing, or has just clicked. */
export interface Attention {
  readonly element: Element;
  readonly isEditing: boolean;
}

/** Chooses the points to hold: what the reader attends to, and the first content in view. */
export class Anchoring {
  readonly #parts: Parts;
  #attention: Attention | undefined;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** It is measured at once, before the app can answer the click. */
  attendTo(attention: Attention | undefined): void {
    this.#attention = attention;
    this.#parts.position.attend(this.#attendedPoint());
  }

  /** The points of the frame that has just been laid out. */
  choose(isFollowing: boolean): Points {
    const attended = this.#attendedPoint();
    return { attended, first: isFollowing ? undefined : this.#firstPoint() };
  }

  /** The held point, if its row may change above it and yet keep its size. */
  get #exposed(): { point: AnchorPoint; row: Row } | undefined {
    const { position, rows } = this.#parts;
    const point = position.heldPoint;
    const row = point && rows.of(point.entry);
    return row && { point, row };
  }

  /** The held point and its ancestors within the row. What precedes these can move it. */
  get exposedPath(): Node[] {
    const { point, row } = this.#exposed ?? {};
    return point?.node && row?.node ? [point.node, ...ancestry(point.node, row.node)] : [];
  }

  get hasSlipped(): boolean {
    const exposed = this.#exposed;
    return !!exposed?.point.hasSpots && exposed.point.shiftIn(exposed.row) !== 0;
  }

  #firstPoint(): AnchorPoint | undefined {
    const { position, rows, sight, geometry, motion } = this.#parts;
    const placed = sight.placed.find(({ entry }) => entry === position.pinned) ?? sight.visible[0];
    const row = placed && rows.of(placed.entry);
    if (!row?.node || geometry.lines.columns > 1) return undefined;
    const same = position.unmovedPoint?.again(row);
    if (same || !placed) return same;
    if (Math.abs(motion.step) > FAST_STEP && isShort(placed, geometry.viewport.band))
      return undefined;
    return new AnchorPoint(row, firstContent(row.node, this.#bandIn(row, placed)));
  }

  #attendedPoint(): AnchorPoint | undefined {
    const { items, rows, sight, geometry } = this.#parts;
    const attention = this.#attention;
    const entry = items.entryAround(attention?.element);
    const placed = entry && sight.placed.find((each) => each.entry === entry);
    const row = entry && rows.of(entry);
    const { band } = geometry.viewport;
    if (!attention || !placed || !row?.node || !isVisible(placed, band)) return undefined;
    // A row that is whole at its top opens downward, as a "Show more" at its end needs.
    if (!attention.isEditing && placed.top >= band.top) return new AnchorPoint(row, []);

    const path = pathTo(attention.element, row.node);
    const view = this.#bandIn(row, placed);
    const { top = 0, bottom = 0 } = path[0]?.getBoundingClientRect() ?? {};
    if (!path[0] || bottom <= view.top || top >= view.bottom) return undefined;
    const inside: Spot[] = top < view.top ? firstContent(path[0], view) : [];
    return new AnchorPoint(row, [...inside, ...path.map((node) => ({ node, start: 0 }))]);
  }

  #bandIn(row: Row, { top }: PlacedRow): Band {
    const { band } = this.#parts.geometry.viewport;
    return rulerOf(row).toWindow({ top: band.top - top, bottom: band.bottom - top });
  }
}
