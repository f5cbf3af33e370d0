import { ancestry, isElement, renderedChildren } from '../../dom/nodes.js';
import type { Band } from '../../model/anchor.js';

/** A node, or the text in one from a character on. */
export interface Spot {
  readonly node: Node;
  readonly start: number;
}

/** A second piece of content stands by, for when the first is removed. */
const PIECES = 2;
/** Characters that are enough to tell a text by, and to measure its line. */
export const SAMPLE = 48;
const FEW_NODES = 16;

/**
 * The first content of `root` that starts within `band`, which is in the window's coordinates. Each
 * piece is followed by the ancestors that end with it, as its fallbacks.
 */
export function firstContent(root: Element, band: Band): Spot[] {
  const spots: Spot[] = [];
  let pieces = 0;
  /** The innermost content that the band's top cuts, if it is not worth holding for itself. */
  let cut: Spot | undefined;
  const visit = (node: Node): void => {
    const rect = rectOf({ node, start: 0 }, Infinity);
    if (!rect || (rect.height && (rect.bottom <= band.top || rect.top >= band.bottom))) return;
    const inside = isElement(node) ? contentOf(node) : [];
    if (!inside) return;
    const before = pieces;
    for (let at = skipAbove(inside, band.top); at < inside.length && pieces < PIECES; at++) {
      visit(inside[at] as Node);
    }
    const start = pieces > before ? 0 : startOf(node, rect, band);
    if (!rect.height) return;
    if (start === undefined) {
      cut ??= { node, start: isElement(node) ? 0 : lastCharacterOf(node) };
      return;
    }
    // Nothing starts in view, and the top of a large box says less than the last line in it does.
    if (!pieces && cut && node.contains(cut.node)) spots.push(cut);
    spots.push({ node, start });
    if (pieces === before) pieces++;
  };
  visit(root);
  return spots;
}

/** `element` and its ancestors within `root`, innermost first, less those that move by themselves. */
export function pathTo(element: Element, root: Element): Element[] {
  const path = ancestry(element, root);
  for (let at = path.length - 1; at >= 0; at--) {
    const inside = contentOf(path[at] as Element);
    if (!inside?.length) return path.slice(inside ? at : at + 1);
  }
  return path;
}

/** Undefined for what is not in the page, or cannot have a box. */
export function rectOf({ node, start }: Spot, length = SAMPLE): DOMRect | undefined {
  if (!node.isConnected) return undefined;
  if (isElement(node)) return node.getBoundingClientRect();
  const text = node.nodeType === node.TEXT_NODE && node.nodeValue;
  if (!text || start >= text.length || !/\S/.test(text)) return undefined;
  const range = (node.ownerDocument ?? document).createRange();
  range.setStart(node, start);
  range.setEnd(node, Math.min(text.length, start + length));
  return range.getBoundingClientRect();
}

/** Undefined if the element says nothing about the rest of its row, and empty if it scrolls. */
function contentOf(element: Element): Node[] | undefined {
  const { position, overflowY, overflowAnchor } = getComputedStyle(element);
  if ((position !== 'static' && position !== 'relative') || overflowAnchor === 'none') {
    return undefined;
  }
  const scrolls = /auto|scroll/.test(overflowY) && element.scrollHeight > element.clientHeight;
  return scrolls ? [] : renderedChildren(element);
}

/** An index among `nodes` that has nothing below `edge` before it. It saves measuring each. */
function skipAbove(nodes: readonly Node[], edge: number): number {
  if (nodes.length < FEW_NODES) return 0;
  const elements = nodes.filter(isElement);
  const isAbove = (element: Element | undefined): boolean => {
    const rect = element?.getBoundingClientRect();
    return !!element && !!rect?.height && rect.bottom <= edge && !!contentOf(element);
  };
  let at = 0;
  for (let step = elements.length >> 1; step; step >>= 1) {
    while (isAbove(elements[at + step])) at += step;
  }
  return at && nodes.indexOf(elements[at] as Element);
}

/**
 * Where a node with no content of its own in view is held, if it is worth holding. What is cut by the
 * band's top is not, unless it is text with a line to come or it fills half of the view.
 */
function startOf(node: Node, rect: DOMRect, band: Band): number | undefined {
  const hidden = band.top - rect.top;
  const height = band.bottom - band.top;
  if (hidden <= 0) return 0;
  if (isElement(node)) return rect.bottom - band.top >= height / 2 ? 0 : undefined;

  const last = lastCharacterOf(node);
  const startsInView = (start: number): boolean =>
    (rectOf({ node, start }, Infinity)?.top ?? -Infinity) >= band.top;
  if (!startsInView(last)) return undefined;
  // A paragraph that starts just above is held by its start, so that rewrapping moves no row.
  if (hidden < height / 4) return 0;
  let [low, high] = [0, last];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (startsInView(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

function lastCharacterOf(text: Node): number {
  return (text.nodeValue?.trimEnd().length ?? 0) - 1;
}
