/* global log, lineRow */

const PAGE_SIZE = 500;
const feed = document.querySelector('chat-scroller');

feed.items = [];
feed.renderItem = lineRow;

customElements.whenDefined('chat-scroller').then(() => {
  log.tail((lines) => {
    if (!feed.hasNewer) feed.items = feed.items.concat(lines);
  });
});

feed.addEventListener('trim', ({ detail: { edge, count } }) => {
  show(edge === 'older' ? feed.items.slice(count) : feed.items.slice(0, -count));
});
feed.addEventListener('load-older', ({ detail: { item } }) => {
  show(log.read(item - PAGE_SIZE, item - 1).concat(feed.items));
});
feed.addEventListener('load-newer', ({ detail: { item } }) => {
  show(feed.items.concat(log.read(item + 1, item + PAGE_SIZE)));
});
feed.addEventListener('load-newest', () => show(log.read(log.length - PAGE_SIZE, log.length)));

function show(lines) {
  feed.items = lines;
  feed.hasOlder = lines[0] > 1;
  feed.hasNewer = lines.at(-1) < log.length;
}
