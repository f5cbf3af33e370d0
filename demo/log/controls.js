/* global feed, log, bindControl */

bindControl('rate', (rate) => (log.linesPerSecond = Number(rate)));
bindControl('cap', (cap) => (feed.maxItems = cap));
feed.addEventListener('follow-change', ({ detail: { following } }) => {
  const status = document.querySelector('#following');
  status.textContent = following ? 'Following' : 'Paused';
  status.classList.toggle('paused', !following);
});
