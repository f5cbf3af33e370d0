/* global load, apiUrl, controls, generatePosts, generatePicture, create, formatDay */
/* exported PAGE_SIZE, fetchPosts, postCard */

const PAGE_SIZE = 10;

/** Resolves to `{ posts, total }`. The pages of json-server start at 1; page 0 repeats page 1. */
function fetchPosts(page, signal) {
  const status = controls.status.value;
  return load(apiUrl('posts', { _page: page, _limit: PAGE_SIZE, status }), {
    signal,
    async read(response) {
      return { posts: await response.json(), total: Number(response.headers.get('X-Total-Count')) };
    },
    offline() {
      const all = generatePosts().filter((post) => post.status === status);
      return { posts: all.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE), total: all.length };
    },
  });
}

function postCard({ id, title, body, author, day }) {
  return create(
    'article',
    { class: 'post', 'data-key': id },
    create('img', { src: generatePicture(id, 240, 240), alt: '' }),
    create(
      'div',
      {},
      create('h2', {}, title),
      create('small', {}, `Post ${id} · ${author} · ${formatDay(day)}`),
      create('p', {}, body),
    ),
  );
}
