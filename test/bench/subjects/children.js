import 'chat-scroller';
import { changesOf, createRows, createScroller } from '../page/row.js';

export function open(host, firstMessages) {
  const feed = createScroller('chat-scroller');
  feed.append(createRows(firstMessages));
  host.append(feed);
  return changesOf(feed);
}
