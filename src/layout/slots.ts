import { arrange, isSubsequence } from '../items/arrange.js';
import type { Side } from '../model/direction.js';

/** The slot that each child was last given. Assigning a child takes it from any other slot. */
const holders = new WeakMap<Element, HTMLSlotElement>();

/**
 * A slot that shows `children` once it is inserted. It is filled first and never changed, because
 * in WebKit assigning to a slot that is in the tree rebuilds the host's boxes and stops a scroll.
 */
export function slotFor(document: Document, children: readonly Element[]): HTMLSlotElement {
  const slot = document.createElement('slot');
  slot.assign(...children);
  for (const child of children) holders.set(child, slot);
  return slot;
}

/**
 * The slots of the rows, and hidden spares for the children around them. Whenever children or slots
 * have come or gone, Chromium goes through all the children. Showing a spare does not cause that.
 */
export class RowSlots {
  /** Those in the container, in reading order. */
  #slots = new Set<HTMLSlotElement>();

  /** The slot that holds `child` here, or else a new one. */
  for(container: Element, child: Element | undefined): HTMLSlotElement {
    const held = child && holders.get(child);
    if (held && this.#slots.has(held)) return held;
    return slotFor(container.ownerDocument, child ? [child] : []);
  }

  /** Adds a spare for a child that has just come, so that one round covers both changes. */
  expect(container: Element, child: Element, side: Side): void {
    const slot = this.for(container, child);
    if (this.#slots.has(slot)) return;
    const slots = [...this.#slots];
    slot.hidden = true;
    this.#set(container, side === 'top' ? [slot, ...slots] : [...slots, slot]);
  }

  /**
   * Shows these slots and no others. If they are not all there in order, or more than `limit` spares
   * are, the container is filled anew from `withSpares`.
   */
  show(
    container: Element,
    shown: readonly HTMLSlotElement[],
    limit: number,
    withSpares: () => HTMLSlotElement[],
  ): void {
    const isReady = this.#slots.size <= shown.length + limit && isSubsequence(shown, this.#slots);
    if (!isReady) this.#set(container, withSpares());
    const wanted = new Set(shown);
    for (const slot of this.#slots) slot.toggleAttribute('hidden', !wanted.has(slot));
  }

  #set(container: Element, slots: readonly HTMLSlotElement[]): void {
    arrange(container, [...this.#slots], slots);
    this.#slots = new Set(slots);
  }
}
