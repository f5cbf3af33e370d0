import { isElement, renderedChildren } from '../layout/nodes.js';

const UNSPOKEN = /^(script|style|template)$/;
const BLOCK =
  /^(article|blockquote|br|d[dt]|details|div|figure|footer|h\d|header|li|p|pre|section|summary|tr)$/;
const FIELDS = 'input,textarea,select,audio,video';

/** Whether `root` or anything in it, through open shadow roots, matches `selector` and `test`. */
export function holds(
  root: Element,
  selector: string,
  test: (element: Element) => boolean = () => true,
): boolean {
  if (root.matches(selector) && test(root)) return true;
  for (const parent of [root, root.shadowRoot]) {
    for (let child = parent?.firstElementChild; child; child = child.nextElementSibling) {
      if (holds(child, selector, test)) return true;
    }
  }
  return false;
}

/** A row's text with a line for each block. It goes by tag names, as a far row has no styles. */
export function textOf(node: Node): string {
  return rawTextOf(node)
    .replace(/[^\S\n]*\n\s*/g, '\n')
    .trim();
}

function rawTextOf(node: Node): string {
  if (!isElement(node)) return node.nodeType === node.TEXT_NODE ? (node.nodeValue ?? '') : '';
  const { localName, ariaHidden } = node;
  if (UNSPOKEN.test(localName) || ariaHidden === 'true' || node.hasAttribute('hidden')) return '';
  const text = renderedChildren(node).map(rawTextOf).join('');
  return BLOCK.test(localName) ? `\n${text}\n` : text;
}

/** The element that an event began at, inside any open shadow roots. */
export function originOf(event: Event): HTMLElement {
  return event.composedPath()[0] as HTMLElement;
}

/** Whether the element has its own use for keys. */
export function isField(element: HTMLElement): boolean {
  return element.isContentEditable || element.matches(FIELDS);
}

/** Whether the key was pressed with Ctrl or Command. */
export function isShortcut(event: KeyboardEvent, letters: string): boolean {
  // On a layout with another alphabet, shortcuts go by the key's place.
  const letter = /^[a-z]$/i.test(event.key) ? event.key : /^Key(.)$/.exec(event.code)?.[1];
  return (event.ctrlKey || event.metaKey) && !!letter && letters.includes(letter.toLowerCase());
}

/** The focused element, in the tree that `host` is in. */
export function focusedIn(host: Element): Element | null {
  return (host.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement ?? null;
}
