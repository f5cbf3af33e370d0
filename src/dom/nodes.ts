export function isElement(node: Node): node is Element {
  return node.nodeType === node.ELEMENT_NODE;
}

/** The parent, or a shadow root's host. */
export function parentOf(node: Node): Node | undefined {
  return node.parentNode ?? (node as Partial<ShadowRoot>).host;
}

/** An element's children as they are rendered, through open shadow roots and slots. */
export function renderedChildren(element: Element): Node[] {
  const assigned = (element as Partial<HTMLSlotElement>).assignedNodes?.();
  return assigned?.length ? assigned : [...(element.shadowRoot ?? element).childNodes];
}

/** The elements from `node` out to `root`, in the tree as it is rendered. */
export function ancestry(node: Node, root: Element): Element[] {
  const path: Element[] = [];
  for (let next: Node | null | undefined = node; next;) {
    if (isElement(next)) path.push(next);
    if (next === root) return path;
    next = (next as Element).assignedSlot ?? parentOf(next);
  }
  return [];
}
