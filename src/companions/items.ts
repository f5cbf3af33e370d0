// A feed's items, read by the rules that its reference gives.
import type { ChatScroller } from '../element.js';

/** Calls one of the app's functions. The feed reports what they throw, so this stays quiet. */
export function ask(call: ((item: unknown) => unknown) | null | undefined, item: unknown): unknown {
  try {
    return call?.(item);
  } catch {
    return undefined;
  }
}

/** The key that the app gave an item, or else the item itself. */
export function identityOf(feed: ChatScroller, item: unknown): unknown {
  const child = item as Partial<HTMLElement>;
  if (!feed.items) return child.dataset?.key ?? (child.id === '' ? child : child.id);
  return (feed.itemKey ? ask(feed.itemKey, item) : (item as { id?: unknown } | null)?.id) ?? item;
}

export function kindOf(feed: ChatScroller, item: unknown): unknown {
  return feed.items ? ask(feed.itemKind, item) : (item as Element).getAttribute('data-kind');
}

export function isMessage(feed: ChatScroller, item: unknown): boolean {
  const kind = kindOf(feed, item);
  const isSlotted = !feed.items && !!(item as Element).slot;
  return !isSlotted && kind !== 'separator' && kind !== 'sticky' && kind !== 'gap';
}

/** A copy of the feed's `items`, or its children. */
export function snapshotOf(feed: ChatScroller): unknown[] {
  if (feed.items) return feed.items.slice();
  const children = [];
  for (let child = feed.firstElementChild; child; child = child.nextElementSibling) {
    children.push(child);
  }
  return children;
}
