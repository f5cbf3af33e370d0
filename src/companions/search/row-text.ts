import { isElement, renderedChildren } from '../../dom/nodes.js';
import { countIn, fold } from './pattern.js';

// By tag names, as a far row has no styles.
const UNSEEN = /^(script|style|template|textarea|select)$/;
const BLOCK =
  /^(article|blockquote|br|d[dt]|details|div|figure|footer|h\d|header|li|p|pre|section|summary|t[dh])$/;

/** A run of ASCII, which folds letter for letter, or one character with whatever modifies it. */
const PIECE = /([\0-~]+(?!\p{M}))|.[\p{M}\p{EMod}]*/gsu;

/** A row's text nodes as they are rendered, with a null at each edge of a block. */
export type RowText = (Text | null)[];

/** `onShadowRoot` is told of each one that the text passes through. */
export function readRow(row: Node, onShadowRoot: (root: ShadowRoot) => void): RowText {
  const nodes: RowText = [];
  const visit = (node: Node): void => {
    if (node.nodeType === node.TEXT_NODE) nodes.push(node as Text);
    if (!isElement(node) || node.hasAttribute('hidden') || UNSEEN.test(node.localName)) return;
    if (node.shadowRoot) onShadowRoot(node.shadowRoot);
    const isBlock = BLOCK.test(node.localName);
    if (isBlock) nodes.push(null);
    renderedChildren(node).forEach(visit);
    if (isBlock) nodes.push(null);
  };
  visit(row);
  return nodes;
}

export function plainText(nodes: RowText): string {
  return nodes.map((node) => node?.data ?? ' ').join('');
}

export function rangesIn(nodes: RowText, pattern: RegExp): Range[] {
  if (!countIn(plainText(nodes), pattern)) return [];
  let folded = '';
  /** For each code unit of `folded`, the stretch of a node that it came from. */
  const sources: [node: Text, start: number, end: number][] = [];
  for (const node of nodes) {
    const last = sources.at(-1);
    if (!node && last) {
      folded += ' ';
      sources.push([last[0], last[2], last[2]]);
    }
    for (const { 0: piece, 1: isAscii, index } of node?.data.matchAll(PIECE) ?? []) {
      folded += fold(piece);
      for (let at = index; sources.length < folded.length; at++) {
        sources.push(
          isAscii ? [node as Text, at, at + 1] : [node as Text, index, index + piece.length],
        );
      }
    }
  }
  return [...folded.matchAll(pattern)].map(({ 0: match, index }) => {
    type Source = (typeof sources)[number];
    const [first, last] = [sources[index], sources[index + match.length - 1]] as [Source, Source];
    const range = new Range();
    range.setStart(first[0], first[1]);
    range.setEnd(last[0], last[2]);
    return range;
  });
}
