/* global server, apiUrl, load, send, controls, Visit, generateHistories */
/* exported api */

// The chat's side of the demo server: cursor-paged history over HTTP, and server-sent events.

const visitor = (sessionStorage.visitor ??= Math.random().toString(36).slice(2));
const roomUrl = (room, path, query) => apiUrl(`rooms/${room.id}/${path}`, { ...query, visitor });

let offlineVisit;
const offlineRoom = (room) => (offlineVisit ??= new Visit(generateHistories())).room(room.id);

const api = {
  /** Resolves to `{ messages, hasOlder, hasNewer }`. The cursor is `before`, `after` or `around`. */
  page(room, cursor, signal) {
    const offline = () => offlineRoom(room).page(cursor);
    return load(roomUrl(room, 'messages', cursor), { signal, offline });
  },

  search(room, q, signal) {
    const offline = () => offlineRoom(room).search(q);
    return load(roomUrl(room, 'search', { q }), { signal, offline });
  },

  /** Resolves to the first message on or after `day`. */
  firstFrom(room, day, signal) {
    const offline = () => offlineRoom(room).firstFrom(day);
    return load(roomUrl(room, 'first', { day }), { signal, offline });
  },

  /** Has the room make up the messages that a visitor who was offline has missed. */
  talkOn(room) {
    return send(roomUrl(room, 'missed'), {}, { offline: () => offlineRoom(room).talkOn() });
  },

  send(room, text) {
    const offline = () => offlineRoom(room).send(text);
    return send(roomUrl(room, 'messages'), { text }, { offline });
  },

  /** Calls `handlers[type](data)` for every event after the message `after`, until `signal` aborts. */
  async listen(room, after, handlers, signal) {
    const query = { after, every: room.live ? Number(controls.live.value) : 0 };
    const isOnline = await server;
    if (signal.aborted) return;
    const stop = isOnline
      ? listenToServer(roomUrl(room, 'live', query), handlers)
      : offlineRoom(room).listen(query, (type, data) => handlers[type](data));
    signal.addEventListener('abort', stop);
  },
};

function listenToServer(url, handlers) {
  const events = new EventSource(url);
  for (const [type, handle] of Object.entries(handlers)) {
    events.addEventListener(type, ({ data }) => handle(JSON.parse(data)));
  }
  return () => events.close();
}
