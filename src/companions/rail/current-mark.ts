import type { ChatScroller } from '../../element.js';
import { identityOf, kindOf } from '../items.js';

/** Finds the mark that the reader is at. It is good until the marks or the items change. */
export class CurrentMark {
  readonly #feed: ChatScroller;
  /** Each mark's place in the list of marks, by key. */
  readonly #places: ReadonlyMap<string, number>;
  /** The items from `from` to `to` all belong to the mark at `place`, so a scroll reads few. */
  #known: { from: number; to: number; place: number } | undefined;

  constructor(feed: ChatScroller, places: ReadonlyMap<string, number>) {
    this.#feed = feed;
    this.#places = places;
  }

  /** -1 before the first mark, and undefined where it cannot be told. */
  find(): number | undefined {
    const feed = this.#feed;
    const last = this.#places.size - 1;
    if (last < 0) return -1;
    if (feed.following) return feed.newestFirst ? 0 : last;
    return this.atTop();
  }

  /** The last mark at or before the top of the view, even while the feed follows. */
  atTop(): number | undefined {
    const feed = this.#feed;
    const [topKey] = feed.visibleKeys;
    const top = feed.renderedItems.find(({ key }) => key === topKey);
    if (!top) return undefined;
    const items: ArrayLike<unknown> = feed.items ?? feed.children;
    // Among the children there may be some that are not items.
    let at = top.index;
    while (at < items.length && items[at] !== top.item) at++;
    if (at === items.length) return undefined;
    return this.#among(items, at) ?? this.#guess(top.key);
  }

  /** By the nearest loaded mark that no gap parts from the item at `top`. */
  #among(items: ArrayLike<unknown>, top: number): number | undefined {
    const known = this.#known;
    if (known && top >= known.from && top <= known.to) return known.place;
    const [from, above] = this.#walk(items, top, -1);
    const [to, below] = above === undefined ? this.#walk(items, top + 1, 1) : [top + 1];
    const { hasOlder, hasNewer, newestFirst } = this.#feed;
    const isLast = to >= items.length && !(newestFirst ? hasOlder : hasNewer);
    const next = below ?? (isLast ? this.#places.size : undefined);
    const place = above ?? (next === undefined ? undefined : next - 1);
    if (place !== undefined) this.#known = { from, to: to - 1, place };
    return place;
  }

  /** The index at which it stopped, and the place of the mark there. */
  #walk(items: ArrayLike<unknown>, at: number, step: number): [number, number?] {
    const [feed, known] = [this.#feed, this.#known];
    for (; at >= 0 && at < items.length; at += step) {
      if (step < 0 && at === known?.to) return [known.from, known.place];
      const identity = identityOf(feed, items[at]);
      const key = typeof identity === 'object' && !feed.items ? feed.keyOf(identity) : identity;
      const place = this.#places.get(String(key));
      if (place !== undefined || kindOf(feed, items[at]) === 'gap') return [at, place];
    }
    return [at];
  }

  /** With no mark loaded, only keys that are numbers say where the reader is. */
  #guess(topKey: string): number | undefined {
    const sign = this.#feed.newestFirst ? -1 : 1;
    const distances = [...this.#places.keys()].map((key) => (Number(topKey) - Number(key)) * sign);
    return distances.some(isNaN) ? undefined : distances.findLastIndex((distance) => distance >= 0);
  }
}
