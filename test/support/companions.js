import { html } from 'lit';
import '../../src/companions/rail/index.ts';
import '../../src/companions/search/index.ts';
import { message, WAYS, open } from './app.js';
import { until } from './checks.js';
import { paints } from './paint.js';

export { highlighted } from './highlights.js';

/** A companion reads each way and each direction for itself, so every pairing is tested. */
export function inEveryPairing(title, declare, ways = WAYS) {
  for (const way of ways) {
    for (const newestFirst of [false, true]) {
      describe(`${title} (${way}${newestFirst ? ', newest first' : ''})`, () => {
        declare((options) => openWithText({ way, newestFirst, ...options }), { way, newestFirst });
      });
    }
  }
}

export async function openWithText(options) {
  const app = await open(options);
  app.feed.itemText = ({ text }) => text;
  return app;
}

/** The fields of a message that says `text`. */
export const saying = (text, body = html`<div>${text}</div>`) => ({ text, body });

/** `count` messages, which say what `texts` has at their index, or else their number. */
export function conversation(count, texts = {}) {
  return Array.from({ length: count }, (_, at) => message(saying(texts[at] ?? `line ${at}.`)));
}

export function addCompanion(app, name, properties = {}) {
  const companion = document.createElement(`chat-scroller-${name}`);
  app.frame.prepend(Object.assign(companion, { feed: app.feed }, properties));
  return companion;
}

export const partOf = (companion, name) => companion.shadowRoot.querySelector(`[part~="${name}"]`);

export async function find(search, query) {
  search.query = query;
  await until(() => !search.searching);
  await paints(2);
}
