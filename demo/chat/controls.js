/* global feed, controls, bindControl, announce, onCompose, server, listen, stopListening, reconnect,
   sendMessage, jumpToDay, messageRows */

const report = ({ name, message }) => name === 'AbortError' || announce(message);

onCompose(sendMessage);
bindControl('follow', (follow) => (feed.follow = follow));
controls.live.addEventListener('change', () => messageRows().length && listen());
controls.ask.addEventListener('click', () => {
  sendMessage('What happens while an answer streams in?').catch(report);
});
controls.offline.addEventListener('change', ({ target }) => {
  if (target.checked) stopListening();
  else reconnect().catch(report);
});
controls.day.addEventListener('change', ({ target }) => {
  if (target.value && target.validity.valid) jumpToDay(target.value).catch(report);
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
