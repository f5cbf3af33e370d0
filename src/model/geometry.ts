import type { Band } from './anchor.js';
import { toward, type Side } from './direction.js';
import type { Entry } from './entry.js';
import type { ItemList } from './item-list.js';
import { Lines } from './lines.js';
import { clamp, type Span } from './numbers.js';
import { toScrollOffset } from './scroll-scale.js';

/** The scroller's measurements, in its own pixels, which no transform or zoom scales. */
export interface Viewport {
  readonly width: number;
  /** Of the view, padding included. */
  readonly height: number;
  readonly paddingTop: number;
  readonly paddingBottom: number;
  readonly paddingStart: number;
  /** The heights of the pinned slots. */
  readonly pinned: Readonly<Record<Side, number>>;
  /** The view less what covers it: the pinned slots, and the box's own `scroll-padding`. */
  readonly band: Band;
  /** How far rows may still show beyond the view, under an outer scroller's `scroll-padding`. */
  readonly bleed: number;
  /**
   * What follows the feed in an outer scroller, if that is short, as a composer is. It counts as part
   * of the feed, so that the feed's end is the scroller's own.
   */
  readonly after: number;
  /** The insets with which a sticky box stops at the view's edges. */
  readonly stickAt: Readonly<Record<Side, number>>;
  readonly gap: number;
  /** Whether an empty row takes a gap, as it does in a flex or grid box. */
  readonly spacesEmptyRows: boolean;
  readonly snaps: boolean;
  /** Whether a transform or a zoom makes the feed smaller. */
  readonly isShrunk?: boolean;
  /** Whether the scroller starts at its bottom, and so can scroll to what overflows above. */
  readonly isReversed?: boolean;
}

/** How far the view can go past each end of the feed, over the rest of an outer scroller's content. */
export interface Room {
  readonly above: number;
  readonly below: number;
}

/**
 * Where the view should be, as a content offset. It is a function because the answer changes as
 * rows are measured: what it holds fixed is an item's place in the view, never a pixel count.
 */
export type Target = () => number;

/** The geometry without the means to change it. */
export type ReadonlyGeometry = Readonly<Omit<Geometry, 'lines' | 'list'>> & {
  readonly lines: Readonly<Lines>;
};

/**
 * Content coordinates: pixels from the top of the padding, as if every row were rendered at its
 * measured or estimated size. The order is padding, pinned slot, `beforeRows`, rows, and the reverse.
 */
export class Geometry {
  viewport: Viewport = {
    width: 0,
    height: 0,
    paddingTop: 0,
    paddingBottom: 0,
    band: { top: 0, bottom: 0 },
    paddingStart: 0,
    pinned: { top: 0, bottom: 0 },
    bleed: 0,
    after: 0,
    stickAt: { top: 0, bottom: 0 },
    gap: 0,
    spacesEmptyRows: false,
    snaps: false,
  };
  /** The heights of what comes before and after the rows: header, footer and status rows. */
  beforeRows = 0;
  afterRows = 0;
  /** Undefined in the feed's own box. */
  room: Room | undefined;
  /** Where content shorter than the view rests. */
  restsAt: Side = 'bottom';
  /** An offset that the view must be able to reach, with blank room below if need be. */
  reserve: Target | undefined;
  readonly lines: Lines;
  readonly list: ItemList;

  constructor(list: ItemList) {
    this.list = list;
    this.lines = new Lines(list);
  }

  get headerTop(): number {
    return this.viewport.paddingTop + this.viewport.pinned.top;
  }

  get rowsTop(): number {
    return this.headerTop + this.beforeRows;
  }

  get rowsBottom(): number {
    return this.rowsTop + Math.max(0, this.list.totalExtent - this.viewport.gap);
  }

  /** The room that follows the rows. */
  get trailing(): number {
    const { pinned, paddingBottom, after } = this.viewport;
    return this.afterRows + pinned.bottom + paddingBottom + after;
  }

  /** The offset at which the view's bottom is at the feed's. Negative for content shorter than the view. */
  get travel(): number {
    const travel = this.rowsBottom + this.trailing - this.viewport.height;
    return this.reserve ? Math.max(travel, this.reserve()) : travel;
  }

  /** The nearest offset that the view can take. */
  limit(offset: number): number {
    const { travel, room } = this;
    if (room) return clamp(offset, -room.above, travel + room.below);
    if (travel < 0) return this.restsAt === 'bottom' ? travel : 0;
    return clamp(offset, 0, travel);
  }

  /**
   * The edge of the feed to hold still, when the middle of the view at `offset` is beyond it. `travel`
   * is as it was for that offset.
   */
  edgeHeldAt(offset: number, travel = this.travel): Side | undefined {
    const half = this.viewport.height / 2;
    if (!this.room || (offset >= -half && offset <= travel + half)) return undefined;
    return offset < 0 ? 'top' : 'bottom';
  }

  /** Whether any of the feed is within `margin` of the view at `offset`. */
  isNearView(offset: number, margin: number): boolean {
    const reach = this.viewport.height + margin;
    return !this.room || (offset > -reach && offset < this.travel + reach);
  }

  /** Whether a page would bring that end any further from the view. If not, loading would never stop. */
  mayGrowAt(side: Side, offset: number): boolean {
    return this.isNearView(offset, 0) && (this.edgeHeldAt(offset) !== side || this.travel < 0);
  }

  /** How far the view at `offset` could still move toward `side`. */
  distanceTo(side: Side, offset: number): number {
    return Math.max(0, toward(side) * (this.limit(this.endTarget(side)()) - offset));
  }

  /** How much of the scroll range lies between two content offsets. A long list is squeezed. */
  rangeBetween(from: number, to: number): number {
    const { travel } = this;
    return toScrollOffset(to, travel) - toScrollOffset(from, travel);
  }

  topAt(index: number): number {
    return this.rowsTop + this.list.offsetOf(this.lines.start(index));
  }

  topOf(entry: Entry): number {
    return this.topAt(this.list.indexOf(entry));
  }

  heightOf(entry: Entry): number {
    return entry.height ?? Math.max(0, this.list.heights.estimate - this.viewport.gap);
  }

  indexAt(offset: number): number {
    return offset <= this.rowsTop ? 0 : this.list.indexAt(offset - this.rowsTop);
  }

  /** The first index on the line that covers `offset`. */
  lineAt(offset: number): number {
    return this.lines.start(this.indexAt(offset));
  }

  /** The whole lines that cover the view at `offset` and `margin` on each side of it. */
  spanAround(offset: number, margin: number): Span {
    const last = this.lineAt(offset + this.viewport.height + margin);
    return { from: this.lineAt(offset - margin), to: this.lines.end(last) };
  }

  /** An end of the list, wherever that comes to be. */
  endTarget(side: Side): Target {
    return () => (side === 'top' ? 0 : this.travel);
  }

  /** Where an end of the list is while `entry` is its last, even if more rows arrive. */
  presentEndTarget(side: Side, entry = this.list.end(side)): Target {
    const live = this.endTarget(side);
    if (!entry) return live;
    const edge = (): number =>
      side === 'top'
        ? this.topOf(entry)
        : this.rowsTop + this.#lineBottom(this.list.indexOf(entry));
    const edgeInView = side === 'top' ? this.rowsTop : this.rowsBottom - this.travel;
    return () =>
      this.list.has(entry) && entry !== this.list.end(side) ? edge() - edgeInView : live();
  }

  #lineBottom(index: number): number {
    return this.list.offsetOf(this.lines.end(this.lines.start(index))) - this.viewport.gap;
  }
}
