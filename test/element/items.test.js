import { expect } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import { App, inEveryMode, message, messages, open } from '../support/app.js';
import {
  during,
  expectAtEnd,
  expectPixels,
  expectStill,
  frameByFrame,
  rest,
  times,
  until,
} from '../support/checks.js';
import { wheel } from '../support/input.js';
import { nextPaint, nextTask, paints } from '../support/paint.js';

const DATA = { ways: ['renderItem', 'render-range'], directions: [false] };

inEveryMode(
  'A million items',
  (openApp) => {
    let million;
    before(() => (million = messages(1_000_000)));
    after(() => (million = undefined));

    it('reach both ends, scroll one to one and take a jump to any key', async () => {
      const app = await openApp({ rows: million });
      expectPixels(app.endGap(), 0);
      for (const index of [500_000, 1234, 998_765]) {
        await app.feed.scrollToItem(million[index].key);
        expectPixels(app.top(million[index].key), 0);
        const tops = await during(
          () => app.top(million[index].key),
          async () => {
            await wheel(app.feed, -37);
            await rest(app);
          },
        );
        expectPixels(tops.slice(tops.findIndex((top) => top > 1)), 37);
        expect(app.feed.scrollTop / app.feed.scrollHeight).to.be.closeTo(index / 1e6, 0.03);
      }
      app.feed.scrollTop = 0;
      expectPixels(await nextPaint(() => app.top(million[0].key)), 0);
      app.feed.scrollTop = app.feed.scrollHeight / 2;
      await nextPaint();
      expect(app.indexOf(app.middle)).to.be.closeTo(500_000, 5000);
      await expectAtEnd(app, () => (app.feed.scrollTop = app.feed.scrollHeight));
      expect(app.renders.size).to.be.below(400);
    });

    it('take the usual changes without a key for every item', async () => {
      const app = new App({ way: 'renderItem', rows: million });
      let calls = 0;
      app.feed.itemKey = ({ key }) => (calls++, key);
      await expectAtEnd(app, () =>
        frameByFrame(
          () => {},
          () => app.append(messages(1)),
          () => app.prepend(messages(50)),
          () => app.set(app.rows.with(-1, message())),
          () => app.set(app.rows.slice(100)),
          () => app.set(app.rows.slice(100).concat(messages(5))),
          () => app.set(app.rows.with(400_000, message())),
          () => (app.feed.itemKey = ({ key }) => (calls++, key)),
        ),
      );
      expect(calls).to.be.below(400);
    });

    it('grow and stream without a look at every item', async () => {
      let reads = 0;
      const counting = (rows) => new Proxy(rows, { get: (_, name) => (reads++, rows[name]) });
      let rows = million.with(-100, message({ kind: 'sticky' }));
      const app = await openApp({ rows: counting(rows) });
      const changes = [
        () => rows.concat(messages(1)),
        () => rows.with(-1, { ...rows.at(-1), height: 200 }),
        () => messages(50).concat(rows),
      ];
      reads = 0;
      await expectAtEnd(app, () =>
        frameByFrame(changes.map((change) => () => app.set(counting((rows = change()))))),
      );
      expect(reads).to.be.within(1, 5000);
    });

    it('take a token in the same update that drops the oldest and appends', async () => {
      const app = await openApp({ rows: million });
      const [grown, arrival] = [{ ...million.at(-1), height: 200 }, message({ height: 50 })];
      app.set([...million.slice(1, -1), grown, arrival]);
      await rest(app);
      expectPixels(app.top(arrival.key) - app.top(grown.key), 200);
      expect(app.feed.visibleKeys.slice(-2)).to.eql([grown.key, arrival.key]);
    });

    it('notice a far item that becomes the sticky one, or the target of a jump', async () => {
      const app = await openApp({ rows: million.with(-900, message({ kind: 'sticky' })) });
      const [heading, target] = [message({ kind: 'sticky' }), message()];
      app.set(app.rows.with(-500, heading));
      expectPixels(await nextPaint(() => app.top(heading.key)), 0);

      app.on('load-around', (event) => {
        const renewed = { ...app.rows.at(-1) };
        event.waitUntil(
          nextPaint().then(() => app.set(app.rows.with(5000, target).with(-1, renewed))),
        );
      });
      expect(await app.feed.scrollToItem(target.key)).to.be.true;
      expectPixels(app.top(target.key), 0);
    });
  },
  DATA,
);

inEveryMode(
  'items',
  (openApp) => {
    it('may be changed in place before they are assigned again', async () => {
      const app = await openApp();
      await app.readAt(100);
      await expectStill(app, app.middle, () =>
        frameByFrame(
          () => app.rows.unshift(...messages(5)) && app.set([...app.rows]),
          () => app.rows.splice(0, 9) && app.set(app.rows),
        ),
      );
      await app.feed.scrollToOldest();
      expectPixels(app.top(app.rows[0].key), 0);
    });

    it('count an arrival above a last separator that was never rendered', async () => {
      const rows = [...messages(2000), message({ kind: 'separator' })];
      const app = await openApp({ rows, attributes: { 'initial-key': rows[100].key } });
      await frameByFrame(() => app.set(rows.toSpliced(-1, 0, message())));
      expect(app.feed.unseenCount).to.equal(1);
    });
  },
  DATA,
);

