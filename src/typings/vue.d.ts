import type { ChatScroller, ChatScrollerEvents } from 'chat-scroller';
import type { ChatScrollerRail, RailEvents } from 'chat-scroller/rail';
import type { ChatScrollerSearch, SearchEvents } from 'chat-scroller/search';
import type { HTMLAttributes, PublicProps } from 'vue';
import type { Listener, Properties, RailProperties, SearchProperties } from './props.js';

export * from 'chat-scroller';
export { ChatList, type ChatListProps, type ChatListSlots } from '../../dist/frameworks/vue.js';

/** Vue checks `@load-older` as `onLoadOlder`, and `has-older` as `hasOlder`. */
type PascalCase<Name extends string> = Name extends `${infer Head}-${infer Tail}`
  ? `${Capitalize<Head>}${PascalCase<Tail>}`
  : Capitalize<Name>;

type Props<Item> = HTMLAttributes &
  PublicProps &
  Properties<Item> & {
    [Name in keyof ChatScrollerEvents as `on${PascalCase<Name>}`]?: Listener<Item, Name>;
  };

/** Vue has a `results` of its own, which is a number. */
type CompanionTag<Element, Own, Events> = new () => Element & {
  $props: Omit<HTMLAttributes, 'results'> &
    PublicProps &
    Own & {
      [Name in keyof Events & string as `on${PascalCase<Name>}`]?: (event: Events[Name]) => unknown;
    };
};

declare module 'vue' {
  interface GlobalComponents {
    'chat-scroller': new <Item>(props: Props<Item>) => ChatScroller<Item> & { $props: Props<Item> };
    'chat-scroller-search': CompanionTag<ChatScrollerSearch, SearchProperties, SearchEvents>;
    'chat-scroller-rail': CompanionTag<ChatScrollerRail, RailProperties, RailEvents>;
  }
}
