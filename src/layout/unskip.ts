import { addStyles } from '../dom/sheets.js';
import type { Row } from './rows.js';

const UNSKIPPED = `{content-visibility:visible!important;contain-intrinsic-size:none!important;contain:content}`;

const styledRoots = new WeakSet<Node>();

/**
 * Switches off `content-visibility: auto` on a row. The feed skips far rows already, and the browser
 * would change the row's size after the last pass of a frame. Returns whether it did.
 */
export function unskip({ node, slot }: Pick<Row, 'node' | 'slot'>): boolean {
  const isWrapper = node?.hasAttribute('data-wrapper');
  const row = isWrapper ? node?.firstElementChild : node;
  if (!row || getComputedStyle(row).contentVisibility !== 'auto') return false;
  // The mark goes on what the element made, and the rule into the tree that holds it.
  const marked = isWrapper && node ? node : slot;
  const root = marked.getRootNode() as Document | ShadowRoot;
  marked.toggleAttribute('data-unskipped', true);
  if (!styledRoots.has(root))
    addStyles(root, `[data-unskipped]>*,[data-unskipped]::slotted(*)${UNSKIPPED}`);
  styledRoots.add(root);
  return true;
}

/**
 * The same for a child that has not been styled yet, in a feed that has had such rows. Once one has a
 * box, Chromium watches it with a resize observer of its own, which late in a frame is a loop error.
 */
export function unskipAhead(node: Element, slot: HTMLSlotElement): void {
  if (!styledRoots.has(slot.getRootNode())) return;
  slot.hidden = true;
  unskip({ node, slot });
  slot.hidden = false;
}
