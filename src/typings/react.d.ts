import type { ChatScroller } from 'chat-scroller';
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { AnyItem, ElementProps } from './props.js';

export * from 'chat-scroller';

type Feed = ChatScroller<AnyItem>;

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'chat-scroller': DetailedHTMLProps<HTMLAttributes<Feed>, Feed> & ElementProps;
    }
  }
}
