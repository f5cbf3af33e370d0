/* global feed, room, jumpTo */

// Ways to get about in a conversation.

const composer = document.querySelector('.composer');
const unreadButton = document.querySelector('#to-unread');
const backButton = document.querySelector('#back');

composer.addEventListener('keydown', (event) => {
  const direction = { PageUp: -1, PageDown: 1 }[event.key];
  const isModified = event.shiftKey || event.ctrlKey || event.altKey || event.metaKey;
  if (!direction || isModified || event.isComposing) return;
  event.preventDefault();
  feed.scrollBy({ top: direction * 0.875 * feed.clientHeight });
});

unreadButton.addEventListener('click', () => {
  feed.focus();
  feed.scrollToItem('unread');
});
feed.addEventListener('visible-change', ({ detail: { keys } }) => {
  unreadButton.hidden = !(Number(keys[0]) > room?.firstUnread);
});

const waysBack = [];

async function followReply(key) {
  // A place that follows would lead to whatever is newest by then.
  const place = { ...feed.getPosition(), following: false };
  if (await jumpTo(key)) waysBack.push(place);
  backButton.hidden = !waysBack.length;
}

backButton.addEventListener('click', () => {
  feed.focus();
  feed.restorePosition(waysBack.pop());
  backButton.hidden = !waysBack.length;
});

// A reply link names its message in data-jump-to.
feed.addEventListener('click', ({ target }) => {
  const link = target.closest('[data-jump-to]');
  if (link) followReply(link.dataset.jumpTo);
});

document.querySelector('#rooms').addEventListener('click', () => {
  waysBack.length = 0;
  backButton.hidden = true;
});

function noteDistance() {
  const distance = feed.scrollHeight - feed.clientHeight - feed.scrollTop;
  feed.classList.toggle('near-end', distance < 300 && !feed.hasNewer && !feed.unseenCount);
}

for (const type of ['scroll', 'follow-change', 'items-change']) {
  feed.addEventListener(type, noteDistance);
}

feed.addEventListener('visible-change', ({ detail: { keys } }) => {
  for (const day of feed.querySelectorAll('.day')) {
    const firstMessage = Number(day.dataset.key.replace('day-', ''));
    day.classList.toggle('floating', firstMessage < Number(keys[0]));
  }
});
