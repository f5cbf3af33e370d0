import type { ChatScroller } from 'chat-scroller';
import type { ChatScrollerRail, RailEvents } from 'chat-scroller/rail';
import type { ChatScrollerSearch, SearchEvents } from 'chat-scroller/search';
import type { Component, ComponentConstructorOptions, Snippet, SvelteComponent } from 'svelte';
import type { HTMLAttributes } from 'svelte/elements';
import type { ChatListOptions, Slots } from '../../dist/frameworks/shared.js';
import type {
  AnyItem,
  ElementProps,
  Listeners,
  RailProperties,
  SearchProperties,
} from './props.js';

export * from 'chat-scroller';

export type ChatListProps<Item> = ChatListOptions<Item> &
  Slots<Snippet> &
  Omit<HTMLAttributes<ChatScroller<Item>>, 'children'> & {
    /** Bind it to get the element. */
    ref?: ChatScroller<AnyItem> | null | undefined;
    /** With `items`, an item's row. Without, the rows themselves. */
    children?: Snippet<[item: Item, index: number]> | undefined;
  };

/** A `<chat-scroller>` whose rows are Svelte's own. Its tools infer `Item` through the constructor. */
export const ChatList: {
  new <Item>(
    options: ComponentConstructorOptions<ChatListProps<Item>>,
  ): SvelteComponent<ChatListProps<Item>> & { $$bindings?: 'ref' };
  <Item>(...given: Parameters<Component<ChatListProps<Item>>>): Record<string, never>;
};

declare module 'svelte/elements' {
  interface SvelteHTMLElements {
    'chat-scroller': HTMLAttributes<ChatScroller<AnyItem>> & ElementProps;
    'chat-scroller-search': Omit<HTMLAttributes<ChatScrollerSearch>, 'results'> &
      SearchProperties &
      Listeners<SearchEvents>;
    'chat-scroller-rail': HTMLAttributes<ChatScrollerRail> & RailProperties & Listeners<RailEvents>;
  }
}
