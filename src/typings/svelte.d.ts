import type { ChatScroller } from 'chat-scroller';
import type { HTMLAttributes } from 'svelte/elements';
import type { AnyItem, ElementProps } from './props.js';

export * from 'chat-scroller';

declare module 'svelte/elements' {
  interface SvelteHTMLElements {
    'chat-scroller': HTMLAttributes<ChatScroller<AnyItem>> & ElementProps;
  }
}
