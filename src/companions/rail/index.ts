import { define } from '../companion.js';
import { ChatScrollerRail } from './rail.js';

export * from './rail.js';

define('chat-scroller-rail', ChatScrollerRail);

declare global {
  interface HTMLElementTagNameMap {
    'chat-scroller-rail': ChatScrollerRail;
  }
}
