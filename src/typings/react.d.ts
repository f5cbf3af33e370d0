import type { ChatScroller } from 'chat-scroller';
import type { ChatScrollerRail, RailEvents } from 'chat-scroller/rail';
import type { ChatScrollerSearch, SearchEvents } from 'chat-scroller/search';
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type {
  AnyItem,
  ElementProps,
  Listeners,
  RailProperties,
  SearchProperties,
} from './props.js';

export * from 'chat-scroller';
export { ChatList, type ChatListProps } from '../../dist/frameworks/react.js';

type Tag<Element> = DetailedHTMLProps<HTMLAttributes<Element>, Element>;

/** React has a `results` of its own, which is a number. */
type SearchTag = Omit<Tag<ChatScrollerSearch>, 'results'>;

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'chat-scroller': Tag<ChatScroller<AnyItem>> & ElementProps;
      'chat-scroller-search': SearchTag & SearchProperties & Listeners<SearchEvents>;
      'chat-scroller-rail': Tag<ChatScrollerRail> & RailProperties & Listeners<RailEvents>;
    }
  }
}
