import type { Entry, ItemKind } from './entry.js';
import { isIn, NO_SPAN, type Span } from './numbers.js';

interface List {
  readonly origin: number;
  at(index: number): Entry;
  kindAt(index: number): ItemKind;
}

/**
 * Finds items of some kind. It remembers the stretch that it last crossed, so scrolling and
 * appending do not search the same items again. Use one finder for one of the two searches.
 */
export class KindFinder {
  /** Ordinals known to hold no match, or none that `newIn` has not given. */
  clear = NO_SPAN;
  readonly #list: List;
  readonly #matches: (kind: ItemKind) => boolean;

  constructor(list: List, matches: (kind: ItemKind) => boolean) {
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

  /** The matches in `span`, but for those in the part of it that the last call covered. */
  newIn(span: Span): Entry[] {
    const list = this.#list;
    const { origin } = list;
    const { clear } = this;
    const found: Entry[] = [];
    for (let index = span.from; index < span.to; index++) {
      if (isIn(clear, origin + index)) index = clear.to - origin - 1;
      else if (this.#matches(list.kindAt(index))) found.push(list.at(index));
    }
    this.clear = { from: origin + span.from, to: origin + span.to };
    return found;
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
