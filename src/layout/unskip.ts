import { addStyles } from '../dom/sheets.js';
import type { Row } from './rows.js';

const UNSKIPPED = `{content-visibility:visible!important;contain-intrinsic-size:none!important;contain:content}`;

const styledRoots = new WeakSet<Node>();

/**
 * Switches off `content-visibility: auto` on a row. The feed skips far rows already, and the browser
 * would change the row's size after the last pass of a frame. Returns whether it did.
 */
export function unskip({ node, slot }: Row): boolean {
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
