import type { ChatScroller } from 'chat-scroller';
import type { ChatScrollerRail, RailEvents } from 'chat-scroller/rail';
import type { ChatScrollerSearch, SearchEvents } from 'chat-scroller/search';
import type { HTMLAttributes } from 'svelte/elements';
import type {
  AnyItem,
  ElementProps,
  Listeners,
  RailProperties,
  SearchProperties,
} from './props.js';

export * from 'chat-scroller';

declare module 'svelte/elements' {
  interface SvelteHTMLElements {
    'chat-scroller': HTMLAttributes<ChatScroller<AnyItem>> & ElementProps;
    'chat-scroller-search': Omit<HTMLAttributes<ChatScrollerSearch>, 'results'> &
      SearchProperties &
      Listeners<SearchEvents>;
    'chat-scroller-rail': HTMLAttributes<ChatScrollerRail> & RailProperties & Listeners<RailEvents>;
  }
}
