// Compiled, never run.
import 'chat-scroller';
import 'chat-scroller/rail';
import 'chat-scroller/search';
import type { ChatScroller, EdgeState, SavedPosition } from 'chat-scroller/element';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Compiles only for a value of exactly the expected type, so not for `any`. */
declare function expectType<Expected>(): <Actual>(
  value: Actual,
  ...proof: Same<Actual, Expected> extends true ? [] : [never]
) => void;

interface Message {
  id: number;
  text: string;
}

const plain = document.createElement('chat-scroller');
expectType<ChatScroller>()(plain);
expectType<ChatScroller | null>()(document.querySelector('chat-scroller'));
expectType<EdgeState>()(plain.olderState);
expectType<SavedPosition>()(plain.getPosition());
expectType<Promise<boolean>>()(plain.scrollToItem(1, { block: 'center' }));

plain.addEventListener('load-older', (event) => {
  expectType<string | undefined>()(event.detail.key);
  event.waitUntil(fetch('/messages', { signal: event.detail.signal }));
});
plain.addEventListener('keydown', (event) => expectType<KeyboardEvent>()(event));
plain.addEventListener('an-event-of-the-app', (event) => expectType<Event>()(event));
plain.removeEventListener('trim', ({ detail }) => expectType<string[]>()(detail.keys));
// @ts-expect-error Only a request has waitUntil.
plain.addEventListener('follow-change', (event) => event.waitUntil(null));
// @ts-expect-error There is no such mode.
plain.follow = 'fast';
// @ts-expect-error It is read-only.
plain.following = true;

const feed = document.querySelector<ChatScroller<Message>>('chat-scroller')!;
feed.items = [{ id: 1, text: 'Hello' }];
feed.renderItem = (item) => expectType<Message>()(item);
feed.addEventListener('render-range', ({ detail }) => expectType<Message[]>()(detail.items));
feed.addEventListener('load-newer', ({ detail }) => expectType<Message | undefined>()(detail.item));
// @ts-expect-error These are not messages.
feed.items = ['Hello'];
feed.itemText = (item) => item.text;
expectType<Message>()(feed.renderedItems[0]!.item);

const search = document.createElement('chat-scroller-search');
search.feed = feed;
search.feed = plain;
search.results = [1, 'two'];
search.labels = { count: (position, count) => `${position}/${count}` };
search.addEventListener('query-change', ({ detail }) => expectType<string>()(detail.query));
search.addEventListener('keydown', (event) => expectType<KeyboardEvent>()(event));
// @ts-expect-error It is read-only.
search.count = 1;
// @ts-expect-error This is not a feed.
search.feed = document.body;

const rail = document.createElement('chat-scroller-rail');
rail.marks = [{ key: 1, label: 'One' }];
rail.addEventListener('current-change', ({ detail }) =>
  expectType<string | undefined>()(detail.key),
);
// @ts-expect-error A mark has a label.
rail.marks = [{ key: 1 }];
