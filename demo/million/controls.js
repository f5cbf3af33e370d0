/* global feed, onJump, jumpTo */

onJump(jumpTo);
feed.addEventListener('click', ({ target }) => {
  const link = target.closest('[data-jump-to]');
  if (link) jumpTo(link.dataset.jumpTo);
});
