/* global api, room, jumpTo, create, formatDay */

const searchForm = document.querySelector('#search');
const searchResults = document.querySelector('#results');
let searching;

async function search(query) {
  closeSearch();
  if (!query.trim()) return;
  const { signal } = (searching = new AbortController());
  try {
    const matches = await api.search(room, query, signal);
    showResults(matches.length ? matches.map(resultButton) : ['No message has that in it.']);
  } catch (error) {
    if (!signal.aborted) showResults([`The search failed. ${error.message}`]);
  }
}

function showResults(results) {
  searchResults.replaceChildren(...results.map((result) => create('li', {}, result)));
}

function resultButton({ id, author, day, text }) {
  return create(
    'button',
    { type: 'button', 'data-jump-to': id },
    create('b', {}, author),
    create('small', {}, formatDay(day)),
    create('span', {}, text),
  );
}

function closeSearch() {
  searching?.abort();
  searchResults.replaceChildren();
}

searchForm.addEventListener('input', ({ target }) => search(target.value));
searchForm.addEventListener('keydown', ({ key }) => key === 'Escape' && closeSearch());
searchForm.addEventListener('submit', (event) => {
  event.preventDefault();
  const first = searchResults.querySelector('button');
  if (first) first.click();
  else search(searchForm.elements.q.value);
});

// Reply links and search results both name their message in data-jump-to.
document.addEventListener('click', ({ target }) => {
  const link = target.closest('[data-jump-to]');
  if (link) jumpTo(link.dataset.jumpTo);
  if (link || !searchForm.contains(target)) closeSearch();
});
