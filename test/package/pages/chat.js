const feed = document.querySelector('chat-scroller');

feed.addEventListener('load-older', ({ detail: { key = 1000 } }) => {
  for (let id = key - 1; id >= key - 100; id--) {
    feed.prepend(Object.assign(document.createElement('p'), { id, textContent: `Message ${id}` }));
  }
});
