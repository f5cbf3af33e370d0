// The pinned slots, and a box that is as tall as its content.
import { expect } from '@open-wc/testing';
import { inEveryMode, message, messages, open } from '../support/app.js';
import {
  during,
  expectAtEnd,
  expectPixels,
  expectStill,
  frameByFrame,
  times,
} from '../support/checks.js';
import { press } from '../support/input.js';
import { paints } from '../support/paint.js';

inEveryMode(
  'Pinned slots',
  (open, { create }) => {
    const slotted =
      '<h1 slot="pinned-top" style="height: 30px; margin: 0"></h1><form slot="pinned-bottom" style="height: 50px; margin: 0"></form>';
    const pinned = (app, side) => app.feed.querySelector(`[slot="pinned-${side}"]`);

    it('keep the end clear from the first frame, as the composer grows', async () => {
      const app = create({ slotted });
      const composer = pinned(app, 'bottom');
      const resize = (height) => () => (composer.style.height = `${height}px`);
      await expectAtEnd(
        app,
        () =>
          frameByFrame(
            () => {},
            resize(120),
            () => app.append(messages(2)),
            resize(40),
          ),
        () => app.edges(composer).top - app.bottom(app.newest),
      );
      expectPixels(app.edges(composer).bottom, 400);
    });

    it('stay at the edges, clear of jumps, sticky rows, the jump button and visibleKeys', async () => {
      const date = message({ kind: 'sticky', height: 20 });
      const app = await open({ slotted, rows: [date, ...messages(200)] });
      const { key } = app.rows[100];
      await app.feed.scrollToItem(key);
      expectPixels([app.top(key), app.top(date.key), app.edges(pinned(app, 'top')).bottom], 30);
      expect(app.feed.visibleKeys[0]).to.equal(key);
      expectPixels(app.edges(app.part('jump')).bottom, 350 - 12);
      await app.feed.scrollToItem(key, { block: 'end' });
      expectPixels([app.bottom(key), app.edges(pinned(app, 'bottom')).top], 350);
      expect(app.feed.visibleKeys.at(-1)).to.equal(key);
      await expectStill(app, key, () =>
        frameByFrame(() => (pinned(app, 'top').style.height = '70px')),
      );
      await app.feed.scrollToOldest();
      expectPixels(app.top(date.key), 70);
    });
  },
  { directions: [false], outer: true },
);

inEveryMode('With auto-height, the box', (open, { create }) => {
  const options = {
    attributes: { 'auto-height': '' },
    style: 'height: auto; max-height: 300px; padding: 10px; box-sizing: border-box',
  };
  const rows = (count) => messages(count, { height: 50 });

  it('grows and shrinks with its rows in every frame, up to its max-height', async () => {
    const app = await open({ ...options, rows: rows(1) });
    const excess = () => app.feed.offsetHeight - Math.min(300, 20 + 50 * app.rows.length);
    const changes = [times(7, () => app.addNewer(rows(1))), times(7, () => app.remove(app.oldest))];
    const seen = await during(
      () => [excess(), app.endGap() - 10],
      () => frameByFrame(...changes),
    );
    expectPixels(seen.flat(), 0);
    expect([app.feed.scrollHeight, app.feed.following]).to.eql([70, true]);
  });

  it('opens full at the end of a long list, and holds the place', async () => {
    const app = create(options);
    expectPixels((await paints(2, () => [app.height - 300, app.endGap() - 10])).flat(), 0);
    await expectStill(app, await app.readAt(100), () => app.prepend(messages(20)));
    expect(app.rendered().length).to.be.below(40);
  });

  it('has room for its empty slot', async () => {
    const app = await open({
      ...options,
      rows: [],
      slotted: '<p slot="empty" style="height: 150px; margin: 0">',
    });
    expectPixels(app.height, 170);
    await frameByFrame(() => app.set(rows(2)));
    expectPixels(app.height, 120);
  });
});

describe('A smooth jump', () => {
  const slotted = '<form slot="pinned-bottom"><input><button type="button">Send</button></form>';

  for (const [control, key, arrives] of [
    ['input', 'Space', true],
    ['input', 'ArrowUp', true],
    ['input', 'Home', true],
    ['button', 'Space', true],
    ['button', 'PageUp', false],
  ]) {
    it(`${arrives ? 'arrives' : 'gives way'} when ${key} is pressed in a pinned ${control}`, async () => {
      const app = await open({ slotted });
      app.feed.querySelector(control).focus();
      // The glide stays halfway until the key has come.
      let isPressed = false;
      const easing = () => (isPressed ? NaN : 0.3);
      const jump = app.feed.scrollToItem(app.rows[50].key, {
        behavior: 'smooth',
        duration: 60_000,
        easing,
      });
      await paints(2);
      await press(key);
      isPressed = true;
      expect(await jump).to.equal(arrives);
    });
  }
});
