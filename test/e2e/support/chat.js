import { click, press, type } from '../../support/input.js';
import { openDemo } from './demo-page.js';

const { log } = await (await fetch('/api/about')).json();
const { messages } = await (await fetch('/api/rooms/general/messages')).json();

/** Which messages the chat's first room holds in this run. */
export const source = log ?? 'generated messages';
export const newestId = messages.at(-1).id;

export const openChat = (controls) => openDemo('/index.html', { delay: 0, live: 0, ...controls });

export const loadedIds = (page) =>
  Array.from(page.feed.querySelectorAll('.message'), (row) => Number(row.dataset.key));

/** The cursor of each request for a page, such as `before=41`. */
export const pagesAsked = (page) =>
  page.requests
    .filter(({ path }) => path.endsWith('/messages'))
    .map(({ query }) => {
      const cursor = ['before', 'after', 'around'].find((name) => name in query);
      return cursor ? `${cursor}=${query[cursor]}` : 'newest';
    });

/** A picture that arrives in view rightly moves the text below it, so a measurement waits. */
export const hasPictures = (page) => (view) =>
  view.visible.length > 0 &&
  [...page.feed.querySelectorAll('.pending')].every(
    (pending) => pending.parentElement.dataset.key > newestId,
  );

export async function write(field, text) {
  await click(field);
  await type(text);
  await press('Enter');
}
