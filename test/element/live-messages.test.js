import { expect } from '@open-wc/testing';
import { listen } from '../support/announcements.js';
import { inEveryMode, message, messages, open } from '../support/app.js';
import { expectPixels, expectStill, frameByFrame, until } from '../support/checks.js';
import { nextPaint } from '../support/paint.js';

/** Puts `rows` on the older side of the newest `count` rows. */
function insertBehind(app, count, rows, list = app.rows) {
  app.set(list.toSpliced(app.newestFirst ? count : list.length - count, 0, ...rows));
}

inEveryMode('A message that is not the last', (openApp, { way, newestFirst }) => {
  it('is live just behind a typing indicator, wherever the reader is', async () => {
    const app = await openApp();
    const said = listen(app);
    const first = message();
    insertBehind(app, 1, [first]);
    await until(() => said.length);
    expect(said).to.eql([first.key]);

    await app.readAt(100);
    await frameByFrame(() => insertBehind(app, 1, messages(3)));
    expect(app.feed.unseenCount).to.equal(3);
    await until(() => said.length > 1);
    expect(said).to.have.lengthOf(way === 'children' ? 4 : 2);
  });

  it('is history among the messages that the reader has seen', async () => {
    const app = await openApp();
    await app.readAt(100);
    await frameByFrame(
      () => insertBehind(app, 20, messages(2)),
      () => app.addOlder(messages(2)),
    );
    expect(app.feed.unseenCount).to.equal(0);
  });

  it('is live beyond what the reader has seen, until it is reached', async () => {
    const rows = messages(300);
    const app = await openApp({ rows, attributes: { 'initial-key': rows[150].key } });
    const near = message();
    await frameByFrame(
      () => insertBehind(app, 10, messages(2)),
      () => insertBehind(app, 80, [near]),
    );
    expect(app.feed.unseenCount).to.equal(3);
    await app.feed.scrollToItem(near.key);
    expect(app.feed.unseenCount).to.equal(2);
  });

  it('is told from copies of items that were never read', async () => {
    const rows = messages(2400);
    const app = await openApp({ rows, attributes: { 'initial-key': rows[1200].key } });
    const copies = () => app.rows.map((row) => ({ ...row }));
    await frameByFrame(
      () => insertBehind(app, 1, messages(3), copies()),
      () => app.set(copies().toSpliced(newestFirst ? 600 : 1800, 1)),
    );
    expect(app.feed.unseenCount).to.equal(3);
  });
});

inEveryMode('An update that swaps every key', (openApp, { newestFirst }) => {
  const turn = (question) => {
    const rows = [message({ body: question }), message({ parts: Array(40).fill(100) })];
    return newestFirst ? rows.reverse() : rows;
  };
  const openMidAnswer = async () => {
    const app = await openApp({ rows: turn('Why?') });
    await app.readAt(app.indexOf(app.newest), 2000);
    return app;
  };

  it('holds the place if the first message says the same', async () => {
    const app = await openMidAnswer();
    const part = () => app.feed.querySelectorAll('.part')[21];
    await expectStill(app, part, () => app.set(turn('Why?')));
    expect([app.feed.following, app.feed.unseenCount]).to.eql([false, 0]);
    expect(app.feed.visibleKeys).to.eql([app.newest]);
  });

  it('starts a new feed if it does not', async () => {
    const app = await openMidAnswer();
    app.set(turn('How?'));
    expectPixels(await nextPaint(() => app.endGap()), 0);
  });
});

describe('Children that all get new keys in place', () => {
  for (const [text, follows] of [
    ['Why?', false],
    ['How?', true],
  ]) {
    it(`are ${follows ? 'a new feed with another' : 'the same feed with the same'} text`, async () => {
      const app = await open({ rows: [message({ body: 'Why?' }), message({ height: 4000 })] });
      await app.readAt(1, 2000);
      await frameByFrame(() => {
        for (const child of app.feed.children) child.dataset.key += '-saved';
        app.feed.firstElementChild.textContent = text;
      });
      expect(app.feed.following).to.equal(follows);
    });
  }
});
