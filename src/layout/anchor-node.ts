import { isElement, renderedChildren } from '../dom/nodes.js';
import type { Row } from './rows.js';

/**
 * A piece of content in a row that is cut by the top of the view. When the row changes height, it
 * tells whether that happened above or below what the reader sees, as in CSS scroll anchoring.
 */
export class AnchorNode {
  readonly row: Row;
  readonly #node: Node;
  readonly #offset: number;

  private constructor(row: Row, node: Node, offset: number) {
    this.row = row;
    this.#node = node;
    this.#offset = offset;
  }

  /** The first content that shows below the row's `hidden` top pixels, or else `same` again. */
  static find(row: Row, hidden: number, same?: AnchorNode): AnchorNode | undefined {
    const again = same?.row === row ? AnchorNode.#at(row, same.#node) : undefined;
    if (again || !row.node) return again;
    const { top, height } = row.slot.getBoundingClientRect();
    const node = firstLeafBelow(row.node, top + (hidden * height) / (row.entry.height ?? height));
    return node && AnchorNode.#at(row, node);
  }

  static #at(row: Row, node: Node): AnchorNode | undefined {
    const offset = offsetInRow(row, node);
    return offset === undefined ? undefined : new AnchorNode(row, node, offset);
  }

  /** How far it has moved down within its row. Undefined if it is gone. */
  get shift(): number | undefined {
    const offset = offsetInRow(this.row, this.#node);
    return offset === undefined ? undefined : offset - this.#offset;
  }
}

/** In the scroller's pixels: rectangles are scaled by transforms, and `entry.height` is not. */
function offsetInRow({ slot, entry }: Row, node: Node): number | undefined {
  const row = slot.getBoundingClientRect();
  const rect = rectOf(node);
  if (!rect?.height || !row.height) return undefined;
  return ((rect.top - row.top) * (entry.height ?? row.height)) / row.height;
}

function rectOf(node: Node): DOMRect | undefined {
  if (!node.isConnected) return undefined;
  if (isElement(node)) return node.getBoundingClientRect();
  if (node.nodeType !== node.TEXT_NODE) return undefined;
  const range = (node.ownerDocument ?? document).createRange();
  range.selectNodeContents(node);
  return range.getBoundingClientRect();
}

function firstLeafBelow(node: Node, edge: number): Node | undefined {
  const rect = rectOf(node);
  if (!rect || (rect.height && rect.bottom <= edge)) return undefined;
  const self = rect.height ? node : undefined;
  if (!isElement(node)) return self;

  // What sticks, floats or scrolls by itself says nothing about the rest of the row.
  const { position, overflowY } = getComputedStyle(node);
  if (position !== 'static' && position !== 'relative') return undefined;
  const children = renderedChildren(node);
  if (!children.length || (node.scrollHeight > node.clientHeight && overflowY !== 'visible')) {
    return self;
  }
  for (const child of children) {
    const leaf = firstLeafBelow(child, edge);
    if (leaf) return leaf;
  }
  return undefined;
}
