/* global HttpError, dayAndTime, generateLine, streamAnswer */
/* exported Room */

const PAGE_SIZE = 50;
/** Over two pages, so that the newest page leaves a gap that takes several loads. */
const MISSED_MESSAGES = 180;

/** One visitor's copy of a conversation: a shared history, and what has been said since. */
class Room {
  #messages;
  #seed;
  #lastId;
  #listeners = new Set();
  #answers = [];

  constructor(history, seed) {
    this.#messages = [...history];
    this.#seed = seed;
    this.#lastId = history.reduce(
      (last, { id }) => (Number.isInteger(id) ? Math.max(last, id) : last),
      0,
    );
  }

  /** The page before, after or around a message. With no cursor, the newest page. */
  page({ before, after, around }) {
    const { length } = this.#messages;
    let start = length - PAGE_SIZE;
    if (before) start = this.#indexOf(before) - PAGE_SIZE;
    if (after) start = this.#indexOf(after) + 1;
    if (around) start = this.#indexOf(around) - PAGE_SIZE / 2;
    const end = start + PAGE_SIZE;
    return {
      messages: this.#messages.slice(Math.max(start, 0), end),
      hasOlder: start > 0,
      hasNewer: end < length,
    };
  }

  /** The id of the message with that number, or else those of all that match, oldest first. */
  search(query) {
    const wanted = query.trim().toLowerCase();
    if (!wanted) return [];
    const number = Number(wanted.replace(/[#,]/g, ''));
    const numbered = this.#messages.find(({ id }) => id === number);
    if (numbered) return [numbered.id];
    const matches = this.#messages.filter(({ text }) => text.toLowerCase().includes(wanted));
    return matches.map(({ id }) => id);
  }

  /** The first message on or after `day`, or else the last. */
  firstFrom(day) {
    const message = this.#messages.find((each) => each.day >= day) ?? this.#messages.at(-1);
    if (!message) throw new HttpError(404, 'There are no messages yet.');
    return message;
  }

  /** Makes up what was said while the visitor was offline. */
  talkOn() {
    for (let count = 0; count < MISSED_MESSAGES; count++) {
      this.#add(generateLine(this.#lastId + 1, this.#seed));
    }
    return { count: MISSED_MESSAGES };
  }

  /** Adds the visitor's message. A question gets a streamed answer. */
  send(text) {
    const message = this.#add({ author: 'You', text });
    if (text.endsWith('?')) this.#answer();
    return message;
  }

  /**
   * Calls `listener(type, data)` with all that followed the message `after`, and then with whatever
   * happens. Somebody writes a message `every` so many milliseconds. Returns a way to stop.
   */
  listen({ after, every }, listener) {
    const missed = this.#messages.slice(after ? this.#indexOf(after) + 1 : 0);
    for (const message of missed) listener('message', message);
    for (const answer of this.#answers) listener('edit', answer);
    this.#listeners.add(listener);
    const timer = every > 0 ? setInterval(() => this.#chatter(), every) : undefined;
    return () => {
      clearInterval(timer);
      this.#listeners.delete(listener);
    };
  }

  #chatter() {
    this.#add(generateLine(this.#lastId + 1, this.#seed));
    this.#emit('typing', { author: generateLine(this.#lastId + 1, this.#seed).author });
  }

  async #answer() {
    const words = streamAnswer(this.#answers.length);
    const answer = this.#add({ author: 'Answer bot', text: '' });
    this.#answers.push(answer);
    for await (const word of words) {
      answer.text += word;
      this.#emit('edit', answer);
    }
  }

  #add(line) {
    const message = { ...line, id: ++this.#lastId, ...dayAndTime(new Date()) };
    // A generated reply quotes a generated line, but the room may hold another under that id.
    if (line.replyTo) message.replyTo = this.#quote(line.replyTo.id);
    this.#messages.push(message);
    this.#emit('message', message);
    return message;
  }

  #quote(id) {
    const quoted = this.#messages.find((message) => message.id === id);
    return quoted && { id, author: quoted.author, text: quoted.text };
  }

  #emit(type, data) {
    for (const listener of this.#listeners) listener(type, data);
  }

  #indexOf(key) {
    const index = this.#messages.findIndex(({ id }) => String(id) === String(key));
    if (index < 0) throw new HttpError(404, `There is no message ${key}.`);
    return index;
  }
}
