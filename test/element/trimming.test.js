import { expect } from '@open-wc/testing';
import { inEveryMode, messages, open as openPlain } from '../support/app.js';
import {
  deferred,
  expectAtEnd,
  expectPixels,
  expectStill,
  frameByFrame,
  sleep,
  times,
  until,
} from '../support/checks.js';
import { paints } from '../support/paint.js';

function answerTrims(app) {
  return app.on('trim', ({ detail: { edge, keys } }) => {
    app.remove(...keys);
    app.feed[edge === 'older' ? 'hasOlder' : 'hasNewer'] = true;
  });
}

inEveryMode(
  'Trimming',
  (open, { newestFirst }) => {
    it('keeps a live feed at max-items by dropping one run from the oldest end', async () => {
      const app = await open({ rows: messages(100), attributes: { 'max-items': 100 } });
      const oldest = (newestFirst ? app.rows.slice(-7) : app.rows.slice(0, 7)).map(
        ({ key }) => key,
      );
      const trims = answerTrims(app);
      await expectAtEnd(app, () => frameByFrame(times(5, () => app.addNewer(messages(7)))));
      expect(trims[0]).to.eql({ edge: 'older', keys: oldest, count: 7 });
      expect(app.rows).to.have.lengthOf(100);
    });

    it('drops the newest end for a reader near the oldest', async () => {
      const app = await open({ rows: messages(100), attributes: { 'max-items': 100 } });
      await app.feed.scrollToOldest();
      const trims = answerTrims(app);
      await expectStill(app, app.middle, () => app.addOlder(messages(20)));
      expect(trims.map(({ edge, count }) => [edge, count])).to.eql([['newer', 20]]);
    });

    it('stops short of a kept row and of the view', async () => {
      const app = await open({ rows: messages(100) });
      const kept = app.beside(app.oldest, 10 * app.newerSign);
      app.change(kept, { keep: true });
      await app.feed.scrollToItem(kept);
      await app.feed.scrollToNewest();
      const visible = app.feed.visibleKeys;
      app.on('trim', ({ detail }) => app.remove(...detail.keys));
      await frameByFrame(
        () => (app.feed.maxItems = 1),
        () => {},
      );
      expect(app.oldest).to.equal(kept);
      await frameByFrame(
        () => app.change(kept, { keep: false }),
        () => {},
      );
      expect(app.rows.map(({ key }) => key)).to.eql(visible);
    });

    for (const [page, threshold] of [
      [200, '2000px'],
      [5, '40items'],
      [60, '30%'],
    ]) {
      it(`comes to rest with pages of ${page} and a threshold of ${threshold}`, async () => {
        const attributes = {
          'max-items': 20,
          'load-threshold': threshold,
          'has-older': '',
          'has-newer': '',
        };
        const app = await open({ rows: messages(20), attributes });
        const events = [
          answerTrims(app),
          app.on('load-older', (event) => event.waitUntil(app.addOlder(messages(page)))),
          app.on('load-newer', (event) => event.waitUntil(app.addNewer(messages(page)))),
        ];
        await expectStill(app, app.middle, async () => {
          const counts = [];
          await until(
            () => counts.push(events.flat().length) > 25 && counts.at(-25) === counts.at(-1),
          );
        });
        expect(events.flat().length).to.be.within(2, 40);
        expect(app.rows.length).to.be.below(200);
      });
    }
  },
  { outer: true },
);

