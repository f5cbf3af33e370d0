/* global api, controls, toRows, gapRow, mendSeam, continues, findRow, highlight */
/* exported feed, room, openRoom, jumpTo, jumpToDay, sendMessage, reconnect */

// All of the chat's code that uses <chat-scroller>. It changes children; the element does the rest.

const feed = document.querySelector('chat-scroller');
const typing = feed.querySelector('[slot="footer"]');
let room;
let live;
let dayLookup;

const messageRows = () => [...feed.querySelectorAll('.message')];

feed.addEventListener('load-older', (event) => event.waitUntil(loadOlder(event.detail)));
feed.addEventListener('load-newer', (event) => event.waitUntil(loadNewer(event.detail)));
feed.addEventListener('load-gap', (event) => event.waitUntil(loadGap(event.detail)));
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

async function loadGap({ item: gap, olderKey, newerKey, from, signal }) {
  gap.classList.remove('failed');
  const isUpward = from === 'newer';
  const cursor = isUpward ? { before: newerKey } : { after: olderKey };
  const { messages } = await api.page(room, cursor, signal).catch((error) => {
    gap.classList.toggle('failed', !signal.aborted);
    throw error;
  });
  // A page that reaches the other side closes the gap.
  const end = messages.findIndex(({ id }) => `${id}` === (isUpward ? olderKey : newerKey));
  const missed = end < 0 ? messages : isUpward ? messages.slice(end + 1) : messages.slice(0, end);
  gap[isUpward ? 'after' : 'before'](...toRows(missed, room));
  if (end >= 0) gap.remove();
  for (const key of [missed[0]?.id ?? newerKey, newerKey]) mendSeam(findRow(key));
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
  stopListening();
  dayLookup?.abort();
  for (const row of feed.querySelectorAll('[data-key]')) row.remove();
}

function stopListening() {
  live?.abort();
  typing.textContent = '';
}

/** Live messages belong after the newest one, so they wait until that is loaded. */
function listen() {
  live?.abort();
  if (feed.hasNewer || controls.offline.checked) return;
  live = new AbortController();
  const handlers = {
    message: (message) => append([message]),
    edit: ({ id, text }) => findRow(id)?.querySelector('.text').replaceChildren(text),
    typing: ({ author }) => (typing.textContent = `${author} is typing…`),
  };
  api.listen(room, messageRows().at(-1)?.dataset.key, handlers, live.signal);
}

/** Shows the newest page at once, after a gap if it does not reach back to what is loaded. */
async function reconnect() {
  const lastKey = messageRows().at(-1)?.dataset.key;
  if (!lastKey || feed.hasNewer) return listen();
  const { signal } = (live = new AbortController());
  try {
    await api.talkOn(room);
    const { messages } = await api.page(room, {}, signal);
    const known = messages.findIndex(({ id }) => `${id}` === lastKey);
    if (known >= 0) append(messages.slice(known + 1));
    else feed.append(gapRow(lastKey), ...toRows(messages, room));
  } finally {
    if (!signal.aborted) listen();
  }
}

async function sendMessage(text) {
  if (controls.offline.checked) throw new Error('You are offline.');
  await api.send(room, text);
  feed.scrollToNewest();
}

async function jumpTo(key) {
  const arrived = await feed.scrollToItem(key, { block: 'center', behavior: 'smooth' });
  if (arrived) highlight(key);
  return arrived;
}

async function jumpToDay(day) {
  dayLookup?.abort();
  dayLookup = new AbortController();
  const { id } = await api.firstFrom(room, day, dayLookup.signal);
  await jumpTo(id);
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
