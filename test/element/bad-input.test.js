import { expect } from '@open-wc/testing';
import { App, inEveryMode, message, messages, open, windowErrors } from '../support/app.js';
import { expectPixels, expectStill, frameByFrame, warningsOf } from '../support/checks.js';
import { nextPaint } from '../support/paint.js';

describe('Attributes', () => {
  const cases = [
    ['load-threshold', 'loadThreshold', '3items', '3items', 'soon', undefined],
    ['follow', 'follow', 'off', 'off', 'always', 'instant'],
    ['fill-from', 'fillFrom', 'top', 'top', 'middle', undefined],
    ['read-when', 'readWhen', 'focused', 'focused', 'always', 'visible'],
    ['max-items', 'maxItems', '500', 500, '-1', undefined],
    ['overscan', 'overscan', '120px', 120, 'lots', undefined],
    ['columns', 'columns', '2', 2, '1.5', 1],
  ];
  for (const [attribute, property, good, parsed, bad, fallback] of cases) {
    it(`${attribute} warns once of a bad value and takes its default`, async () => {
      const { feed } = await open({ attributes: { [attribute]: good } });
      expect(feed[property]).to.equal(parsed);
      const warnings = await warningsOf(() =>
        frameByFrame(
          () => feed.setAttribute(attribute, bad),
          () => (feed[property] = bad),
        ),
      );
      expect(warnings).to.have.lengthOf(1);
      expect(warnings[0]).to.include(attribute).and.include(bad);
      expect(feed[property]).to.equal(fallback);

      feed[property] = good;
      expect([feed[property], feed.getAttribute(attribute)]).to.eql([parsed, bad]);
      expect(await warningsOf(() => (feed[property] = null))).to.be.empty;
      expect(feed[property]).to.equal(fallback);
    });
  }

  it('read the text "false" as false', async () => {
    const { feed } = await open({ attributes: { 'has-older': 'false', refreshable: 'true' } });
    feed.hasNewer = 'false';
    feed.newestFirst = '';
    expect([feed.hasOlder, feed.refreshable, feed.hasNewer, feed.newestFirst]).to.eql([
      false,
      true,
      false,
      true,
    ]);
  });
});

describe('Children', () => {
  it('are items unless they are text, comments, templates, scripts, styles or slotted', async () => {
    const slotted = `text<!-- note --><template></template><script></script><style></style>
      <p slot="unknown">no</p><p id="by-id">a</p><p id="x" data-key="by-key">b</p><p>c</p>`;
    const { feed } = await open({ rows: [], slotted });
    const [byId, byKey, generated, ...others] = feed.visibleKeys;
    expect([byId, byKey, others]).to.eql(['by-id', 'by-key', []]);
    expect(await feed.scrollToItem(generated)).to.be.true;
  });

  it('are never moved or written to', async () => {
    const app = await open();
    const records = [];
    const observer = new MutationObserver((seen) => records.push(...seen));
    observer.observe(app.feed, { childList: true, attributes: true, subtree: true });
    await app.readAt(20);
    await app.feed.scrollToNewest();
    observer.disconnect();
    expect(records).to.have.lengthOf(0);
  });

  it('follow a key that is written to another child, as an unkeyed loop does', async () => {
    const app = await open({ rows: messages(200, { height: 40 }) });
    const key = await app.readAt(100, 10);
    const keys = ['new-1', 'new-2', ...app.rows.map((row) => row.key)];
    [...app.feed.children].forEach((child, at) => (child.dataset.key = keys[at]));
    expectPixels(
      await nextPaint(() => app.edges(app.feed.querySelector(`[data-key=${key}]`)).top),
      -10,
    );
  });
});

describe('Duplicate keys', () => {
  const shown = (feed) =>
    [...feed.querySelectorAll('p')]
      .filter((row) => row.checkVisibility())
      .map((row) => row.textContent);
  const row = (text) => Object.assign(document.createElement('p'), { textContent: text });
  const keyed = (text) => {
    const element = row(text);
    element.dataset.key = 'same';
    return element;
  };
  const items = ['a', 'b', 'c'].map((text) => ({ id: 'same', text }));
  const ways = {
    children: (feed) => feed.append(...items.map(({ text }) => keyed(text))),
    renderItem: (feed) => Object.assign(feed, { items, renderItem: ({ text }) => row(text) }),
    'render-range': (feed) => {
      feed.items = items;
      feed.addEventListener('render-range', ({ detail }) =>
        feed.replaceChildren(...detail.items.map(({ text }) => keyed(text))),
      );
    },
  };
  for (const [way, give] of Object.entries(ways)) {
    it(`give one warning, and every item shows (${way})`, async () => {
      const { feed } = await open({ rows: [] });
      const warnings = await warningsOf(() =>
        frameByFrame(
          () => give(feed),
          () => feed.reset(),
        ),
      );
      expect(warnings).to.have.lengthOf(1);
      expect(warnings[0]).to.include('"same"');
      expect(shown(feed)).to.eql(['a', 'b', 'c']);
    });
  }
});

inEveryMode(
  'Bad items',
  (openApp) => {
    it('throw at once, and the list on screen stays', async () => {
      const app = await openApp();
      await expectStill(app, app.middle, () => {
        expect(() => (app.feed.items = 'abc')).to.throw(TypeError, /items must be an array/);
        expect(() => (app.feed.items = new Set())).to.throw(TypeError, /items must be an array/);
        expect(() => (app.feed.items = new Array(5_000_001))).to.throw(RangeError, /5000000/);
        expect(() => (app.feed.itemKey = 'id')).to.throw(TypeError, /itemKey must be a function/);
      });
      expect(app.feed.items).to.equal(app.rows);
    });
  },
  { ways: ['renderItem', 'render-range'], directions: [false] },
);

describe('renderItem', () => {
  it('that throws is reported, and only that row is empty', async () => {
    const app = new App({
      way: 'renderItem',
      rows: [...messages(50), message({ key: 'bad' }), message()],
    });
    const { renderItem } = app.feed;
    app.feed.renderItem = (item) => {
      if (item.key === 'bad') throw new Error('Cannot render this');
      return renderItem(item);
    };
    // The test runner's own handler would fail the test for the error that is expected here.
    const { onerror } = window;
    window.onerror = () => true;
    await frameByFrame(
      () => {},
      () => {},
    );
    window.onerror = onerror;
    const errors = windowErrors.splice(0);
    expect(errors).to.have.lengthOf(1);
    expect(errors[0]).to.include('Cannot render this');
    expectPixels([app.endGap(), app.blank()], 0);
  });

  it('shows a string as text, and null means no items', async () => {
    const { feed } = await open({ rows: [] });
    await frameByFrame(() => Object.assign(feed, { items: ['<b>x</b>', 7], renderItem: String }));
    expect([feed.textContent, feed.querySelector('b'), feed.visibleKeys]).to.eql([
      '<b>x</b>7',
      null,
      ['<b>x</b>', '7'],
    ]);
    await frameByFrame(() => (feed.items = null));
    expect([feed.children.length, feed.matches(':state(empty)')]).to.eql([0, true]);
  });
});
