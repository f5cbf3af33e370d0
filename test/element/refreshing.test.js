import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { inEveryMode, message, messages, open as openPlain } from '../support/app.js';
import { deferred, expectAtEnd, expectStill, frameByFrame, until } from '../support/checks.js';
import { engine } from '../support/engine.js';
import { touchEnd, touchMove, touchStart } from '../support/input.js';
import { nextPaint, paints } from '../support/paint.js';

inEveryMode('refresh()', (open, { newestFirst }) => {
  it('aborts pending loads, spins until it settles, and takes the new list as its answer', async () => {
    const app = await open({ rows: messages(12), attributes: { 'has-older': '' } });
    const older = app.on('load-older', (event) => event.waitUntil(deferred().promise));
    await until(() => older.length);
    const answer = deferred();
    const asked = app.on('refresh', (event) => event.waitUntil(answer.promise));
    await frameByFrame(
      () => app.feed.refresh(),
      () => {},
    );
    expect([older.length, older[0].signal.aborted, app.shows('refresh')]).to.eql([1, true, true]);
    await expectAtEnd(app, () => frameByFrame(() => app.set(messages(100)), answer.resolve));
    expect([asked[0].signal.aborted, app.shows('refresh')]).to.eql([false, false]);
  });

  it('keeps the items when it fails, shows the error at the top, and can be retried', async () => {
    const app = await open();
    await app.readAt(100);
    const errors = app.on('load-error');
    const asked = app.on('refresh', (event) =>
      event.waitUntil(asked.length > 1 || Promise.reject(new Error('No'))),
    );
    const part = newestFirst ? 'newer-error' : 'older-error';
    await expectStill(app, app.middle, () => app.feed.refresh());
    expect([errors[0].request, app.shows(part)]).to.eql(['refresh', true]);
    await expectStill(app, app.middle, () => app.part(part).querySelector('button').click());
    expect([asked.length, app.shows(part)]).to.eql([2, false]);
  });
});

// Only Chromium's driver can send touches.
(engine === 'chromium' ? describe : describe.skip)('A pull', () => {
  const finger = (y) => ({ x: 200, y: 100 + y });
  const openFeed = (attributes = { refreshable: '' }) =>
    openPlain({ newestFirst: true, attributes });

  async function pull(distances, read) {
    const values = [];
    await touchStart(finger(0));
    for (const distance of distances) {
      await touchMove(finger(distance));
      await nextPaint();
      values.push(await nextPaint(read));
    }
    await touchEnd();
    await paints(2);
    return values;
  }

  it('shows an indicator that follows the finger and spins until the refresh settles', async () => {
    const app = await openFeed();
    const answer = deferred();
    const asked = app.on('refresh', (event) => event.waitUntil(answer.promise));
    const prevented = [];
    app.frame.addEventListener('touchmove', (event) => prevented.push(event.defaultPrevented));
    const centres = await pull([30, 70, 130], () => {
      const { top, bottom } = app.edges(app.part('refresh'));
      return (top + bottom) / 2;
    });
    expect(centres[0]).to.be.below(centres[1]);
    expect(centres[1]).to.be.below(centres[2]);
    // Cancelled touches are what keeps the page's own pull-to-refresh from firing.
    expect(prevented).to.include(true).and.not.include(false);
    expect([asked.length, app.shows('refresh')]).to.eql([1, true]);
    await frameByFrame(answer.resolve);
    expect(app.shows('refresh')).to.be.false;
  });

  const others = {
    'is short': [() => openFeed(), [30, 60]],
    'is taken back': [() => openFeed(), [60, 140, 20]],
    'is on a feed that is not refreshable': [() => openFeed({}), [60, 140]],
    'starts below the top': [
      () => openFeed().then((app) => app.readAt(1).then(() => app)),
      [60, 240],
    ],
  };
  for (const [name, [start, distances]] of Object.entries(others)) {
    it(`does nothing if it ${name}`, async () => {
      const app = await start();
      const asked = app.on('refresh');
      await pull(distances);
      expect([asked.length, app.shows('refresh')]).to.eql([0, false]);
    });
  }

  it('does not start a second refresh while one is pending', async () => {
    const app = await openFeed();
    const asked = app.on('refresh', (event) => event.waitUntil(deferred().promise));
    app.feed.refresh();
    await pull([60, 140]);
    expect(asked.map(({ signal }) => signal.aborted)).to.eql([false]);
  });

  it('is left to a block in a row that can still scroll up', async () => {
    const body = html`<div class="block" style="height: 300px; overflow: auto">
      <div style="height: 2000px"></div>
    </div>`;
    const app = await openFeed();
    await frameByFrame(() => app.addNewer([message({ body })]));
    const block = app.feed.querySelector('.block');
    block.scrollTop = 1000;
    const asked = app.on('refresh');
    await pull([60, 140]);
    expect(asked).to.be.empty;
    expect(block.scrollTop).to.be.below(1000);
  });

  it('is not a swipe that goes mostly sideways', async () => {
    const app = await openFeed();
    const asked = app.on('refresh');
    await touchStart({ x: 380, y: 100 });
    for (const distance of [30, 130]) await touchMove({ x: 380 - 2 * distance, y: 100 + distance });
    await touchEnd();
    await paints(2);
    expect(asked).to.be.empty;
  });
});
