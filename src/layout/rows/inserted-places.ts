import type { Items } from '../../items/items.js';
import { itemBeside } from '../../items/source.js';

/** Keeps apart the places of children between the same two items. */
const STEP = 1e-8;

/** Where children that the list has yet to take in stand: at fractional indexes of the list as it was. */
export class InsertedPlaces {
  readonly #host: Element;
  readonly #items: Items;
  readonly #places = new Map<Element, number>();

  constructor(host: Element, items: Items) {
    this.#host = host;
    this.#items = items;
  }

  add(children: readonly Element[]): void {
    const waiting = new Set(children);
    for (const child of children) this.#places.delete(child);
    for (const child of children) this.#places.set(child, this.#find(child, waiting));
  }

  /** For a child that is in the list already, this is its index. */
  of(child: Element): number {
    return this.#places.get(child) ?? this.#indexOf(child) ?? 0;
  }

  clear(): void {
    this.#places.clear();
  }

  /** Beside a neighbour that has its place already, or else after the nearest item above. */
  #find(child: Element, waiting: ReadonlySet<Element>): number {
    const host = this.#host;
    const next = itemBeside(host, child, 'bottom');
    const nextPlace = next ? this.#places.get(next) : undefined;
    for (let before = itemBeside(host, child, 'top'); ; before = itemBeside(host, before, 'top')) {
      const place = before ? this.#places.get(before) : undefined;
      if (place !== undefined) return place + STEP;
      if (nextPlace !== undefined) return nextPlace - STEP;
      if (!before) return -0.5;
      const index = waiting.has(before) ? undefined : this.#indexOf(before);
      if (index !== undefined) return index + 0.5;
    }
  }

  #indexOf(child: Element): number | undefined {
    const entry = this.#items.entryAround(child);
    return entry && this.#items.list.indexOf(entry);
  }
}
