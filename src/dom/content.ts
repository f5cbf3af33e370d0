import { isElement, renderedChildren } from './nodes.js';

const UNSPOKEN = /^(script|style|template)$/;
const BLOCK =
  /^(article|blockquote|br|d[dt]|details|div|figure|footer|h\d|header|li|p|pre|section|summary|tr)$/;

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
  const { localName } = node;
  const isHidden = node.getAttribute('aria-hidden') === 'true' || node.hasAttribute('hidden');
  if (isHidden || UNSPOKEN.test(localName)) return '';
  const text = renderedChildren(node).map(rawTextOf).join('');
  return BLOCK.test(localName) ? `\n${text}\n` : text;
}
