import { expect } from '@open-wc/testing';
import 'axe-core/axe.min.js';
import { html } from 'lit';
import { listen, quiet } from '../support/announcements.js';
import { inEveryMode, message, messages, open } from '../support/app.js';
import { deferred, frameByFrame, until } from '../support/checks.js';
import { engine } from '../support/engine.js';
import { axTree, emulateMedia } from '../support/input.js';
import { paints } from '../support/paint.js';

inEveryMode(
  'Announcements',
  (openApp, { way }) => {
    it('read a live arrival once, and never history, scrolling or a key swap', async () => {
      const app = await openApp();
      const said = listen(app);
      const live = message({
        body: html`<b>Ada</b>
          <p>Hello</p>`,
      });
      await frameByFrame(
        () => app.addOlder(messages(20)),
        () => app.addNewer([live, message({ kind: 'separator' })]),
      );
      await until(() => said.length);
      await frameByFrame(() => app.change(live.key, { key: 'saved' }));
      await app.readAt(50);
      await quiet();
      expect(said).to.eql(['Ada\nHello']);
    });

    it('read a stream when it pauses, and only what is new', async () => {
      const app = await openApp();
      const said = listen(app);
      const answer = message({ body: 'One' });
      app.addNewer([answer]);
      const stream = (texts) =>
        frameByFrame(texts.map((text) => () => app.change(answer.key, { body: html`${text}` })));
      await stream(['One two', 'One two three']);
      await until(() => said.length === 1);
      await stream(['One two three four', 'One two three four five']);
      await until(() => said.length === 2);
      expect(said).to.eql(['One two three', 'four five']);
    });

    it('count a flood, and arrivals that have no row to read', async () => {
      const app = await openApp();
      const said = listen(app);
      await app.readAt(100);
      app.addNewer(messages(40));
      await until(() => said.length === 1);
      app.addNewer(messages(1));
      await until(() => said.length === 2);
      expect(said).to.eql(['40 new messages', way === 'children' ? app.newest : '1 new message']);
    });
  },
  { directions: [false] },
);

describe('Announcements', () => {
  it('read the first message of an empty feed, and not a history that fills one', async () => {
    const apps = [await open({ rows: [] }), await open({ rows: [] })];
    const said = apps.map(listen);
    apps[0].set(messages(3));
    apps[1].set([message({ body: 'Hello' })]);
    await until(() => said[1].length);
    expect(said).to.eql([[], ['Hello']]);
  });

  const withdrawals = {
    deleted: (app, key) => app.remove(key),
    'left behind by a reset': (app) => app.feed.reset(),
  };
  for (const [how, withdraw] of Object.entries(withdrawals)) {
    it(`leave out a message that is ${how} before it is read`, async () => {
      const app = await open();
      const said = listen(app);
      const spam = message();
      await frameByFrame(
        () => app.append([spam]),
        () => withdraw(app, spam.key),
        () => app.append([message({ body: 'Hello' })]),
      );
      await until(() => said.includes('Hello'));
      expect(said).to.eql(['Hello']);
    });
  }

  it('do not read a message again for an edit that adds nothing', async () => {
    const app = await open();
    const said = listen(app);
    const sent = message({ body: 'Hello (sending)' });
    app.append([sent]);
    await until(() => said.length === 1);
    app.change(sent.key, { body: 'Hello (sent)' });
    app.append([message({ body: 'Next' })]);
    await until(() => said.includes('Next'));
    expect(said).to.eql(['Hello (sending)', 'Next']);
  });

  it('tell of a refresh, and leave no words for the find bar to match', async () => {
    const app = await open();
    const region = app.feed.shadowRoot.querySelector('[aria-live]');
    app.on('refresh', (event) => event.waitUntil(deferred().promise));
    await frameByFrame(() => app.feed.refresh());
    expect(region.textContent).to.equal('Refreshing');
    dispatchEvent(new Event('blur'));
    expect(region.textContent).to.equal('');
  });

  it('tell of loading and of an error, and not of the page that answers', async () => {
    const app = await open({ rows: messages(3), attributes: { 'has-newer': '' } });
    const said = listen(app);
    let answer;
    app.on('load-newer', (event) => event.waitUntil((answer = deferred()).promise));
    await frameByFrame(
      () => {},
      () => answer.reject(new Error('Offline')),
      () => app.feed.retry(),
      () => {
        app.append(messages(3));
        app.feed.hasNewer = false;
        answer.resolve();
      },
    );
    await quiet();
    expect(said).to.eql(['Loading messages', 'Messages could not be loaded.', 'Loading messages']);
  });
});

describe('axe', () => {
  const fail = (event) => event.waitUntil(Promise.reject(new Error('Offline')));
  const hang = (event) => event.waitUntil(deferred().promise);
  const states = {
    following: [200],
    empty: [0],
    'first load': [0, hang],
    'first error': [0, fail],
    'edge loading': [3, hang],
    'edge error': [3, fail],
    'away, with unseen messages': [
      200,
      undefined,
      (app) => app.readAt(9).then(() => app.append(messages(2))),
    ],
    refreshing: [200, undefined, (app) => app.on('refresh', hang) && app.feed.refresh()],
  };
  for (const [name, [count, answer, act]] of Object.entries(states)) {
    it(`finds nothing in light or dark: ${name}`, async () => {
      const app = await open({ rows: messages(count), attributes: { 'aria-label': 'Messages' } });
      app.feed.hasOlder = !!answer;
      app.on('load-older', answer);
      await act?.(app);
      for (const scheme of ['light', 'dark']) {
        app.frame.style.cssText += `color-scheme: ${scheme}; background: Canvas; color: CanvasText`;
        await paints(3);
        const { violations } = await window.axe.run(app.frame);
        expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].failureSummary}`)).to.eql([]);
      }
    });
  }
});

// Only Chromium's driver gives the accessibility tree and emulates media features.
(engine === 'chromium' ? describe : describe.skip)('In the browser', () => {
  const named = async (name) =>
    (await axTree()).find((node) => node.name?.value === name && !node.ignored);

  it('the feed is a log that is not live, unless the app gives it another role', async () => {
    const app = await open({ attributes: { 'aria-label': 'Messages' } });
    const log = await named('Messages');
    const live = log.properties.find(({ name }) => name === 'live');
    expect([log.role.value, live?.value.value ?? 'off']).to.eql(['log', 'off']);
    expect(await named(app.newest)).to.exist;
    app.feed.role = 'feed';
    expect((await named('Messages')).role.value).to.equal('feed');
  });

  it('the jump button is named with its count', async () => {
    const app = await open();
    await app.readAt(9);
    await frameByFrame(() => app.append(messages(2)));
    expect((await named('Jump to newest, 2 new messages')).role.value).to.equal('button');
  });

  it('a spinner still shows its turning in forced colours', async () => {
    const app = await open({
      rows: [],
      attributes: { 'has-older': '' },
      style: '--chat-scroller-accent: rgb(1, 2, 3)',
    });
    await emulateMedia({ 'forced-colors': 'active' });
    const { borderTopColor, borderLeftColor } = getComputedStyle(
      app.part('loading').querySelector('[part=spinner]'),
    );
    await emulateMedia();
    expect(borderTopColor).to.not.be.oneOf([borderLeftColor, 'rgb(1, 2, 3)']);
  });
});
