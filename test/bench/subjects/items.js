import 'chat-scroller';
import { litRow } from '../page/lit-row.js';
import { createScroller } from '../page/row.js';

export function open(host, firstMessages) {
  const feed = createScroller('chat-scroller');
  const show = (messages) => (feed.items = messages);
  feed.renderItem = litRow;
  show(firstMessages);
  host.append(feed);
  return { append: show, stream: show, prepend: show };
}
