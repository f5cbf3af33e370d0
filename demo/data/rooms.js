/* global HttpError, Room, generateMessage */
/* exported ROOMS, generateHistories, Visit */

const ROOMS = [
  { id: 'general', topic: 'A long history, and still talking', count: 20_000, live: true },
  { id: 'design', topic: 'Opens at the first unread message', count: 3000, firstUnread: 2881 },
  { id: 'weekend', topic: 'Too short to scroll', count: 5 },
  { id: 'ideas', topic: 'Nobody has written here yet', count: 0 },
];

const seedOf = (roomId) => ROOMS.findIndex(({ id }) => id === roomId) * 5 + 1;

/** The messages of every room, by the room's id. */
function generateHistories() {
  const generate = ({ id, count }) =>
    Array.from({ length: count }, (_, i) => generateMessage(i + 1, { count, seed: seedOf(id) }));
  return new Map(ROOMS.map((room) => [room.id, generate(room)]));
}

/** The rooms as one visitor sees them. */
class Visit {
  #histories;
  #rooms = new Map();

  constructor(histories) {
    this.#histories = histories;
  }

  room(id) {
    if (!this.#histories.has(id)) throw new HttpError(404, `There is no room "${id}".`);
    if (!this.#rooms.has(id)) this.#rooms.set(id, new Room(this.#histories.get(id), seedOf(id)));
    return this.#rooms.get(id);
  }
}
