/* global feed, controls, bindControl, startOver, server */

bindControl('threshold', (threshold) => (feed.loadThreshold = threshold));
controls.status.addEventListener('change', startOver);
controls.restart.addEventListener('click', startOver);
controls.refresh.addEventListener('click', () => feed.refresh());

server.then((about) => {
  document.querySelector('#source').textContent = about
    ? 'Posts come from json-server, ten at a time.'
    : 'There is no server behind this page, so it runs on generated posts.';
});
