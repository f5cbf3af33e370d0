// The address says whether the feed is a `chat`, its rows are `even` in height or come `late`,
// and the page `saves` the position or only `restores` one.
const query = new URLSearchParams(location.search);
const feed = document.querySelector('chat-scroller');

function row(_, index) {
  const element = document.createElement('div');
  element.textContent = element.dataset.key = index + 1;
  element.style.height = `${query.has('even') ? 60 : 24 + ((index * 37) % 90)}px`;
  return element;
}

function fill() {
  feed.append(...Array.from({ length: 500 }, row));
  const saved = sessionStorage.getItem(location.search);
  if (saved) feed.restorePosition(JSON.parse(saved));
  if (query.has('restores')) feed.restorePosition(feed.getPosition());
}

feed.newestFirst = !query.has('chat');
if (query.has('late')) addEventListener('load', () => setTimeout(fill, 50));
else fill();

if (query.has('saves')) {
  history.scrollRestoration = 'manual';
  addEventListener('pagehide', () => {
    sessionStorage.setItem(location.search, JSON.stringify(feed.getPosition()));
  });
}
