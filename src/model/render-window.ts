import type { Entry } from './entry.js';
import type { Geometry } from './geometry.js';
import type { ItemList } from './item-list.js';
import { clamp, type Span } from './numbers.js';

const DEFAULT_OVERSCAN = 200;
/** By default the window grows by this much at a time, so most scroll frames change no DOM. */
const BATCH = 400;
/** While the reader scrolls, it grows by this much, since each change of rows has a cost of its own. */
const SCROLL_BATCH = 1000;
const MAX_LEAD_VIEWS = 3;
/** Bounds the work when rows take no room, as when they are all hidden. */
const MAX_ROWS = 5000;

/** Which items to render for a view. */
export class RenderWindow {
  /** Pixels to render beyond each side of the view. Given by the app, it is followed exactly. */
  overscan: number | undefined;
  /** The last step of a scroll by the reader. The default window leads by twice as much. */
  speed = 0;
  /** The view is leaping from frame to frame, so the default window has nothing beyond it. */
  isLeaping = false;
  readonly #list: ItemList;
  readonly #geometry: Geometry;

  constructor(list: ItemList, geometry: Geometry) {
    this.#list = list;
    this.#geometry = geometry;
  }

  /**
   * The span to measure for the view at `offset`: the `present` one, grown where it falls short.
   * One that grows sheds its other side at once, because each batch of changes to the slots has the
   * browser go through all the children. `offset` is partly an estimate, so the rows `seen` stay.
   */
  next(offset: number, present: Span, seen: Span | undefined): Span {
    const needed = this.#around(offset, 0);
    if (!touches(present, needed)) return needed;
    // An update may have put any number of items between the first rendered row and the last.
    const reach = this.#margin(2) + this.#geometry.viewport.height;
    const most = hull(this.#geometry.spanAround(offset, reach), needed);
    const kept = { from: Math.max(present.from, most.from), to: Math.min(present.to, most.to) };
    if (covers(kept, needed)) return this.#wholeLines(kept);
    const ample = this.#around(offset, 1);
    const least = hull(this.#around(offset, 1 / 8), seen);
    return this.#wholeLines({
      from: kept.from > needed.from ? ample.from : Math.max(kept.from, least.from),
      to: kept.to < needed.to ? ample.to : Math.min(kept.to, least.to),
    });
  }

  /** Whether the `present` span has all the rows that the view at `offset` needs, and not too many. */
  suits(offset: number, present: Span): boolean {
    return covers(present, this.#around(offset, 0)) && covers(this.#around(offset, 2), present);
  }

  /** Whether the view at `offset` has left the `present` rows behind, their overscan included. */
  hasLeft(present: Span, offset: number): boolean {
    return !touches(present, this.#geometry.spanAround(offset, DEFAULT_OVERSCAN));
  }

  /** Whether the view at `offset` needs any row. In an outer scroller it may be far from them all. */
  isNeededAt(offset: number): boolean {
    return this.#geometry.isNearView(offset, this.#margin(2));
  }

  /** A measured `span` without the rows that are far from the view. One that follows needs fewer. */
  trimmed(offset: number, span: Span, isFollowing = false): Span {
    const most = this.#around(offset, isFollowing ? 1 / 3 : 2);
    if (covers(most, span)) return span;
    const needed = this.#around(offset, 0);
    return {
      from: span.from < most.from ? needed.from : span.from,
      to: span.to > most.to ? needed.to : span.to,
    };
  }

  /** A span that covers what `span` turned out not to. Undefined if there is nothing to add. */
  grown(offset: number, span: Span, step: number): Span | undefined {
    const needed = this.#around(offset, 0);
    if (covers(span, needed) || span.to - span.from >= MAX_ROWS) return undefined;
    if (!touches(span, needed)) return needed;
    // After a few steps the rows are far smaller than estimated, so the window doubles.
    const extra = step < 2 ? 0 : span.to - span.from;
    return this.#wholeLines({
      from: needed.from < span.from ? Math.max(0, needed.from - extra) : span.from,
      to: needed.to > span.to ? Math.min(this.#list.length, needed.to + extra) : span.to,
    });
  }

  including(span: Span, entry: Entry | undefined): Span {
    if (!entry) return span;
    const index = this.#list.indexOf(entry);
    return this.#wholeLines(hull(span, { from: index, to: index + 1 }));
  }

  #around(offset: number, batches: number): Span {
    const geometry = this.#geometry;
    const most = MAX_LEAD_VIEWS * geometry.viewport.height;
    const lead = this.overscan === undefined ? clamp(2 * this.speed, -most, most) : 0;
    const span = geometry.spanAround(offset, this.#margin(batches));
    return lead ? hull(span, geometry.spanAround(offset + lead, this.#margin(batches))) : span;
  }

  #margin(batches: number): number {
    const byDefault = this.isLeaping
      ? 0
      : DEFAULT_OVERSCAN + batches * (this.speed ? SCROLL_BATCH : BATCH);
    return (this.overscan ?? byDefault) + this.#geometry.viewport.bleed;
  }

  #wholeLines({ from, to }: Span): Span {
    const { lines } = this.#geometry;
    return { from: lines.start(from), to: lines.end(lines.start(to - 1)) };
  }
}

function hull(a: Span, b: Span = a): Span {
  return { from: Math.min(a.from, b.from), to: Math.max(a.to, b.to) };
}

function covers(outer: Span, inner: Span): boolean {
  return outer.from <= inner.from && outer.to >= inner.to;
}

function touches(a: Span, b: Span): boolean {
  return a.from < a.to && a.from <= b.to && b.from <= a.to;
}
