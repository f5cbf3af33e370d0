// Switches off `content-visibility: auto` in rows. The feed skips far rows already, and the browser
// would change a row's size after the last pass of a frame.
import { addStyles } from '../../dom/sheets.js';

const UNSKIPPED = 'content-visibility:visible!important;contain-intrinsic-size:none!important';
/** What is looked at inside a row: the boxes that code blocks, diagrams and embeds are made of. */
const BLOCKS = 'pre,div,section,figure';

/** The rules that each tree has been given. */
const rules = new WeakMap<Node, Set<string>>();

interface Row {
  readonly node: Element | undefined;
  readonly slot: HTMLSlotElement;
}

/** For the row itself. Returns whether it had the style. */
export function unskip({ node, slot }: Row): boolean {
  const isWrapper = node?.hasAttribute('data-wrapper');
  const row = isWrapper ? node?.firstElementChild : node;
  if (!row || !maySkip(row)) return false;
  // The mark goes on what the element made, and the rule into the tree that holds it.
  const marked = isWrapper && node ? node : slot;
  marked.toggleAttribute('data-unskipped', true);
  addRule(marked, `[data-unskipped]>*,[data-unskipped]::slotted(*){${UNSKIPPED};contain:content}`);
  return true;
}

/**
 * The same for a child that has not been styled yet, in a feed that has had such rows. Once one has a
 * box, Chromium watches it with a resize observer of its own, which late in a frame is a loop error.
 */
export function unskipAhead(node: Element, slot: HTMLSlotElement): void {
  if (!rules.has(slot.getRootNode())) return;
  slot.hidden = true;
  unskip({ node, slot });
  slot.hidden = false;
}

/**
 * For the blocks inside a row. They are the app's and cannot be marked, so a rule names each by its
 * tag and classes, and serves the rows to come too. Returns whether it found any.
 */
export function unskipBlocks(host: Element, row: Element): boolean {
  const blocks = [...row.querySelectorAll(BLOCKS)].filter(maySkip);
  for (const { localName, classList } of blocks) {
    const selector = [localName, ...classList].map((name) => CSS.escape(name)).join('.');
    addRule(host, `${CSS.escape(host.localName)} ${selector}:not([hidden]){${UNSKIPPED}}`);
  }
  return blocks.length > 0;
}

function maySkip(element: Element): boolean {
  return getComputedStyle(element).contentVisibility === 'auto';
}

function addRule(near: Element, rule: string): void {
  const root = near.getRootNode() as Document | ShadowRoot;
  const added = rules.get(root) ?? new Set();
  if (!added.has(rule)) addStyles(root, rule);
  rules.set(root, added.add(rule));
}
