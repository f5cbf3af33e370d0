import { arrange, isSubsequence } from '../dom/arrange.js';
import { lastSlotOf, slotFor } from '../dom/slots.js';
import type { Items } from '../items/items.js';
import { itemBeside } from '../items/source.js';
import { SIDES } from '../model/direction.js';
import { byOrdinal, type Entry } from '../model/entry.js';
import type { Span } from '../model/numbers.js';

/** Each side has a spare slot for this many children, so a row costs the same in any list. */
const CHILDREN_PER_SPARE = 1000;

interface Slotted {
  readonly slot: HTMLSlotElement;
}

/**
 * The slots of the rows, and hidden spares for the children around them. Whenever children or slots
 * have come or gone, Chromium goes through all the children. Showing a spare does not cause that.
 */
export class RowSlots {
  readonly #host: Element;
  readonly #items: Items;
  /** Those in the container, in reading order. */
  #slots = new Set<HTMLSlotElement>();

  constructor(host: Element, items: Items) {
    this.#host = host;
    this.#items = items;
  }

  /** The slot that holds `child` here, or else a new one. */
  for(child: Element | undefined): HTMLSlotElement {
    const held = child && lastSlotOf(child);
    if (held && this.#slots.has(held)) return held;
    return slotFor(this.#host.ownerDocument, child ? [child] : []);
  }

  /** Adds a spare for a child that is new at a rendered end, so that one walk covers both changes. */
  expectNewcomers(container: Element, rows: ReadonlyMap<Entry, Slotted>): void {
    const items = this.#items;
    for (const side of SIDES) {
      const end = items.list.known(items.list.endIndex(side));
      const last = end && rows.has(end) && items.elementOf(end);
      const child = last && itemBeside(this.#host, last, side);
      if (!child || items.entryAround(child)) continue;
      const slot = this.for(child);
      if (this.#slots.has(slot)) continue;
      slot.hidden = true;
      this.#set(container, side === 'top' ? [slot, ...this.#slots] : [...this.#slots, slot]);
    }
  }

  /**
   * Shows the slots of `rows` and no others. If they are not all there in order, or too many spares
   * are, the container is filled anew, with spares on both sides of `sparesAround`.
   */
  show(container: Element, rows: ReadonlyMap<Entry, Slotted>, sparesAround?: Span): void {
    const { list, areChildren } = this.#items;
    const spares = sparesAround && areChildren ? Math.ceil(list.length / CHILDREN_PER_SPARE) : 0;
    const shown = Array.from(rows.values(), ({ slot }) => slot);
    if (this.#slots.size > shown.length + 4 * spares || !isSubsequence(shown, this.#slots)) {
      const all = sparesAround && spares ? this.#withSpares(rows, sparesAround, spares) : shown;
      this.#set(container, all);
    }
    const wanted = new Set(shown);
    for (const slot of this.#slots) slot.toggleAttribute('hidden', !wanted.has(slot));
  }

  #withSpares(rows: ReadonlyMap<Entry, Slotted>, span: Span, spares: number): HTMLSlotElement[] {
    const items = this.#items;
    const entries = new Set(rows.keys());
    const end = Math.min(items.list.length, span.to + spares);
    for (let at = Math.max(0, span.from - spares); at < end; at++) entries.add(items.list.at(at));
    return [...entries]
      .sort(byOrdinal)
      .map((entry) => rows.get(entry)?.slot ?? this.for(items.elementOf(entry)));
  }

  #set(container: Element, slots: readonly HTMLSlotElement[]): void {
    arrange(container, [...this.#slots], slots);
    this.#slots = new Set(slots);
  }
}
