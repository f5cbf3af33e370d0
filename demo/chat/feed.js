/* global api, toRows, continues, findRow, highlight */
/* exported feed, room, openRoom, jumpTo, sendMessage */

// All of the chat's code that uses <chat-scroller>. It changes children; the element does the rest.

const feed = document.querySelector('chat-scroller');
const typing = feed.querySelector('[slot="footer"]');
let room;
let live;

const messageRows = () => [...feed.querySelectorAll('.message')];

feed.addEventListener('load-older', (event) => event.waitUntil(loadOlder(event.detail)));
feed.addEventListener('load-newer', (event) => event.waitUntil(loadNewer(event.detail)));
feed.addEventListener('load-around', (event) => event.waitUntil(loadAround(event.detail)));
feed.addEventListener('load-newest', (event) => event.waitUntil(loadNewest(event.detail)));

async function loadOlder({ key, item, signal }) {
  if (!key) return loadNewest({ signal });
  const { messages, hasOlder } = await api.page(room, { before: key }, signal);
  // The page may carry on the day and the author at the top, which then need no heading of their own.
  if (messages.at(-1)?.day === item.dataset.day) feed.querySelector('.day').remove();
  item.classList.toggle('continued', continues(item.dataset, messages.at(-1)));
  feed.prepend(...toRows(messages, room));
  feed.hasOlder = hasOlder;
}

async function loadNewer({ key, signal }) {
  const { messages, hasNewer } = await api.page(room, { after: key }, signal);
  append(messages);
  feed.hasNewer = hasNewer;
  listen();
}

async function loadAround({ key, signal }) {
  const around = key === 'unread' ? room.firstUnread : key;
  show(await api.page(room, { around }, signal));
}

async function loadNewest({ signal }) {
  show(await api.page(room, {}, signal));
}

function show({ messages, hasOlder, hasNewer }) {
  removeRows();
  append(messages);
  feed.hasOlder = hasOlder;
  feed.hasNewer = hasNewer;
  listen();
}

function append(messages) {
  feed.append(...toRows(messages, room, messageRows().at(-1)?.dataset));
}

function removeRows() {
  live?.abort();
  typing.textContent = '';
  for (const row of feed.querySelectorAll('[data-key]')) row.remove();
}

/** Live messages belong after the newest one, so they wait until that is loaded. */
function listen() {
  live?.abort();
  if (feed.hasNewer) return;
  live = new AbortController();
  const handlers = {
    message: (message) => append([message]),
    edit: ({ id, text }) => findRow(id)?.querySelector('.text').replaceChildren(text),
    typing: ({ author }) => (typing.textContent = `${author} is typing…`),
  };
  api.listen(room, messageRows().at(-1)?.dataset.key, handlers, live.signal);
}

async function sendMessage(text) {
  await api.send(room, text);
  feed.scrollToNewest();
}

async function jumpTo(key) {
  const arrived = await feed.scrollToItem(key, { block: 'center', behavior: 'smooth' });
  if (arrived) highlight(key);
}

function openRoom(nextRoom, messageKey) {
  savePlace();
  room = nextRoom;
  feed.reset();
  removeRows();
  feed.hasOlder = true;
  feed.hasNewer = false;
  const place = messageKey ? null : JSON.parse(sessionStorage.getItem(`place:${room.id}`));
  feed.initialKey = messageKey ?? (room.firstUnread && !place ? 'unread' : null);
  if (place) feed.restorePosition(place);
}

function savePlace() {
  if (!messageRows().length) return;
  sessionStorage.setItem(`place:${room.id}`, JSON.stringify(feed.getPosition()));
}

addEventListener('pagehide', savePlace);
