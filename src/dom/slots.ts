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

/** Unlike `assignedSlot`, this does not have the browser work out every assignment first. */
export function lastSlotOf(child: Element): HTMLSlotElement | undefined {
  return holders.get(child);
}
