/* global feed, controls, bindControl, announce, onCompose, server, listen, sendMessage, messageRows */

onCompose(sendMessage);
bindControl('follow', (follow) => (feed.follow = follow));
controls.live.addEventListener('change', () => messageRows().length && listen());
controls.ask.addEventListener('click', () => {
  sendMessage('What happens while an answer streams in?').catch(({ message }) => announce(message));
});

// A failed edge shows its own error. A failed jump leaves the view as it was, so it needs a word.
feed.addEventListener('load-error', ({ detail: { request, error } }) => {
  if (request === 'load-around' || request === 'load-newest') announce(error.message);
});

server.then((about) => {
  const history = about?.log
    ? `The history of #general is ${about.log}.`
    : 'Messages are generated.';
  const origin = about ? 'Pages come over HTTP.' : 'There is no server behind this page.';
  document.querySelector('#source').textContent = `${history} ${origin}`;
});