describe('renderItem', () => {
  it('is called near the view only, and again only for a different object', async () => {
    const app = await open({ way: 'renderItem' });
    const changed = app.middle;
    await frameByFrame(
      () => app.append(messages(1)),
      () => app.grow(changed, 1),
    );
    expect(app.renders.size).to.be.below(40);
    expect([...app.renders].filter(([, count]) => count > 1)).to.eql([[changed, 2]]);
  });

  it('keeps the light DOM in reading order, and the focus through a reorder', async () => {
    const body = html`<input />`;
    const app = await open({ way: 'renderItem', rows: messages(8, { body }) });
    const input = app.element(app.rows[1].key).querySelector('input');
    input.focus();
    await frameByFrame(() => app.set(app.rows.toReversed()));
    const keys = [...app.feed.querySelectorAll('[data-key]')].map((row) => row.dataset.key);
    expect(keys).to.eql(app.rows.map(({ key }) => key));
    expect(document.activeElement === input).to.be.true;
  });

  it('may return components, which render a moment after they connect', async () => {
    customElements.define(
      'late-row',
      class extends LitElement {
        render = () => html`<div style="height: 70px"></div>`;
      },
    );
    const app = new App({
      way: 'renderItem',
      rows: messages(5000, { body: html`<late-row></late-row>` }),
    });
    await expectAtEnd(app, () =>
      frameByFrame(
        () => {},
        () => app.append(messages(1, { body: app.rows[0].body })),
      ),
    );
    const { key } = app.rows[2500];
    app.feed.scrollToItem(key, { block: 'end' });
    expectPixels(await paints(3, () => app.bottom(key)), 400);
    app.feed.scrollTop -= 300;
    expectPixels(await paints(3, () => app.top(app.beside(key, -5))), 400 - 6 * 70 + 300);
    expect(app.renders.size).to.be.below(120);
  });
});

describe('render-range', () => {
  const delays = {
    // As React does. On a busy machine a timer may wait for many frames.
    'a task': (draw) => nextTask().then(draw),
    'a frame': (draw) => requestAnimationFrame(() => requestAnimationFrame(draw)),
  };
  for (const [delay, answerRange] of Object.entries(delays)) {
    const openLate = async () => {
      const app = await open({ way: 'render-range', rows: messages(2000), answerRange });
      await app.feed.scrollToNewest();
      return app;
    };

    it(`answered ${delay} late, moves nothing that is visible`, async () => {
      const app = await openLate();
      const key = await app.readAt(1000, 10);
      await rest(app);
      await expectStill(app, key, async () => {
        await frameByFrame(
          () => app.prepend(messages(20)),
          () => app.set(app.rows.toSpliced(app.indexOf(key), 0, ...messages(3))),
        );
        await until(() => app.element(app.beside(key, -1)));
      });
      // Only from painted frames: until the next one, an answer may push the other rows about.
      let first = await nextPaint(() => app.visible()[0]);
      for (const step of times(8, 110)) {
        app.feed.scrollTop -= step;
        const frames = await paints(2, () => [app.top(first.key), app.visible()[0]]);
        expectPixels(
          frames.map(([top]) => top),
          first.top + step,
        );
        first = frames[1][1];
      }
    });

    it(`answered ${delay} late, keeps the rows last shown through leaps and jumps`, async () => {
      const app = await openLate();
      const key = await app.readAt(1000, 10);
      app.feed.scrollToItem(app.rows[200].key);
      expectPixels(await nextPaint(() => app.top(key)), -10);
      const leapTo = (share) => () => (app.feed.scrollTop = share * app.feed.scrollHeight);
      const scroll = () => (app.feed.scrollTop -= 700);
      const blanks = await during(
        () => app.blank(),
        async () => {
          await frameByFrame([0.5, 0.3, 0.9, 0.7].map(leapTo), times(6, scroll));
          await rest(app);
        },
      );
      expectPixels(blanks, 0, 'blank space');
      expect(app.feed.visibleKeys).to.include(app.middle);
    });

    it(`answered ${delay} late, paints a target and the end only in their places`, async () => {
      const app = await openLate();
      const gaps = await during(
        () => app.height - app.rendered().at(-1).bottom,
        () =>
          frameByFrame(
            times(4, () => app.append(messages(1))),
            times(4, () => {}),
          ),
      );
      expectPixels([...gaps, app.endGap()], 0);

      const { key } = app.rows[700];
      const bottoms = await during(
        () => app.bottom(key),
        () => app.feed.scrollToItem(key, { block: 'end' }),
      );
      expectPixels(bottoms.slice(bottoms.findIndex(Number.isFinite)), 400);
    });
  }

  it('is repeated for a late listener, and not otherwise', async () => {
    const app = await open({ way: 'render-range' });
    const ranges = app.on('render-range');
    await paints(5);
    expect(ranges).to.have.lengthOf(1);
    expect(ranges[0].keys).to.eql(app.rendered().map(({ key }) => key));
  });
});
