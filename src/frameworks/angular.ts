import {
  afterEveryRender,
  ChangeDetectorRef,
  computed,
  inject,
  signal,
  type ElementRef,
  type Signal,
} from '@angular/core';
import { warn } from '../dom/warn.js';
import type { ChatRow, ChatScroller } from '../index.js';
import { isItemChild } from '../items/source.js';
import { ListBinding } from './binding.js';
import type { ChatListOptions } from './options.js';

export * from '../index.js';
export type { ChatListOptions };

/**
 * The rows to put in a `<chat-scroller>` with `@for`, tracked by `row.key`, as one element each.
 * Call it in the component whose template has the tag.
 */
export function injectChatRows<Item>(
  feed: () => ElementRef<HTMLElement> | undefined,
  options: () => ChatListOptions<Item>,
): Signal<readonly ChatRow<Item>[]> {
  const view = inject(ChangeDetectorRef);
  const requests = signal(0);
  const binding = new ListBinding<Item>(() => {
    requests.update((count) => count + 1);
    view.detectChanges();
    commit();
  });
  const current = computed(options);
  const rows = computed(() => {
    requests();
    return binding.rowsFor(current());
  });
  let hasWarned = false;

  function commit(): void {
    const element = feed()?.nativeElement as ChatScroller<Item> | undefined;
    if (!element) return;
    binding.commit(element, current(), rows());
    if (!current().items || giveKeys(element, rows()) || hasWarned) return;
    hasWarned = true;
    warn('injectChatRows needs exactly one element for each row. Give any other child a slot.');
  }

  afterEveryRender(commit);
  return rows;
}

/** The template writes no `data-key`, so the children get theirs by order. False if that cannot be. */
function giveKeys(feed: Element, rows: readonly ChatRow[]): boolean {
  const children = [...feed.children].filter((child) => isItemChild(feed, child));
  rows.forEach(({ key }, at) => {
    const child = children[at];
    if (child?.getAttribute('data-key') !== key) child?.setAttribute('data-key', key);
  });
  return children.length === rows.length;
}
