// The app that the search benchmark runs.
import 'chat-scroller';
import 'chat-scroller/search';

const ENDINGS = {
  latin: (id) => `we could meet at the station${' and more'.repeat(id % 7)}`,
  mixed: (id) => `Café à côté, привет, 東京 👍🏽${' déjà vu'.repeat(id % 7)}`,
};

const feed = document.createElement('chat-scroller');
const search = document.createElement('chat-scroller-search');

const frame = () => new Promise(requestAnimationFrame);

async function until(isMet) {
  do await frame();
  while (!isMet());
}

export async function open(script, size) {
  // Through JSON, so that the strings are flat, as those from a server are.
  const textOf = (id) => JSON.parse(`"Message ${id}: ${ENDINGS[script](id)}"`);
  feed.items = Array.from({ length: size }, (_, id) => ({ id, text: textOf(id) }));
  feed.renderItem = feed.itemText = ({ text }) => text;
  search.feed = feed;
  document.body.append(search, feed);
  await until(() => feed.visibleKeys.length > 0);
}

/** Returns how long the count took by the clock. */
export async function find(query, expected) {
  const start = performance.now();
  search.query = query;
  await until(() => !search.searching);
  if (search.count !== expected) throw new Error(`It counted ${search.count}, not ${expected}.`);
  return performance.now() - start;
}

/** Steps round the ends both ways, and then takes in a new message that matches. */
export async function goOn() {
  const { count, query } = search;
  for (const step of count ? ['next', 'previous'] : []) {
    search[step]();
    await frame();
    await until(() => CSS.highlights.has('chat-scroller-current'));
  }
  feed.items = feed.items.concat({ id: 'new', text: query });
  await until(() => search.count === count + 1);
}
