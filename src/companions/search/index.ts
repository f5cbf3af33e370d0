import { define } from '../companion.js';
import { ChatScrollerSearch } from './search.js';

export * from './search.js';

define('chat-scroller-search', ChatScrollerSearch);

declare global {
  interface HTMLElementTagNameMap {
    'chat-scroller-search': ChatScrollerSearch;
  }
}
