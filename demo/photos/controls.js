/* global feed, photos, bindControl, onJump */

bindControl('columns', (columns) => (feed.columns = columns));
onJump((id) => feed.scrollToItem(id));
feed.addEventListener('visible-change', () => {
  document.querySelector('#fetched').textContent = photos.size.toLocaleString('en');
});
