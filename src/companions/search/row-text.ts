import { textNodesOf, type TextNodes } from '../../dom/content.js';
import type { Matcher } from './matcher.js';

// By tag names, as a far row has no styles.
const UNSEEN = /^(script|style|template|textarea|select)$/;
const BLOCK =
  /^(article|blockquote|br|d[dt]|details|div|figure|footer|h\d|header|li|p|pre|section|summary|t[dh])$/;

/** A run of ASCII, which folds letter for letter, or one character with whatever modifies it. */
const PIECE = /([\0-~]+(?!\p{M}))|.[\p{M}\p{EMod}]*/gsu;

/** A stretch of a text node. */
type Source = [node: Text, start: number, end: number];

/** `onShadowRoot` is told of each one that the text passes through. */
export function readRow(row: Node, onShadowRoot: (root: ShadowRoot) => void): TextNodes {
  return textNodesOf(row, (element) => {
    if (element.hasAttribute('hidden') || UNSEEN.test(element.localName)) return 'none';
    if (element.shadowRoot) onShadowRoot(element.shadowRoot);
    return BLOCK.test(element.localName) ? 'block' : 'inline';
  });
}

export function plainText(nodes: TextNodes): string {
  return nodes.map((node) => node?.data ?? ' ').join('');
}

/** The ranges are static, because the browser updates every live one on each change to the page. */
export function rangesIn(nodes: TextNodes, { fold, find }: Matcher): StaticRange[] {
  if (!find(fold(plainText(nodes))).length) return [];
  let folded = '';
  /** For each code unit of `folded`, where it came from. */
  const sources: Source[] = [];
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
  return find(folded).map(([start, end]) => {
    const [startContainer, startOffset] = sources[start] as Source;
    const [endContainer, , endOffset] = sources[end - 1] as Source;
    return new StaticRange({ startContainer, startOffset, endContainer, endOffset });
  });
}
