// A user's unit test. Vitest runs it in each test DOM, and fails on any uncaught error.
import { ChatScroller } from 'chat-scroller';
import 'chat-scroller/rail';
import 'chat-scroller/search';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';

const complain = vi.fn();
let feed;

beforeEach(async () => {
  vi.spyOn(console, 'warn').mockImplementation(complain);
  vi.spyOn(console, 'error').mockImplementation(complain);
  window.addEventListener('error', complain);
  document.body.innerHTML = `
    <chat-scroller has-older>
      <p data-key="1">Hello</p>
      <p data-key="2">Hi there</p>
    </chat-scroller>`;
  feed = document.querySelector('chat-scroller');
  await feed.updateComplete;
});

afterEach(async () => {
  await feed.updateComplete;
  feed.remove();
  await new Promise((resolve) => window.requestAnimationFrame(resolve));
  // Test runners load Lit's development build, which says so.
  expect(complain.mock.calls.filter(([text]) => !/^Lit is in dev mode/.test(text))).toEqual([]);
});

it('upgrades the tag and reads its attributes', () => {
  expect(feed).toBeInstanceOf(ChatScroller);
  expect(feed.hasOlder).toBe(true);
});

it('leaves the children to be queried and changed', () => {
  feed.prepend(Object.assign(document.createElement('p'), { textContent: 'Earlier' }));
  const texts = [...feed.querySelectorAll('p')].map(({ textContent }) => textContent);
  expect(texts).toEqual(['Earlier', 'Hello', 'Hi there']);
});

it('resolves every jump to false, since nothing is laid out', async () => {
  expect(await feed.scrollToItem(1)).toBe(false);
  expect(await feed.scrollToNewest()).toBe(false);
  expect(await feed.scrollToOldest()).toBe(false);
  expect(await feed.restorePosition(feed.getPosition())).toBe(false);
});

it('takes its other methods and properties', () => {
  feed.addEventListener('load-older', () => {});
  feed.retry();
  feed.refresh();
  feed.reset();
  feed.focus();
  Object.assign(feed, { items: [1, 2], renderItem: String, labels: { retry: 'Again' } });
  expect(feed.items).toEqual([1, 2]);
  expect(feed.labels.retry).toBe('Again');
  expect(feed.visibleKeys).toEqual([]);
  expect(feed.unseenCount).toBe(0);
  expect(feed.olderState).toBe('idle');
});

it('takes its companions', async () => {
  const search = document.createElement('chat-scroller-search');
  const rail = document.createElement('chat-scroller-rail');
  Object.assign(search, { feed, query: 'HELLO' });
  Object.assign(rail, { feed, marks: [{ key: 1, label: 'Hello' }] });
  feed.after(search, rail);
  await vi.waitFor(() => expect(search.count).toBe(1));
  expect(rail.shadowRoot.querySelector('button').getAttribute('aria-label')).toBe('Hello');
  search.remove();
  rail.remove();
});
