import 'chat-scroller';
import { createRow, createRows, createScroller, updateRow } from '../page/row.js';

export function open(host, firstMessages) {
  const feed = createScroller('chat-scroller');
  feed.append(createRows(firstMessages));
  host.append(feed);
  return {
    append: (messages, message) => feed.append(createRow(message)),
    stream: (messages, draft) => updateRow(feed.lastElementChild, draft),
    prepend: (messages, page) => feed.prepend(createRows(page)),
  };
}
