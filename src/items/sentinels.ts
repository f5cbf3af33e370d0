import { keyAttribute, isItemChild, KEYED_CHILD } from './source.js';

/** Tags that draw nothing of their own, unlike an image, a rule or a component. */
const PLAIN_TAG = /^(a|article|div|footer|li|p|section|span)$/;
/** One at each end. Where nothing has a key, more empty children than that are tiles. */
const MAX_WITHOUT_KEYS = 2;

/** Finds the children that only mark a place, such as the empty `<div>` that an app scrolls to. */
export class Sentinels {
  readonly #host: Element;
  readonly #onChange: (child: Element) => void;
  readonly #blanks = new Set<Element>();
  #areTiles = false;
  /** Those that are sentinels, or have been. */
  readonly #watched = new WeakSet<Node>();

  /** `onChange` is told of a child that has gained its content, or lost it again. */
  constructor(host: Element, onChange: (child: Element) => void) {
    this.#host = host;
    this.#onChange = onChange;
  }

  get count(): number {
    return this.#areTiles ? 0 : this.#blanks.size;
  }

  has(child: Element): boolean {
    return !this.#areTiles && this.#blanks.has(child);
  }

  /** Takes in changed children. Returns any others whose kind has changed with them. */
  review(children: Iterable<Element>): Element[] {
    const blanks = this.#blanks;
    const found: Element[] = [];
    for (const child of children) {
      if (isBlank(child) && isItemChild(this.#host, child)) found.push(child);
      else blanks.delete(child);
    }
    for (const child of found) blanks.add(child);
    const wereTiles = this.#areTiles;
    this.#areTiles = blanks.size > MAX_WITHOUT_KEYS && !this.#host.querySelector(KEYED_CHILD);
    const others = wereTiles === this.#areTiles ? [] : [...blanks];
    if (!this.#areTiles) for (const child of [...found, ...others]) this.#watched.add(child);
    return others;
  }

  mutated(records: readonly MutationRecord[]): void {
    for (const { type, target } of records) {
      // Anything deeper is inside an element, which is content already.
      const row = (type === 'characterData' ? target.parentNode : target) as Element | null;
      const isWatched = row && this.#watched.has(row) && row.parentNode === this.#host;
      if (isWatched && isBlank(row) !== this.#blanks.has(row)) this.#onChange(row);
    }
  }
}

function isBlank(child: Element): boolean {
  return (
    !child.firstElementChild &&
    keyAttribute(child) === undefined &&
    PLAIN_TAG.test(child.localName) &&
    !child.shadowRoot &&
    !child.hasAttribute('data-kind') &&
    !child.textContent.trim()
  );
}
