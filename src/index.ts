import { ChatScroller } from './element.js';

export * from './element.js';

ChatScroller.define();

declare global {
  interface HTMLElementTagNameMap {
    'chat-scroller': ChatScroller;
  }
}
