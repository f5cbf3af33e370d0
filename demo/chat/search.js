/* global api, room, announce, sleep */

// Most of the history is not loaded, so the server searches. The element goes through its results.

const search = document.querySelector('chat-scroller-search');
const TYPING_PAUSE = 200;
let searching;

search.labels = { search: 'Search, or #15000' };
search.results = [];
search.addEventListener('query-change', async ({ detail: { query } }) => {
  searching?.abort();
  if (!query.trim()) return;
  const { signal } = (searching = new AbortController());
  try {
    await sleep(TYPING_PAUSE);
    signal.throwIfAborted();
    search.results = await api.search(room, query, signal);
  } catch (error) {
    if (signal.aborted) return;
    search.results = [];
    announce(`The search failed. ${error.message}`);
  }
});

document.querySelector('#rooms').addEventListener('click', () => (search.query = ''));
