import { expect } from '@open-wc/testing';
import { listen } from '../support/announcements.js';
import { inEveryMode, message, messages, open as openPlain } from '../support/app.js';
import {
  deferred,
  expectAtEnd,
  expectStill,
  frameByFrame,
  sleep,
  times,
  until,
} from '../support/checks.js';
import { click } from '../support/input.js';
import { nextPaint, paints } from '../support/paint.js';

const paging = { 'has-older': '' };

inEveryMode(
  'Loading',
  (open, { create, way, newestFirst }) => {
    /** Scrolls until the oldest row's outer edge is `distance` beyond the view. */
    const approach = (app, distance) =>
      app.feed.scrollToItem(app.oldest, {
        block: newestFirst ? 'end' : 'start',
        offset: -distance,
      });

    const answers = {
      'at once': (app) => app.addOlder(messages(40)),
      'after a while': (app) => sleep(300).then(() => app.addOlder(messages(40))),
      'before the framework has rendered': (app) =>
        void setTimeout(() => app.addOlder(messages(40)), 40),
    };
    for (const [when, answer] of Object.entries(answers)) {
      it(`asks once for each page that is answered ${when}`, async () => {
        const app = await open({ attributes: paging });
        const asked = app.on('load-older', (event) => event.waitUntil(answer(app)));
        const cursors = [];
        for (let page = 0; page < 2; page++) {
          const key = app.oldest;
          cursors.push(key);
          await approach(app, 0);
          await expectStill(app, key, () => until(() => app.oldest !== key));
        }
        await sleep(300);
        expect(asked.map(({ key }) => key)).to.eql(cursors);
      });
    }

    it('names the message at the edge, and not a separator', async () => {
      const app = create({ rows: messages(3), attributes: paging });
      const { oldest } = app;
      app.addOlder([message({ kind: 'separator' })]);
      const asked = app.on('load-older');
      await until(() => asked.length);
      const item = way === 'children' ? app.element(oldest) : app.rows[app.indexOf(oldest)];
      expect([asked[0].key, asked[0].item === item]).to.eql([oldest, true]);
    });

    it('asks for small pages until the threshold is clear, and again when the box grows', async () => {
      const app = create({ rows: [], attributes: paging, style: 'height: 300px' });
      app.on('load-older', (event) => event.waitUntil(app.addOlder(messages(3, { height: 50 }))));
      for (const height of [300, 600]) {
        app.box.style.height = `${height}px`;
        // The view and two more, less the spinner, in pages of 150 px.
        const pages = Math.ceil((3 * height - 48) / 150);
        await until(() => app.rows.length >= 3 * pages);
        await paints(8);
        expect(app.rows.length).to.equal(3 * pages);
      }
    });

    it('shows an error, asks no more, and retries from the button', async () => {
      const app = await open({ attributes: paging });
      const failure = new Error('Offline');
      const errors = app.on('load-error');
      const asked = app.on('load-older', (event) =>
        event.waitUntil(asked.length > 1 ? app.addOlder(messages(40)) : Promise.reject(failure)),
      );
      await app.feed.scrollToOldest();
      const { oldest } = app;
      await expectStill(app, oldest, () => sleep(400));
      expect(errors).to.eql([{ request: 'load-older', error: failure }]);
      expect([asked.length, app.feed.olderState, app.shows('older-error')]).to.eql([
        1,
        'error',
        true,
      ]);

      await expectStill(app, oldest, async () => {
        await click(app.part('older-error').querySelector('button'));
        await until(() => app.feed.olderState === 'idle');
      });
      expect([asked.length, app.shows('older-error')]).to.eql([2, false]);
    });

    it('asks for nothing while hidden', async () => {
      const app = create({ rows: [], attributes: paging, frameStyle: 'display: none' });
      const asked = app.on('load-older');
      await paints(5);
      expect(asked).to.be.empty;
      app.frame.style.display = '';
      await paints(2);
      expect(asked.map(({ key }) => key)).to.eql([undefined]);
    });

    const switches = {
      'replacing every message': (app) => app.set(messages(4)),
      'reset()': (app) => app.feed.reset(),
    };
    for (const [how, change] of Object.entries(switches)) {
      it(`aborts a slow load on ${how}, and loads the new feed without waiting`, async () => {
        const app = create({ rows: messages(4), attributes: paging });
        const errors = app.on('load-error');
        const asked = app.on('load-older', (event) => {
          const { promise, reject } = deferred();
          event.detail.signal.onabort = () => reject(event.detail.signal.reason);
          event.waitUntil(promise);
        });
        await until(() => asked.length);
        change(app);
        await paints(3);
        expect(asked.map(({ signal }) => signal.aborted)).to.eql([true, false]);
        expect(asked[1].key).to.equal(app.oldest);
        expect(errors).to.be.empty;
      });
    }

    // With rows of 50 px and a spinner of 48: the nearest distance that loads nothing, and one that does.
    const thresholds = [
      [undefined, 760, 740],
      ['500px', 460, 440],
      ['500', 460, 440],
      ['3items', 205, 195],
      ['20%', 1960, 1940],
      ['0', -40, -48],
    ];
    for (const [threshold, far, near] of thresholds) {
      it(`starts a load at the threshold ${threshold ?? 'that is the default'}`, async () => {
        const app = await open({ rows: messages(200, { height: 50 }), attributes: paging });
        app.feed.loadThreshold = threshold;
        const asked = app.on('load-older');
        await approach(app, far);
        await nextPaint();
        expect(asked).to.be.empty;
        await approach(app, near);
        await nextPaint();
        expect(asked).to.have.lengthOf(1);
      });
    }

    it('pages toward the newest end without following or chaining', async () => {
      const app = create({ attributes: { 'has-newer': '' } });
      const { newest } = app;
      const asked = app.on('load-newer', (event) => event.waitUntil(app.addNewer(messages(40))));
      await nextPaint();
      await expectStill(app, newest, () => paints(8));
      expect(asked.map(({ key }) => key)).to.eql([newest]);
      expect(app.feed.unseenCount).to.equal(0);
    });
  },
  { outer: true },
);

