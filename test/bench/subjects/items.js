import 'chat-scroller';
import { afterFrame } from '../page/frames.js';
import { litRow } from '../page/lit-row.js';
import { createRow, createScroller } from '../page/row.js';

/** A separator looks like any other row, so that every subject paints the same. */
const kindEvery =
  (count) =>
  ({ id }) =>
    id % count === count / 2 ? 'separator' : 'message';

export async function open(host, firstMessages, variant) {
  const { returnsNode, separatorEvery, scrollsPage, pageSize } = variant;
  const feed = scrollsPage
    ? document.createElement('chat-scroller')
    : createScroller('chat-scroller');
  const show = (messages) => (feed.items = messages);
  if (scrollsPage) feed.setAttribute('scroller', 'page');
  if (separatorEvery) feed.itemKind = kindEvery(separatorEvery);
  feed.renderItem = returnsNode ? createRow : litRow;
  show(pageSize ? firstMessages.slice(-pageSize) : firstMessages);
  host.append(feed);
  while (feed.items.length < firstMessages.length) {
    await afterFrame();
    show(firstMessages.slice(-feed.items.length - pageSize));
  }
  return { append: show, stream: show, edit: show, capped: show, prepend: show };
}
