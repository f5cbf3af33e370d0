import { ancestry } from '../../dom/nodes.js';
import { endsHigh, isVisible, type Band, type PlacedRow } from '../../model/anchor.js';
import { AnchorPoint, rulerOf } from './anchor-point.js';
import { firstContent, pathTo, type Spot } from './first-content.js';
import type { Items } from '../../items/items.js';
import type { Geometry } from '../../model/geometry.js';
import type { Motion } from '../../model/motion.js';
import type { Frame } from '../rows/frame.js';
import type { Points, Position } from './position.js';
import type { Row, Rows } from '../rows/rows.js';

/** In a scroll with longer steps than this, any point in view will do, which spares most searches. */
const FAST_STEP = 24;

/** What the reader is editing, or has just clicked. */
export interface Attention {
  readonly element: Element;
  readonly isEditing: boolean;
}

/** Chooses the points to hold: what the reader attends to, and the first content in view. */
export class Anchoring {
  readonly #items: Items;
  readonly #geometry: Geometry;
  readonly #rows: Rows;
  readonly #position: Position;
  readonly #motion: Motion;
  #attention: Attention | undefined;
  /** The point that a fast scroll goes on holding. It may no longer be the first. */
  #fastScrollPoint: AnchorPoint | undefined;

  constructor(items: Items, geometry: Geometry, rows: Rows, position: Position, motion: Motion) {
    this.#items = items;
    this.#geometry = geometry;
    this.#rows = rows;
    this.#position = position;
    this.#motion = motion;
  }

  /** It is measured at once, before the app can answer the click. */
  attendTo(attention: Attention | undefined): void {
    this.#attention = attention;
    this.#position.attend(this.#attendedPoint(this.#position.frame));
  }

  /** The points of the frame that has just been laid out. */
  choose(frame: Frame, isFollowing: boolean): Points {
    const attended = this.#attendedPoint(frame);
    return { attended, first: isFollowing ? undefined : this.#firstPoint(frame) };
  }

  /** The held point, if its row may change above it and yet keep its size. */
  get #held(): { point: AnchorPoint; row: Row } | undefined {
    const point = this.#position.heldPoint;
    const row = point && this.#rows.of(point.entry);
    return row && { point, row };
  }

  /** The held point and its ancestors within the row. What precedes these can move it. */
  get heldPath(): Node[] {
    const { point, row } = this.#held ?? {};
    return point?.node && row?.node ? [point.node, ...ancestry(point.node, row.node)] : [];
  }

  get hasSlipped(): boolean {
    const held = this.#held;
    return !!held?.point.hasSpots && held.point.shiftIn(held.row) !== 0;
  }

  #firstPoint(frame: Frame): AnchorPoint | undefined {
    const placed =
      frame.rows.find(({ entry }) => entry === this.#position.pinned) ?? frame.visible[0];
    const row = placed && this.#rows.of(placed.entry);
    const kept = this.#fastScrollPoint;
    this.#fastScrollPoint = undefined;
    if (!placed || !row?.node || this.#geometry.lines.columns > 1) return undefined;
    const band = this.#bandFrom(placed);
    const search = (node: Element): AnchorPoint =>
      new AnchorPoint(row, firstContent(node, rulerOf(row).toWindow(band)));
    if (Math.abs(this.#motion.step) <= FAST_STEP) {
      return (kept ? undefined : this.#position.unmovedPoint?.again(row)) ?? search(row.node);
    }
    if (endsHigh(placed, this.#geometry.viewport.band)) return undefined;
    return (this.#fastScrollPoint = kept?.restsIn(row, band) ? kept : search(row.node));
  }

  #attendedPoint(frame: Frame): AnchorPoint | undefined {
    const attention = this.#attention;
    const entry = this.#items.entryAround(attention?.element);
    const placed = entry && frame.rows.find((each) => each.entry === entry);
    const row = entry && this.#rows.of(entry);
    const { band } = this.#geometry.viewport;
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
    const { band } = this.#geometry.viewport;
    return { top: band.top - top, bottom: band.bottom - top };
  }
}