describe('Loading', () => {
  const openShort = (attributes = paging) => openPlain({ rows: messages(3), attributes });

  it('waits for an answer that takes 2 s', async () => {
    const app = await openShort();
    const asked = app.on('load-older', (event) =>
      event.waitUntil(sleep(2000).then(() => app.addOlder(messages(60)))),
    );
    await nextPaint();
    expect([app.feed.olderState, app.feed.matches(':state(loading)')]).to.eql(['loading', true]);
    await expectStill(app, app.oldest, () => until(() => app.feed.olderState === 'idle'));
    expect(asked).to.have.lengthOf(1);
  });

  it('asks once for a page whose rows come 400 ms after its promise', async () => {
    const app = await openShort();
    const asked = app.on('load-older', (event) => event.waitUntil(Promise.resolve()));
    await until(() => asked.length);
    await sleep(400);
    await frameByFrame(() => app.addOlder(messages(60)));
    expect(asked).to.have.lengthOf(1);
  });

  for (const delay of [0, 400]) {
    it(`takes rows ${delay} ms after the promise as the page, and a message after them as live`, async () => {
      const app = await openPlain({ attributes: { 'has-newer': '' } });
      const said = listen(app);
      const asked = app.on('load-newer', (event) => event.waitUntil(Promise.resolve()));
      await until(() => asked.length);
      await sleep(delay);
      await expectStill(app, app.newest, () => {
        app.append(messages(20));
        app.feed.hasNewer = false;
      });
      expect([asked.length, app.feed.unseenCount]).to.eql([1, 0]);
      await app.feed.scrollToNewest();
      await sleep(delay ? 0 : 300);
      await expectAtEnd(app, () => app.append(messages(1)));
      await until(() => said.includes(app.newest));
    });
  }

  it('backs off from empty pages, and then waits for the reader', async () => {
    const app = await openShort();
    const asked = app.on('load-older', (event) => event.waitUntil(Promise.resolve()));
    await sleep(3000);
    expect(asked.length).to.be.within(2, 5);
    await until(() => asked.length === 5);
    await sleep(4200);
    expect(asked).to.have.lengthOf(5);
    app.feed.dispatchEvent(new WheelEvent('wheel', { deltaY: -100 }));
    await until(() => asked.length === 6);
  });

  it('asks a listener without waitUntil again only for a new edge, a return or a retry', async () => {
    const app = await openPlain({ attributes: paging });
    const asked = app.on('load-older');
    await app.feed.scrollToOldest();
    await sleep(600);
    expect(asked).to.have.lengthOf(1);
    await frameByFrame(() => app.addOlder(messages(1)));
    expect(asked).to.have.lengthOf(2);
    await app.feed.scrollToNewest();
    await app.feed.scrollToOldest();
    expect(asked).to.have.lengthOf(3);
    await frameByFrame(
      () => app.feed.retry(),
      times(3, () => {}),
    );
    expect(asked).to.have.lengthOf(4);
  });

  it('repeats a missed request for a late listener, and not one that is loading', async () => {
    const app = await openShort();
    const first = app.on('load-older', (event) => event.waitUntil(deferred().promise));
    await paints(2);
    const second = app.on('load-older');
    await paints(2);
    expect([first.length, second.length]).to.eql([1, 0]);
  });

  it('repeats nothing for a listener that only replaces another, as React has on each render', async () => {
    const app = await openShort();
    let calls = 0;
    const listener = () => calls++;
    app.feed.addEventListener('load-older', listener);
    const swap = () => {
      app.feed.removeEventListener('load-older', listener);
      app.feed.addEventListener('load-older', listener);
    };
    await frameByFrame(() => {}, times(4, swap));
    expect(calls).to.equal(1);
  });

  it('asks although a listener has just changed the content of an item', async () => {
    const app = await openPlain({ way: 'renderItem', attributes: paging });
    const asked = app.on('load-older');
    app.on('visible-change', () => app.change(app.oldest, { isRead: true }));
    await frameByFrame(() => (app.box.scrollTop = 0));
    expect(asked).to.have.lengthOf(1);
  });

  it('makes one request in all while the feed is empty', async () => {
    const app = await openPlain({ rows: [], attributes: { ...paging, 'has-newer': '' } });
    const wait = (event) => event.waitUntil(deferred().promise);
    const asked = [app.on('load-older', wait), app.on('load-newer', wait)];
    await paints(4);
    expect(asked.flat()).to.have.lengthOf(1);
  });

  it('waits for every promise given to waitUntil', async () => {
    const app = await openShort();
    const slow = deferred();
    app.on('load-older', (event) => [Promise.resolve(), slow.promise].forEach(event.waitUntil));
    await paints(3);
    expect(app.feed.olderState).to.equal('loading');
    app.feed.hasOlder = false;
    await frameByFrame(slow.resolve);
    expect(app.feed.olderState).to.equal('done');
  });

  it('aborts on removal, and asks again when it is back', async () => {
    const app = await openShort();
    const asked = app.on('load-older', (event) => event.waitUntil(deferred().promise));
    await frameByFrame(
      () => {},
      () => app.feed.remove(),
      () => {},
    );
    expect(asked.map(({ signal }) => signal.aborted)).to.eql([true]);
    await frameByFrame(() => app.frame.append(app.feed));
    expect(asked).to.have.lengthOf(2);
  });

  it('keeps an error through a move in the page, and asks no more', async () => {
    const app = await openShort();
    const asked = app.on('load-older', (event) =>
      event.waitUntil(Promise.reject(new Error('Offline'))),
    );
    await until(() => app.feed.olderState === 'error');
    app.frame.append(app.feed);
    await paints(3);
    expect([asked.length, app.shows('older-error')]).to.eql([1, true]);
  });

  it('holds the place through more instant answers than fit in one frame', async () => {
    const app = await openPlain({ attributes: { 'load-threshold': '130items' } });
    const key = await app.readAt(100, 10);
    const asked = app.on('load-older', () => {
      app.addOlder(messages(1));
      app.grow(app.beside(key, -1), 5);
    });
    await expectStill(app, key, () => {
      app.feed.hasOlder = true;
      return until(() => asked.length > 20);
    });
  });
});
