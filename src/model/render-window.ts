import type { Entry } from './entry.js';
import type { Geometry } from './geometry.js';
import type { ItemList } from './item-list.js';
import type { Span } from './numbers.js';

const DEFAULT_OVERSCAN = 250;
/** By default the window grows by this much at a time, so most scroll frames change no DOM. */
const BATCH = 400;
/** Bounds the work when rows take no room, as when they are all hidden. */
const MAX_ROWS = 5000;

/** Which items to render for a view. */
export class RenderWindow {
  /** Pixels to render beyond each side of the view. Given by the app, it is followed exactly. */
  overscan: number | undefined;
  readonly #list: ItemList;
  readonly #geometry: Geometry;

  constructor(list: ItemList, geometry: Geometry) {
    this.#list = list;
    this.#geometry = geometry;
  }

  /** The span for the view at `offset`. The `present` one stays while it is good enough. */
  next(offset: number, present: Span | undefined): Span {
    const needed = this.#around(offset, 0);
    if (!present || !touches(present, needed)) return needed;
    const { from, to } = this.#wholeLines(present);
    if (covers({ from, to }, needed)) {
      return covers(this.#around(offset, 2), present) ? { from, to } : needed;
    }
    const ample = this.#around(offset, 1);
    return {
      from: from > needed.from ? ample.from : needed.from,
      to: to < needed.to ? ample.to : needed.to,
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
    return this.#wholeLines({ from: Math.min(span.from, index), to: Math.max(span.to, index + 1) });
  }

  #around(offset: number, batches: number): Span {
    const margin = this.overscan ?? DEFAULT_OVERSCAN + batches * BATCH;
    return this.#geometry.spanAround(offset, margin);
  }

  #wholeLines({ from, to }: Span): Span {
    const { lines } = this.#geometry;
    return { from: lines.start(from), to: lines.end(lines.start(to - 1)) };
  }
}

function covers(outer: Span, inner: Span): boolean {
  return outer.from <= inner.from && outer.to >= inner.to;
}

function touches(a: Span, b: Span): boolean {
  return a.from < a.to && a.from <= b.to && b.from <= a.to;
}
