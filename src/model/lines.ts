import type { ItemList } from './item-list.js';
import type { KindFinder } from './kind-finder.js';

/** Which items stand side by side. A separator has a line to itself and starts the count again. */
export class Lines {
  columns = 1;
  readonly #separators: KindFinder;
  readonly #list: ItemList;

  constructor(list: ItemList) {
    this.#list = list;
    this.#separators = list.createFinder((kind) => kind !== 'message');
  }

  /** The first index on the line of `index`. */
  start(index: number): number {
    if (this.#isAlone(index)) return index;
    return index - ((index - this.#separators.sectionStart(index)) % this.columns);
  }

  /** The index just after the line that begins at `start`. */
  end(start: number): number {
    if (this.#isAlone(start)) return start + 1;
    const limit = Math.min(start + this.columns, this.#list.length);
    let end = start + 1;
    while (end < limit && !this.#isAlone(end)) end++;
    return end;
  }

  #isAlone(index: number): boolean {
    return this.columns === 1 || this.#list.kindAt(index) !== 'message';
  }
}
