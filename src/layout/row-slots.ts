import { arrange, isSubsequence } from '../dom/arrange.js';
import { lastSlotOf, slotFor } from '../dom/slots.js';
import { itemBeside } from '../items/source.js';
import type { Side } from '../model/direction.js';
import { byOrdinal } from '../model/entry.js';
import type { Span } from '../model/numbers.js';
import type { Parts } from './parts.js';

/** Each side has a spare slot for this many children, so a row costs the same in any list. */
const CHILDREN_PER_SPARE = 1000;

/**
 * The slots in the block of rows, in reading order: those that show, and hidden spares for the
 * children around them. Whenever children or slots have come or gone, Chromium goes through all the
 * children. Showing a spare does not cause that.
 */
export class RowSlots {
  readonly #parts: Parts;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** The slot that holds `child` here, or else a new one. */
  for(child: Element | undefined): HTMLSlotElement {
    return this.#holding(child) ?? slotFor(this.#parts.host.ownerDocument, child ? [child] : []);
  }

  shows(child: Element): boolean {
    return this.#holding(child)?.hidden === false;
  }

  hide(child: Element): void {
    this.#holding(child)?.toggleAttribute('hidden', true);
  }

  /** Shows one more child: beside a sibling that shows, or else before `fallback`. */
  insert(child: Element, fallback: Element | undefined): HTMLSlotElement {
    const { host, shell } = this.#parts;
    const beside = (side: Side): Element | undefined => {
      const slot = this.#holding(itemBeside(host, child, side));
      return slot?.hidden ? undefined : slot;
    };
    const slot = this.for(child);
    const previous = beside('top');
    const next = previous ? previous.nextElementSibling : (beside('bottom') ?? fallback ?? null);
    if (next !== slot) shell.rows.insertBefore(slot, next?.parentNode ? next : null);
    slot.hidden = false;
    return slot;
  }

  /**
   * Shows these slots and no others. If they are not all there in order, or too many spares are,
   * the block is filled anew, with spares on both sides of `sparesAround`.
   */
  show(shown: readonly Element[], sparesAround?: Span): void {
    const { items, list, shell } = this.#parts;
    const span = items.areChildren ? sparesAround : undefined;
    const spares = span ? Math.ceil(list.length / CHILDREN_PER_SPARE) : 0;
    const slots = [...shell.rows.children] as HTMLSlotElement[];
    const wanted = new Set(shown);
    if (slots.length > shown.length + 4 * spares || !isSubsequence(shown, slots)) {
      const after = span ? this.#withSpares(span, spares) : shown;
      const next = new Set(after);
      const stays = this.#staysHidden(!!span);
      // A hidden slot may be out of order. It has no box to lose, so it is the one to move.
      const holdsItsPlace = (slot: HTMLSlotElement): boolean => !(items.areChildren && slot.hidden);
      const before = slots.filter((slot) => (next.has(slot) ? holdsItsPlace(slot) : !stays(slot)));
      arrange(shell.rows, before, after);
    }
    for (const slot of shell.rows.children) slot.toggleAttribute('hidden', !wanted.has(slot));
  }

  /** Which slots are hidden and not removed, when they are no longer wanted. */
  #staysHidden(hasSpares: boolean): (slot: HTMLSlotElement) => boolean {
    const { host, items } = this.#parts;
    // A child that lost its slot in the frame in which it loses its box would be too shallow for
    // resize observers, a video's own included. So its slot stays until the next time.
    if (items.areChildren || items.areWrapped) return (slot) => hasSpares && !slot.hidden;
    // An answer to `render-range` may yet stand in, and would be laid out anew in another slot.
    const held = new Set([...host.children].map(lastSlotOf));
    return (slot) => held.has(slot);
  }

  #holding(child: Element | null | undefined): HTMLSlotElement | undefined {
    const slot = child ? lastSlotOf(child) : undefined;
    return slot?.parentNode === this.#parts.shell.rows ? slot : undefined;
  }

  #withSpares({ from, to }: Span, spares: number): Element[] {
    const { items, list, rows } = this.#parts;
    const entries = new Set(rows.all.map(({ entry }) => entry));
    const end = Math.min(list.length, to + spares);
    for (let at = Math.max(0, from - spares); at < end; at++) entries.add(list.at(at));
    return [...entries]
      .sort(byOrdinal)
      .map((entry) => rows.of(entry)?.slot ?? this.for(items.elementOf(entry)));
  }
}
