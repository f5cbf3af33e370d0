import type { ChatScroller, ChatScrollerEvents } from 'chat-scroller';
import type { HTMLAttributes, PublicProps } from 'vue';
import type { Listener, Properties } from './props.js';

export * from 'chat-scroller';

/** Vue checks `@load-older` as `onLoadOlder`, and `has-older` as `hasOlder`. */
type PascalCase<Name extends string> = Name extends `${infer Head}-${infer Tail}`
  ? `${Capitalize<Head>}${PascalCase<Tail>}`
  : Capitalize<Name>;

type Props<Item> = HTMLAttributes &
  PublicProps &
  Properties<Item> & {
    [Name in keyof ChatScrollerEvents as `on${PascalCase<Name>}`]?: Listener<Item, Name>;
  };

declare module 'vue' {
  interface GlobalComponents {
    'chat-scroller': new <Item>(props: Props<Item>) => ChatScroller<Item> & { $props: Props<Item> };
  }
}
