/* global messageRow, generateMessage, generateLine, highlight */
/* exported jumpTo */

const COUNT = 1_000_000;
const feed = document.querySelector('chat-scroller');
const message = (id) => generateMessage(id, { count: COUNT, perDay: 500 });

feed.items = Array.from({ length: COUNT }, (_, index) => index + 1);
feed.renderItem = (id) => messageRow(message(id), id > 1 ? message(id - 1) : undefined);
feed.itemText = (id) => generateLine(id, 0).text;

async function jumpTo(id) {
  if (await feed.scrollToItem(id, { block: 'center', behavior: 'smooth' })) highlight(id);
}
