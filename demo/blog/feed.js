/* global PAGE_SIZE, fetchPosts, postCard */
/* exported startOver */

const feed = document.querySelector('chat-scroller');
let pagesLoaded = 0;

feed.addEventListener('load-older', (event) => {
  event.waitUntil(loadPage(pagesLoaded + 1, event.detail));
});
feed.addEventListener('refresh', (event) => event.waitUntil(loadPage(1, event.detail)));

async function loadPage(page, { signal }) {
  const { posts, total } = await fetchPosts(page, signal);
  if (page === 1) removePosts();
  feed.append(...posts.map(postCard));
  feed.hasOlder = page * PAGE_SIZE < total;
  pagesLoaded = page;
}

function startOver() {
  feed.reset();
  removePosts();
  feed.hasOlder = true;
  pagesLoaded = 0;
}

function removePosts() {
  for (const post of feed.querySelectorAll('[data-key]')) post.remove();
}
