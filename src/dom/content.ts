import { isElement, renderedChildren } from './nodes.js';

// A message decides how deep its row is, so these walks keep their own stack and do not recurse.

const UNSPOKEN = /^(script|style|template)$/;
const BLOCK =
  /^(article|blockquote|br|d[dt]|details|div|figure|footer|h\d|header|li|p|pre|section|summary|tr)$/;

/** How an element takes part in the text around it. */
export type Flow = 'block' | 'inline' | 'none';

/** Text nodes in the order that they are rendered, with a null at each edge of a block. */
export type TextNodes = (Text | null)[];

/** `root` and the elements in it, through open shadow roots. The walk ends once `isLast` is true. */
export function elementsIn(root: Element, isLast?: (element: Element) => boolean): Element[] {
  const found: Element[] = [];
  const stack: (Element | null | undefined)[] = [root];
  while (stack.length) {
    const element = stack.pop();
    if (!element) continue;
    found.push(element);
    if (isLast?.(element)) break;
    if (element !== root) stack.push(element.nextElementSibling);
    stack.push(element.shadowRoot?.firstElementChild, element.firstElementChild);
  }
  return found;
}

/** Whether `root` or anything in it matches `selector` and `test`. */
export function holds(
  root: Element,
  selector: string,
  test: (element: Element) => boolean = () => true,
): boolean {
  let isFound = false;
  elementsIn(root, (element) => (isFound = element.matches(selector) && test(element)));
  return isFound;
}

export function textNodesOf(root: Node, flowOf: (element: Element) => Flow): TextNodes {
  const found: TextNodes = [];
  const stack: (Node | null)[] = [root];
  for (let node; (node = stack.pop()) !== undefined;) {
    if (!node || node.nodeType === node.TEXT_NODE) found.push(node as Text | null);
    else if (isElement(node)) {
      const flow = flowOf(node);
      if (flow === 'none') continue;
      if (flow === 'block') {
        found.push(null);
        stack.push(null);
      }
      for (const child of renderedChildren(node).reverse()) stack.push(child);
    }
  }
  return found;
}

/** A row's text with a line for each block. It goes by tag names, as a far row has no styles. */
export function textOf(root: Node): string {
  return textNodesOf(root, spokenFlowOf)
    .map((node) => node?.data ?? '\n')
    .join('')
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .join('\n');
}

function spokenFlowOf(element: Element): Flow {
  const isHidden = element.getAttribute('aria-hidden') === 'true' || element.hasAttribute('hidden');
  if (isHidden || UNSPOKEN.test(element.localName)) return 'none';
  return BLOCK.test(element.localName) ? 'block' : 'inline';
}
