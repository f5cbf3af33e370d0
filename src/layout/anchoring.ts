import { ancestry } from '../dom/nodes.js';
import { endsHigh, isVisible, type Band, type PlacedRow } from '../model/anchor.js';
import { AnchorPoint, rulerOf } from './anchor-point.js';
import { firstContent, pathTo, type Spot } from './first-content.js';
import type { Parts } from './parts.js';
import type { Points } from './position.js';
import type { Row } from './rows.js';

/** In a scroll with longer steps than this, any point in view will do, which spares most searches. */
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
  /** The point that a fast scroll goes on holding. It may no longer be the first. */
  #passing: AnchorPoint | undefined;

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
    const passing = this.#passing;
    this.#passing = undefined;
    if (!placed || !row?.node || geometry.lines.columns > 1) return undefined;
    const band = this.#bandFrom(placed);
    const search = (node: Element): AnchorPoint =>
      new AnchorPoint(row, firstContent(node, rulerOf(row).toWindow(band)));
    if (Math.abs(motion.step) <= FAST_STEP) {
      return (passing ? undefined : position.unmovedPoint?.again(row)) ?? search(row.node);
    }
    if (endsHigh(placed, geometry.viewport.band)) return undefined;
    return (this.#passing = passing?.restsIn(row, band) ? passing : search(row.node));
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
    const view = rulerOf(row).toWindow(this.#bandFrom(placed));
    const { top = 0, bottom = 0 } = path[0]?.getBoundingClientRect() ?? {};
    if (!path[0] || bottom <= view.top || top >= view.bottom) return undefined;
    const inside: Spot[] = top < view.top ? firstContent(path[0], view) : [];
    return new AnchorPoint(row, [...inside, ...path.map((node) => ({ node, start: 0 }))]);
  }

  /** The uncovered view, measured from the top of a row. */
  #bandFrom({ top }: PlacedRow): Band {
    const { band } = this.#parts.geometry.viewport;
    return { top: band.top - top, bottom: band.bottom - top };
  }
}
