import { textOf } from '../../dom/content.js';
import type { Feed } from '../../feed/feed.js';
import type { Entry } from '../../model/entry.js';

/** Children whose text is read in one pass. */
const PER_PASS = 10_000;

/**
 * A hidden copy of the children's text, in which a match shows that a search is going on. Unlike
 * the children themselves, it has no images to fetch and no slots to keep up.
 */
export class FindDecoy {
  readonly element: Element;
  readonly #feed: Feed;
  #uncopied: Entry[] = [];
  /** How many more children may enter before it starts over, to shed those that have left. */
  #room = 0;

  constructor(feed: Feed, element: Element) {
    this.#feed = feed;
    this.element = element;
    this.#startOver();
  }

  get isComplete(): boolean {
    return !this.#uncopied.length;
  }

  add(entries: readonly Entry[]): void {
    this.#room -= entries.length;
    if (this.#room < 0) this.#startOver();
    else this.#uncopied = this.#uncopied.concat(entries);
  }

  copySome(): void {
    if (this.isComplete) return;
    const { items } = this.#feed;
    const children = this.#uncopied
      .splice(0, PER_PASS)
      .flatMap((entry) => items.elementOf(entry) ?? []);
    this.element.append(`${children.map(textOf).join(' ')} `);
  }

  #startOver(): void {
    const { list } = this.#feed;
    this.element.replaceChildren();
    this.#room = list.length;
    this.#uncopied = Array.from({ length: list.length }, (_, index) => list.at(index));
  }
}