describe('Trimming', () => {
  it('goes on while the feed is hidden', async () => {
    const app = await openPlain({ rows: messages(100), attributes: { 'max-items': 100 } });
    answerTrims(app);
    await frameByFrame(
      () => (app.frame.hidden = true),
      () => app.append(messages(50)),
    );
    await until(() => app.rows.length === 100);
    await expectAtEnd(app, () => (app.frame.hidden = false));
  });

  it('does not repeat itself to an app that ignores it', async () => {
    const app = await openPlain();
    const trims = app.on('trim');
    app.feed.maxItems = 100;
    await sleep(400);
    app.box.scrollTop -= 10;
    await paints(3);
    expect(trims).to.have.lengthOf(1);
  });

  it('aborts a load at the edge that it trims, whose page would leave a hole', async () => {
    const app = await openPlain({ attributes: { 'has-older': '' } });
    const asked = app.on('load-older', (event) => event.waitUntil(deferred().promise));
    await app.feed.scrollToOldest();
    await app.feed.scrollToNewest();
    expect(asked[0].signal.aborted).to.be.false;
    answerTrims(app);
    await frameByFrame(() => (app.feed.maxItems = 100));
    expect([app.rows.length, asked[0].signal.aborted]).to.eql([100, true]);
  });

  const toEnd = {
    'scrollTop = scrollHeight': (feed) => (feed.scrollTop = feed.scrollHeight),
    'scrollToNewest()': (feed) => feed.scrollToNewest(),
    'scrollIntoView()': (feed) => feed.lastElementChild.scrollIntoView({ block: 'end' }),
    'scrollToItem()': (feed) => feed.scrollToItem(feed.lastElementChild),
  };
  for (const [name, scroll] of Object.entries(toEnd)) {
    it(`goes on with ${name} after each batch, and in the frames between`, async () => {
      const app = await openPlain({ rows: messages(100), attributes: { 'max-items': 100 } });
      answerTrims(app);
      for (let batch = 0; batch < 4; batch++) {
        app.append(messages(20));
        await expectAtEnd(app, async () => {
          await frameByFrame(times(2, () => scroll(app.feed)));
          expect(app.rows).to.have.lengthOf(100);
        });
      }
    });
  }

  it('goes on with a smooth scroll to the end after each batch', async () => {
    const attributes = { 'max-items': 100 };
    const app = await openPlain({ rows: messages(100), attributes });
    answerTrims(app);
    const batch = () => {
      app.append(messages(2));
      app.feed.scrollTo({ top: app.feed.scrollHeight, behavior: 'smooth' });
    };
    await frameByFrame(times(20, batch));
    expect(app.rows).to.have.lengthOf(100);
    await until(() => app.feed.following);
    expectPixels(app.endGap(), 0);
  });

  it('goes on while hidden, with a scroll to the end waiting', async () => {
    const app = await openPlain({ rows: messages(100), attributes: { 'max-items': 100 } });
    answerTrims(app);
    await frameByFrame(() => (app.frame.hidden = true));
    app.append(messages(50));
    app.feed.scrollToNewest();
    await until(() => app.rows.length === 100);
  });

  it('does not drop the target of a glide', async () => {
    const app = await openPlain();
    answerTrims(app);
    const { key } = app.rows[20];
    const arrival = app.feed.scrollToItem(key, { behavior: 'smooth', duration: 200 });
    app.feed.maxItems = 100;
    expect(await arrival).to.be.true;
    await frameByFrame(() => app.append(messages(1)));
    expect(app.rows).to.have.lengthOf(100);
    expectPixels(app.top(key), 0);
  });

  it('names no item twice to an app that renders a frame late', async () => {
    const app = await openPlain({ rows: messages(100), attributes: { 'max-items': 100 } });
    const trims = app.on('trim');
    // The feed waits only 250 ms for an answer, and a busy machine's frames can take longer.
    const now = performance.now();
    performance.now = () => now;
    await frameByFrame(
      times(2, () => app.append(messages(5))),
      () => app.remove(...trims[0].keys),
    ).finally(() => delete performance.now);
    expect(trims.map(({ count }) => count)).to.eql([5, 5]);
  });

  it('stops short of a selection', async () => {
    const app = await openPlain();
    const key = await app.readAt(30);
    getSelection().selectAllChildren(app.element(key));
    await app.feed.scrollToNewest();
    answerTrims(app);
    await frameByFrame(() => (app.feed.maxItems = 100));
    expect(app.oldest).to.equal(key);
  });
});
