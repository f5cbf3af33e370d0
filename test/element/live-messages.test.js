import { expect } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import { listen } from '../support/announcements.js';
import { inEveryMode, message, messages, open } from '../support/app.js';
import { deferred, expectPixels, expectStill, frameByFrame, until } from '../support/checks.js';
import { nextPaint, paints } from '../support/paint.js';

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

inEveryMode('An update that swaps every key', (openApp, { way, newestFirst }) => {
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

  /** Fifty messages that begin with the same greeting. */
  const about = (topic, extra) => {
    const rows = Array.from({ length: 50 }, (_, at) =>
      message({ body: at ? `${topic} ${at}` : 'Hello there', style: 'height: 60px', ...extra }),
    );
    return newestFirst ? rows.reverse() : rows;
  };

  it('starts a new feed for another conversation that begins alike', async () => {
    const attributes = { 'has-older': '', 'load-threshold': '40items' };
    const app = await openApp({ rows: about('Cats'), attributes });
    const asked = app.on('load-older', (event) => event.waitUntil(deferred().promise));
    await app.readAt(25);
    app.set(about('Dogs'));
    expectPixels(await paints(2, () => app.endGap()), 0);
    expect([app.feed.following, asked[0].signal.aborted]).to.eql([true, true]);
  });

  it('holds the place if what is in view says the same, whatever the oldest says', async () => {
    const app = await openApp({ rows: about('Cats') });
    await app.readAt(25, 10);
    const saved = about('Cats', { savedAt: 1 });
    saved.at(newestFirst ? -1 : 0).body = 'Hello there (edited)';
    app.set(saved);
    expectPixels(await paints(2, () => app.top(saved[25].key)), -10);
  });

  it('holds the place if the answer gets its last words with its key', async () => {
    const saying = (answer) => {
      const rows = [message({ body: 'Why?' }), message({ body: answer, style: 'height: 4000px' })];
      return newestFirst ? rows.reverse() : rows;
    };
    const app = await openApp({ rows: saying('Because') });
    if (way === 'render-range') app.feed.itemText = ({ body }) => body;
    await app.readAt(app.indexOf(app.newest), 2000);
    app.set(saying('Because it is.'));
    expectPixels(await paints(2, () => app.top(app.newest)), -2000);
  });

  it('goes by the text, and not by a status that no row shows', async () => {
    const app = await openApp({ rows: about('Cats', { status: 'sending' }) });
    // Here the element has no row to read until the app has rendered one.
    if (way === 'render-range') app.feed.itemText = ({ body }) => body;
    await app.readAt(25, 10);
    app.set(about('Cats', { status: 'sent' }));
    expectPixels(await paints(2, () => app.top(app.rows[25].key)), -10);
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

describe('Children that a framework reuses by index', () => {
  it('are a new feed with another conversation’s text, though it begins alike', async () => {
    const rows = Array.from({ length: 50 }, (_, at) =>
      message({ body: at ? `Cats ${at}` : 'Hello there', style: 'height: 60px' }),
    );
    const app = await open({ rows });
    await app.readAt(0);
    await frameByFrame(() => {
      for (const child of app.feed.children) {
        child.dataset.key += '-other';
        child.textContent = child.textContent.replace('Cats', 'Dogs');
      }
    });
    expect(app.feed.following).to.be.true;
  });
});

describe('Items that all get new keys, in components that render late', () => {
  customElements.define(
    'late-text',
    class extends LitElement {
      static properties = { words: {} };
      render = () => html`<div style="height: 60px">${this.words}</div>`;
    },
  );
  const about = (topic) => Array.from({ length: 50 }, (_, at) => message({ said: topic + at }));
  for (const [topic, follows] of [
    ['Cats', false],
    ['Dogs', true],
  ]) {
    it(`are ${follows ? 'a new feed with other' : 'the same feed with the same'} strings`, async () => {
      const app = await open({ way: 'renderItem', rows: about('Cats') });
      app.feed.renderItem = ({ said }) => html`<late-text .words=${said}></late-text>`;
      await app.readAt(25);
      await frameByFrame(() => app.set(about(topic)));
      expect(app.feed.following).to.equal(follows);
    });
  }
});
