// Sentinels, and markup that cannot work.
import { expect } from '@open-wc/testing';
import { listen, quiet } from '../support/announcements.js';
import { inEveryMode, message, messages, open } from '../support/app.js';
import { expectPixels, frameByFrame, until, warningsOf } from '../support/checks.js';
import { paints } from '../support/paint.js';

const rowsOf = (count, attribute = 'data-key', from = 0) =>
  Array.from(
    { length: count },
    (_, at) => `<div ${attribute}="r${from + at}" style="height: 40px">Row</div>`,
  ).join('');
const openHtml = (slotted, options) => open({ rows: [], slotted, ...options });
const SENTINEL = '<div style="height: 2px"> <!-- end --></div>';

describe('An empty child with no key', () => {
  it('is no cursor, no arrival and not visible, until it has content', async () => {
    const app = await openHtml(SENTINEL + rowsOf(100) + SENTINEL);
    const { feed } = app;
    expect(feed.visibleKeys.at(-1)).to.equal('r99');
    const asked = app.on('load-older');
    feed.hasOlder = true;
    await feed.scrollToOldest();
    await until(() => asked.length);
    expect(asked[0].key).to.equal('r0');

    const said = listen(app);
    await frameByFrame(() => feed.insertAdjacentHTML('beforeend', SENTINEL));
    expect(feed.unseenCount).to.equal(0);
    await frameByFrame(() => (feed.lastElementChild.firstChild.data = 'Hello'));
    expect(feed.unseenCount).to.equal(1);
    await until(() => said.includes('Hello'));
  });

  it('is a message if it draws something, or is one of many with no key in sight', async () => {
    const drawn = ['img', 'hr', 'x-card'].map(
      (tag) => `<${tag} style="display: block; height: 20px"></${tag}>`,
    );
    expect((await openHtml(rowsOf(1) + drawn.join(''))).feed.visibleKeys).to.have.lengthOf(4);
    expect((await openHtml(SENTINEL.repeat(6))).feed.visibleKeys).to.have.lengthOf(6);
  });

  for (const newestFirst of [false, true]) {
    it(`leaves a feed empty${newestFirst ? ', newest first' : ''}`, async () => {
      const app = await openHtml(SENTINEL.repeat(2), {
        newestFirst,
        attributes: { 'initial-key': 'r40' },
      });
      const { feed } = app;
      await until(() => app.shows('empty'));
      expect(feed.matches(':state(empty)')).to.be.true;
      const [asked, said] = [app.on('load-older'), listen(app)];
      feed.hasOlder = true;
      await until(() => asked.length);
      expect([asked[0].key, app.shows('loading')]).to.eql([undefined, true]);

      await frameByFrame(() => feed.firstElementChild.insertAdjacentHTML('afterend', rowsOf(100)));
      expectPixels(app.top('r40'), 0);
      await quiet();
      expect([said, feed.unseenCount, feed.matches(':state(empty)')]).to.eql([[], 0, false]);
    });
  }
});

describe('One wrapper around the rows', () => {
  const wrappers = {
    'with data-key': `<div>${rowsOf(3)}</div>`,
    'with ids': `<div id="messages">${rowsOf(8, 'id')}</div>`,
    'two deep, beside a sentinel': `<main><div>${rowsOf(8)}</div></main>${SENTINEL}`,
    'that the first page fills': '<div></div>',
    'with an id, that the first page fills': '<div id="messages"></div>',
  };
  for (const [name, markup] of Object.entries(wrappers)) {
    it(`${name} gets one warning, and its pages are paced like any that add no item`, async () => {
      let pages = 0;
      const start = performance.now();
      const warnings = await warningsOf(async () => {
        const app = await openHtml(markup, { attributes: { 'has-older': '' } });
        app.on('load-older', (event) => {
          app.feed
            .querySelector('div')
            .insertAdjacentHTML('afterbegin', rowsOf(5, 'data-key', 100 * ++pages));
          event.waitUntil(Promise.resolve());
        });
        await until(() => pages >= 2);
        await paints(5);
      });
      expect(warnings).to.have.lengthOf(1);
      expect(warnings[0]).to.match(/wraps.*Remove the wrapper/);
      expect(pages, 'one page a second').to.be.at.most(2 + (performance.now() - start) / 1000);
    });
  }

  it('that is only a message with five headings does not keep a page from loading', async () => {
    const headings = [1, 2, 3, 4, 5].map((at) => `<h2 id="part-${at}">Part</h2>`).join('');
    await warningsOf(async () => {
      const markup = `<div>Why?</div><div>${headings}</div>`;
      const app = await openHtml(markup, { attributes: { 'has-older': '' } });
      const asked = app.on('load-older');
      await paints(3);
      expect(asked).to.have.lengthOf(1);
    });
  });

  it('that render-range fills gets one warning', async () => {
    const warnings = await warningsOf(async () => {
      const { feed } = await openHtml('<div></div>');
      feed.addEventListener('render-range', ({ detail }) => {
        feed.firstElementChild.innerHTML = rowsOf(detail.keys.length);
      });
      feed.items = messages(100);
      await paints(4);
    });
    expect(warnings).to.have.lengthOf(1);
  });

  it('is not seen in a message that has keyed parts', async () => {
    const warnings = await warningsOf(async () => {
      await openHtml(`<div data-key="thread">${rowsOf(8)}</div>`);
      await openHtml(`<article id="post"><p>Text</p><div>${rowsOf(8)}</div></article>`);
      await openHtml(`<article>${rowsOf(2, 'id')}</article>`);
      await open({ way: 'renderItem', rows: messages(1) });
    });
    expect(warnings).to.eql([]);
  });
});

inEveryMode(
  'items that are changed in place',
  (openApp) => {
    it('show at the next pass or on assignment, with one warning', async () => {
      const app = await openApp();
      const { feed, rows } = app;
      const warnings = await warningsOf(async () => {
        const changes = [
          () => rows.push(message()),
          () => rows.push(message()) && rows.shift(),
          () => rows.splice(-3, 1, message()),
          () => rows.pop(),
        ];
        for (const [at, change] of changes.entries()) {
          await frameByFrame(() => change() && (feed.style.height = `${410 + at}px`));
          expect(feed.visibleKeys.slice(-4)).to.eql(rows.slice(-4).map(({ key }) => key));
        }
        rows[20] = message();
        feed.items = rows;
        expect(await feed.scrollToItem(rows[20].key)).to.be.true;
      });
      expect(warnings).to.have.lengthOf(1);
      expect(warnings[0]).to.match(/in place.*new array/);
    });

    it('get no warning if a copy is assigned, or nothing changed', async () => {
      const app = await openApp();
      const warnings = await warningsOf(async () => {
        await frameByFrame(
          () => app.set(app.rows),
          () => app.rows.push(message()) && app.set([...app.rows]),
        );
        await paints(2);
      });
      expect(warnings).to.eql([]);
    });
  },
  { ways: ['renderItem', 'render-range'], directions: [false] },
);
