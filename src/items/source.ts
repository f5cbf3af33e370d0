import type { Side } from '../model/direction.js';
import type { Edit } from '../model/edit.js';
import type { Entry } from '../model/entry.js';

export type Texts = readonly [before: string, after: string];

/** One way of giving items. Nothing outside this folder knows which is in use. */
export interface ItemSource {
  /** What the app has changed since the last call, if anything. */
  takeEdit(touched: ReadonlySet<Element>): Edit | undefined;
  /**
   * The child of the host that shows each entry, or undefined while the app has yet to render it.
   * `entries` is all that should be rendered, in reading order.
   */
  render(entries: readonly Entry[]): (Element | undefined)[];
  /** The entry's element, where items have one even while they are not rendered. */
  elementOf?(entry: Entry): Element;
  /** The entry of a child that is an item. */
  entryOf(child: Element): Entry | undefined;
  /** What an entry says, and what the item that takes its place under a new key does. */
  textsOf(entry: Entry, heir: unknown, heirKey: string): Texts;
  /** How many of the items only mark a place. */
  readonly sentinelCount?: number;
  /** Told of the entries that an edit made or moved. */
  entered?(entries: readonly Entry[]): void;
  /** The entries that the app should now render, if they differ from those last taken. */
  takeRange?(repeat: boolean): readonly Entry[] | undefined;
  /** Told of every change inside the host. */
  mutated?(records: readonly MutationRecord[]): void;
  dispose?(): void;
}

export const KEYED_CHILD = ':scope > :is([data-key], [id]):not([slot], template, script, style)';

const IGNORED_TAGS = new Set(['template', 'script', 'style']);

export function isItemChild(host: Element, child: Element): boolean {
  return (
    child.parentNode === host && !child.getAttribute('slot') && !IGNORED_TAGS.has(child.localName)
  );
}

/** The next child toward `side` that is an item. */
export function itemBeside(host: Element, child: Element, side: Side): Element | null {
  const way = side === 'top' ? 'previousElementSibling' : 'nextElementSibling';
  let sibling = child[way];
  while (sibling && !isItemChild(host, sibling)) sibling = sibling[way];
  return sibling;
}

export function keyAttribute(child: Element): string | undefined {
  return child.getAttribute('data-key') ?? (child.getAttribute('id') || undefined);
}
