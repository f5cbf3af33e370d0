import { arrange, isSubsequence } from '../../dom/arrange.js';
import { lastSlotOf, slotFor } from '../../dom/slots.js';
import { itemBeside } from '../../items/source.js';
import type { Side } from '../../model/direction.js';
import type { Items } from '../../items/items.js';
import type { Shell } from '../shell.js';

/** Hidden slots for the children around the window. */
export interface Spares {
  /** How many hidden slots the block may have. */
  readonly limit: number;
  /** The slots to show with the spares among them, in reading order. */
  around(): Element[];
}

/**
 * The slots in the block of rows, in reading order: those that show, and hidden spares for the
 * children around them. Whenever children or slots have come or gone, Chromium goes through all the
 * children. Showing a spare does not cause that.
 */
export class RowSlots {
  readonly #shell: Shell;
  readonly #items: Items;

  constructor(shell: Shell, items: Items) {
    this.#shell = shell;
    this.#items = items;
  }

  /** The slot that holds `child` here, or else a new one. */
  for(child: Element | undefined): HTMLSlotElement {
    return this.#holding(child) ?? slotFor(this.#shell.host.ownerDocument, child ? [child] : []);
  }

  shows(child: Element): boolean {
    return this.#holding(child)?.hidden === false;
  }

  hide(child: Element): void {
    this.#holding(child)?.toggleAttribute('hidden', true);
  }

  /** Shows one more child: beside a sibling that shows, or else before `fallback`. */
  insert(child: Element, fallback: Element | undefined): HTMLSlotElement {
    const beside = (side: Side): Element | undefined => {
      const slot = this.#holding(itemBeside(this.#shell.host, child, side));
      return slot?.hidden ? undefined : slot;
    };
    const slot = this.for(child);
    const previous = beside('top');
    const next = previous ? previous.nextElementSibling : (beside('bottom') ?? fallback ?? null);
    if (next !== slot) this.#shell.rows.insertBefore(slot, next?.parentNode ? next : null);
    slot.hidden = false;
    return slot;
  }

  /**
   * Shows these slots and no others. If they are not all there in order, or too many hidden ones are,
   * the block is filled anew, with the spares that `spares` then makes.
   */
  show(shown: readonly Element[], spares?: Spares): void {
    const block = this.#shell.rows;
    const slots = [...block.children] as HTMLSlotElement[];
    if (slots.length > shown.length + (spares?.limit ?? 0) || !isSubsequence(shown, slots)) {
      const after = spares?.around() ?? shown;
      arrange(block, this.#toArrange(slots, new Set(after), !!spares), after);
    }
    const wanted = new Set(shown);
    for (const slot of block.children) slot.toggleAttribute('hidden', !wanted.has(slot));
  }

  /** Of these, `arrange` removes the unwanted and moves the wanted as little as it can. */
  #toArrange(slots: HTMLSlotElement[], wanted: Set<Element>, hasSpares: boolean): Element[] {
    if (this.#items.areWrapped) return slots;
    if (!this.#items.areChildren) {
      // An answer to `render-range` may yet be shown as a stale row, and keeps its slot for that.
      const held = new Set([...this.#shell.host.children].map(lastSlotOf));
      return slots.filter((slot) => wanted.has(slot) || !held.has(slot));
    }
    // A hidden slot has no box to lose, so it is the one to move or remove. One that shows is only
    // hidden for now: with no slot, its child would be too shallow for resize observers to report.
    return slots.filter((slot) => (wanted.has(slot) ? !slot.hidden : !!slot.hidden || !hasSpares));
  }

  #holding(child: Element | null | undefined): HTMLSlotElement | undefined {
    const slot = child ? lastSlotOf(child) : undefined;
    return slot?.parentNode === this.#shell.rows ? slot : undefined;
  }
}
