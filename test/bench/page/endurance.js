// The app that the soak runs: a capped feed over an endless conversation. Messages are computed
// from their ids, so the app holds only what is loaded and any growth is the element's.
import 'chat-scroller';
import 'chat-scroller/rail';
import 'chat-scroller/search';
import { afterFrame, settle } from './frames.js';
import { litRow } from './lit-row.js';
import { createRow, createScroller } from './row.js';
import { checkAtNewest, checkRows } from './screen.js';

const MAX_ITEMS = 500;
const PAGE_SIZE = 100;
const PAGES_EACH_WAY = 3;
const JUMP_DISTANCE = 5000;
const MARK_DISTANCE = 20;
const ARRIVALS_PER_FRAME = 100;
const PATIENCE_IN_FRAMES = 300;

const messagesFrom = (firstId, length) => Array.from({ length }, (_, i) => messageOf(firstId + i));
const messageOf = (id) => ({
  id,
  author: `user${id % 37}`,
  time: '12:00',
  text: `Message ${id}${' and more'.repeat(id % 13)}`,
});

/** A keyed loop. Lit's `repeat` would fail the soak itself: it leaves a comment for each row gone. */
function renderRows(feed, messages) {
  const keys = new Set(messages.map(({ id }) => String(id)));
  for (const row of [...feed.children]) if (!keys.has(row.dataset.key)) row.remove();
  let next = feed.firstElementChild;
  for (const message of messages) {
    if (next?.dataset.key === String(message.id)) next = next.nextElementSibling;
    else feed.insertBefore(createRow(message), next);
  }
}

/** Each way of giving items sets up a feed, and returns the function that shows a list in it. */
const WAYS = {
  children: (feed) => (messages) => renderRows(feed, messages),
  items(feed) {
    feed.renderItem = litRow;
    return (messages) => (feed.items = messages);
  },
  range(feed) {
    feed.addEventListener('render-range', ({ detail }) => renderRows(feed, detail.items));
    return (messages) => (feed.items = messages);
  },
};

let feedCount = 0;

class Chat {
  feed = createScroller('chat-scroller');
  search = document.createElement('chat-scroller-search');
  rail = document.createElement('chat-scroller-rail');
  messages;
  newestId = 1_000_000;
  #render;

  constructor(way) {
    this.#render = WAYS[way](this.feed);
    this.feed.maxItems = MAX_ITEMS;
    this.feed.hasOlder = true;
    this.#answer('load-older', () => [
      ...this.#pageFrom(this.oldestId - PAGE_SIZE),
      ...this.messages,
    ]);
    this.#answer('load-newer', () => [...this.messages, ...this.#pageFrom(this.lastId + 1)]);
    this.#answer('load-around', ({ key }) => this.#pageFrom(key - PAGE_SIZE / 2));
    this.#answer('load-newest', () => this.#newestPage());
    this.feed.addEventListener('trim', ({ detail }) => this.#drop(new Set(detail.keys)));
    this.#show(this.#newestPage());
    this.feed.id = `feed-${feedCount++}`;
    this.feed.itemText = ({ text }) => text;
    this.search.shortcut = true;
    this.search.for = this.rail.for = this.feed.id;
    document.body.append(this.feed, this.search, this.rail);
  }

  remove() {
    for (const element of [this.feed, this.search, this.rail]) element.remove();
  }

  get oldestId() {
    return this.messages[0].id;
  }

  get lastId() {
    return this.messages.at(-1).id;
  }

  receive(count) {
    if (this.feed.hasNewer)
      throw new Error('The newest end was trimmed while the reader was near it.');
    this.newestId += count;
    this.#show([...this.messages, ...messagesFrom(this.lastId + 1, count)]);
  }

  #answer(request, nextList) {
    const reply = async (detail) => {
      await afterFrame();
      if (!detail.signal.aborted) this.#show(nextList(detail));
    };
    this.feed.addEventListener(request, (event) => event.waitUntil(reply(event.detail)));
  }

  #pageFrom(firstId) {
    return messagesFrom(firstId, Math.min(PAGE_SIZE, this.newestId - firstId + 1));
  }

  #newestPage() {
    return this.#pageFrom(this.newestId - PAGE_SIZE + 1);
  }

  #drop(keys) {
    this.#show(this.messages.filter(({ id }) => !keys.has(String(id))));
  }

  #show(messages) {
    this.messages = messages;
    this.#render(messages);
    const marked = messages.filter(({ id }) => id % MARK_DISTANCE === 0);
    this.rail.marks = marked.map(({ id, text }) => ({ key: id, label: text }));
    this.feed.hasNewer = this.lastId < this.newestId;
  }
}

async function until(expectation, isMet) {
  for (let frame = 0; !isMet(); frame++) {
    if (frame === PATIENCE_IN_FRAMES) throw new Error(`The feed did not ${expectation}.`);
    await afterFrame();
  }
}

async function arrive(jump) {
  if (!(await jump)) throw new Error('A jump did not arrive.');
  await afterFrame();
}

/** Starts a new search, which stays open, and steps back through it. */
async function find({ search, messages }) {
  search.query = '';
  search.query = 'MESSAGE';
  await until('count its matches', () => !search.searching && search.count >= messages.length / 2);
  search.previous();
  await settle();
}

/** The feed that stays open for the whole soak. */
let chat;

export async function open(way) {
  chat = new Chat(way);
  await afterFrame();
  await rest();
}

/** Pages back, jumps into unloaded history, pages forward, searches, and returns to the newest. */
export async function wander() {
  const { feed } = chat;
  for (let page = 0; page < PAGES_EACH_WAY; page++) {
    const { oldestId } = chat;
    await arrive(feed.scrollToOldest());
    await until('load older messages', () => chat.oldestId < oldestId);
  }
  await arrive(feed.scrollToItem(chat.oldestId - JUMP_DISTANCE));
  for (let page = 0; page < PAGES_EACH_WAY; page++) {
    const { lastId } = chat;
    await arrive(feed.scrollToItem(lastId));
    await until('load newer messages', () => chat.lastId > lastId);
  }
  checkRows(feed, chat.messages);
  await find(chat);
  await arrive(feed.scrollToNewest());
}

export async function receive(count) {
  for (let left = count; left > 0; left -= ARRIVALS_PER_FRAME) {
    chat.receive(Math.min(left, ARRIVALS_PER_FRAME));
    await afterFrame();
  }
  await until('trim to max-items', () => chat.messages.length <= MAX_ITEMS);
}

/** Opens a second feed with its companions, and removes them while a load is pending. */
export async function mountAndRemove(way) {
  const second = new Chat(way);
  const { feed, search } = second;
  search.query = 'message';
  await until('find a message', () => search.count > 0 && feed.visibleKeys.length > 0);
  await afterFrame();
  let isLoading = false;
  feed.addEventListener('load-older', () => (isLoading = true));
  feed.scrollToOldest();
  await until('ask for older messages', () => isLoading);
  second.remove();
}

/** Brings the page to the state in which it is measured: idle, at the newest end of a full feed. */
export async function rest() {
  await settle();
  checkAtNewest(chat.feed, chat.messages);
  const { search, rail, messages } = chat;
  if (rail.current !== rail.marks.at(-1).key)
    throw new Error('The rail is not at the newest mark.');
  if (search.query && search.count !== messages.length) {
    throw new Error(`The search counts ${search.count} of ${messages.length} messages.`);
  }
}
