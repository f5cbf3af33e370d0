import type { Entry, ItemKind } from './entry.js';
import type { ItemList } from './item-list.js';
import { NO_SPAN, type Span } from './numbers.js';

/**
 * Finds the nearest item of some kind above an index. It remembers the stretch that it last
 * crossed, so scrolling and appending do not search the same items again.
 */
export class KindFinder {
  /** Ordinals known to hold no match. */
  clear = NO_SPAN;
  readonly #list: ItemList;
  readonly #matches: (kind: ItemKind) => boolean;

  constructor(list: ItemList, matches: (kind: ItemKind) => boolean) {
    this.#list = list;
    this.#matches = matches;
  }

  /** Forgets what it knew outside the ordinals `stable`. */
  keepOnly(stable: Span): void {
    const { from, to } = this.clear;
    this.clear = { from: Math.max(from, stable.from), to: Math.min(to, stable.to) };
  }

  /** Told of each item that the list reads. A far one may have become a match unseen. */
  notice({ kind, ordinal }: Entry): void {
    if (ordinal < this.clear.to && this.#matches(kind))
      this.keepOnly({ from: ordinal + 1, to: Infinity });
  }

  /** The index just after the last match before `index`; 0 if there is none. */
  sectionStart(index: number): number {
    const { origin } = this.#list;
    const { clear } = this;
    let from = origin + index;
    let to = from;
    while (from > origin) {
      if (from > clear.from && from <= clear.to) from = clear.from;
      else if (this.#matches(this.#list.kindAt(from - origin - 1))) break;
      else from--;
    }
    if (from <= clear.from && clear.from <= to) to = Math.max(to, clear.to);
    this.clear = { from, to };
    return from - origin;
  }
}
