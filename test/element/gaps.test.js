import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { listen, quiet } from '../support/announcements.js';
import { inEveryMode, message, messages, open as openPlain } from '../support/app.js';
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
import { click } from '../support/input.js';
import { nextPaint, paints } from '../support/paint.js';

const even = (count) => messages(count, { height: 40 });
const gapRow = (extra) => message({ kind: 'gap', height: 40, ...extra });
const forever = (event) => event.waitUntil(deferred().promise);

inEveryMode('A gap', (open, { create, way, newestFirst }) => {
  /** Rows are written oldest first here. */
  const ordered = (...rows) => (newestFirst ? rows.flat().reverse() : rows.flat());
  const signOf = (app, edge) => (edge === 'newer' ? app.newerSign : -app.newerSign);
  const addBeside = (app, { key }, edge, rows) =>
    app.set(app.rows.toSpliced(app.indexOf(key) + (signOf(app, edge) > 0), 0, ...rows));

  async function openWithGap(options, answer = forever) {
    const gap = gapRow();
    const app = await open({ rows: ordered(even(100), gap, even(100)), ...options });
    return { app, gap, asked: app.on('load-gap', answer) };
  }

  /** Puts the gap `distance` beyond the view, with the reader on that edge's side of it. */
  async function approach(app, { key }, edge, distance) {
    const sign = signOf(app, edge);
    const block = sign > 0 ? 'start' : 'end';
    await app.feed.scrollToItem(app.beside(key, sign), { block, offset: -distance });
    await paints(2);
  }

  for (const from of ['older', 'newer']) {
    it(`is asked for once from the ${from} side, before it is rendered`, async () => {
      const { app, gap, asked } = await openWithGap({ attributes: { overscan: 0 } });
      await approach(app, gap, from, 1200);
      expect(asked).to.be.empty;
      await approach(app, gap, from, 600);
      expect(app.top(gap.key)).to.be.NaN;
      const [{ signal, item, ...detail }] = asked;
      const [olderKey, newerKey] = [-1, 1].map((step) => app.beside(gap.key, step * app.newerSign));
      expect(detail).to.eql({ key: gap.key, olderKey, newerKey, from });
      expect(item).to.equal(way === 'children' ? app.element(gap.key) : gap);
      await approach(app, gap, from, -100);
      expect([asked.length, signal.aborted]).to.eql([1, false]);
      expect(app.feed.matches(':state(loading)')).to.be.true;
      expect(app.feed.visibleKeys).not.to.include(gap.key);
    });

    for (const columns of [1, 3]) {
      it(`holds the ${from} side through every change, in ${columns} column(s)`, async () => {
        const { app, gap, asked } = await openWithGap({ attributes: { columns } });
        await approach(app, gap, from, 0);
        app.feed.scrollTop -= 200 * signOf(app, from);
        await paints(2);
        expect(asked.at(-1).from).to.equal(from);
        expectPixels(app.element(gap.key).offsetWidth, app.feed.clientWidth, 'the width');
        const next = gapRow({ height: 60 });
        await expectStill(app, app.beside(gap.key, signOf(app, from)), () =>
          frameByFrame(
            () => app.grow(gap.key, 15),
            () => addBeside(app, gap, from, messages(1)),
            () => addBeside(app, gap, from === 'older' ? 'newer' : 'older', messages(30)),
            () => app.change(gap.key, next),
            () => app.set(app.rows.toSpliced(app.indexOf(next.key), 1, ...messages(60))),
          ),
        );
        expect(asked.at(-1).signal.aborted).to.be.true;
        expect(app.feed.matches(':state(loading)')).to.be.false;
      });
    }

    it(`holds the ${from} side when it scrolls into view as its answer comes`, async () => {
      const { app, gap } = await openWithGap();
      await approach(app, gap, from, 10);
      const sign = signOf(app, from);
      const key = app.beside(gap.key, 3 * sign);
      const top = app.top(key);
      app.feed.scrollTop -= 150 * sign;
      addBeside(app, gap, from, messages(3));
      expectPixels(await paints(3, () => app.top(key)), top + 150 * sign);
    });
  }

  it('holds the other side once the reader has gone past it', async () => {
    const { app, gap } = await openWithGap();
    await approach(app, gap, 'newer', 0);
    await frameByFrame(times(6, () => (app.feed.scrollTop -= 58 * app.newerSign)));
    await expectStill(app, app.beside(gap.key, -app.newerSign), () =>
      addBeside(app, gap, 'newer', messages(30)),
    );
  });

  it('holds the messages, and not itself, after a jump to it', async () => {
    const { app, gap, asked } = await openWithGap();
    await app.feed.scrollToItem(gap.key, { offset: 60 });
    const { from } = asked[0];
    expect(from).to.equal(newestFirst ? 'older' : 'newer');
    await expectStill(app, app.beside(gap.key, 1), () => addBeside(app, gap, from, messages(30)));
  });

  for (const [threshold, outside, inside] of [
    ['300px', 340, 280],
    ['3items', 170, 130],
    ['5%', 440, 360],
    ['0', 10, 0],
  ]) {
    it(`goes by a threshold of ${threshold}`, async () => {
      const attributes = { 'load-threshold': threshold };
      const { app, gap, asked } = await openWithGap({ attributes });
      await approach(app, gap, 'newer', outside);
      expect(asked).to.be.empty;
      await approach(app, gap, 'newer', inside);
      expect(asked).to.have.length(1);
    });
  }

  it('is filled page by page above a followed end', async () => {
    const app = await open();
    const gap = gapRow();
    const asked = app.on('load-gap', (event) => {
      const answer = () =>
        asked.length < 3 ? addBeside(app, gap, 'newer', even(2)) : app.remove(gap.key);
      event.waitUntil(sleep(30).then(answer));
    });
    await expectAtEnd(app, async () => {
      app.addNewer(ordered(gap, even(1)));
      await until(() => app.indexOf(gap.key) < 0);
    });
    expect(asked.map(({ from }) => from)).to.eql(['newer', 'newer', 'newer']);
    expect(new Set(asked.map(({ newerKey }) => newerKey)).size).to.equal(3);
    expect(asked.some(({ signal }) => signal.aborted)).to.be.false;
  });

  it('tells its answer from a live message in the same update', async () => {
    const gap = gapRow();
    const app = create({
      rows: ordered(even(100), gap, even(50)),
    });
    app.feed.initialKey = app.beside(gap.key, -12 * app.newerSign);
    const asked = app.on('load-gap', forever);
    await until(() => asked.length);
    const said = listen(app);
    const live = message();
    app.set(app.rows.toSpliced(app.indexOf(gap.key), 1, ...messages(5)));
    app.addNewer([live]);
    await quiet();
    const announcement = way === 'children' ? live.key : '1 new message';
    expect([app.feed.unseenCount, said]).to.eql([1, [announcement]]);
  });

  it('at the newest end does not follow its answer, and counts what comes after it', async () => {
    const gap = gapRow();
    const app = await open({ rows: ordered(even(100), gap) });
    const asked = app.on('load-gap', forever);
    await until(() => asked.length);
    expect(asked[0]).to.include({ from: 'older', newerKey: undefined });
    await expectStill(app, asked[0].olderKey, () =>
      frameByFrame(
        () => addBeside(app, gap, 'older', even(20)),
        () => app.addNewer(even(1)),
      ),
    );
    expect([app.feed.following, app.feed.unseenCount]).to.eql([false, 1]);
  });

  it('fails and is retried apart from other gaps', async () => {
    const gaps = times(2).map(() => gapRow({ body: html`<button data-retry>Retry</button>` }));
    const app = create({ rows: ordered(even(50), gaps[0], even(2), gaps[1], even(2)) });
    const error = new Error('down');
    const asked = app.on('load-gap', (event) => event.waitUntil(Promise.reject(error)));
    const errors = app.on('load-error');
    const counts = () => gaps.map((gap) => asked.filter(({ key }) => key === gap.key).length);
    await until(() => errors.length === 2);
    await sleep(300);
    expect(errors).to.eql(times(2, { request: 'load-gap', error }));
    expect([counts(), app.feed.olderState]).to.eql([[1, 1], 'done']);
    await click(app.element(gaps[0].key).querySelector('button'));
    await until(() => errors.length === 3);
    expect(counts()).to.eql([2, 1]);
    await app.feed.scrollToOldest();
    app.feed.retry();
    await until(() => errors.length === 5);
    expect(counts()).to.eql([3, 2]);
  });

  const enders = {
    'a reset': (app) => app.feed.reset(),
    'a refresh': (app) => app.feed.refresh(),
    'removal from the page': (app) => app.feed.remove(),
    'a trim': async (app) => {
      app.on('trim', ({ detail: { keys } }) => app.remove(...keys));
      await app.feed.scrollToNewest();
      app.feed.maxItems = 50;
    },
    'a jump to another list': (app) => {
      app.on('load-around', forever);
      app.feed.scrollToItem('elsewhere');
    },
  };
  for (const [name, end] of Object.entries(enders)) {
    it(`aborts on ${name}`, async () => {
      const { app, gap, asked } = await openWithGap();
      await approach(app, gap, 'newer', 100);
      expect(asked[0].signal.aborted).to.be.false;
      await end(app);
      await until(() => asked[0].signal.aborted);
    });
  }

  it('waits while the feed is hidden, and is repeated for a late listener', async () => {
    const app = await open({ rows: ordered(even(50), gapRow(), even(2)) });
    app.frame.hidden = true;
    const asked = app.on('load-gap');
    await paints(4);
    expect(asked).to.be.empty;
    app.frame.hidden = false;
    await until(() => asked.length);
    await paints(4);
    expect(asked).to.have.length(1);
  });
});

describe('A gap', () => {
  it('is asked for ever more slowly while its loads bring nothing', async () => {
    const app = await openPlain({ rows: [...even(50), gapRow(), ...even(2)] });
    const moments = [];
    app.on('load-gap', (event) => event.waitUntil(moments.push(performance.now())));
    await until(() => moments.length === 3);
    expect(moments[1] - moments[0]).to.be.at.least(249);
    expect(moments[2] - moments[1]).to.be.at.least(499);
  });

  it('in an outer scroller waits until its feed is in view, and holds the reader’s side', async () => {
    const gap = gapRow();
    const app = await openPlain({
      rows: [...even(7), gap, ...even(50)],
      attributes: { scroller: 'ancestor', follow: 'off', 'read-after': 0 },
      frameStyle: 'height: 400px; overflow: auto',
      style: 'height: auto; margin-top: 3000px',
    });
    const [asked, read] = [app.on('load-gap', forever), app.on('read')];
    await paints(4);
    expect([asked, read]).to.eql([[], []]);
    const { key } = app.rows[10];
    await app.feed.scrollToItem(key, { offset: 200 });
    await until(() => asked.length && read.length);
    expect(read[0].keys).to.include(key).and.have.length(9);
    const top = () => app.element(key).getBoundingClientRect().top;
    const before = top();
    app.set(app.rows.toSpliced(7, 1, ...messages(30)));
    expectPixels(await paints(3, top), before);
  });

  it('stops being one when its kind changes', async () => {
    const gap = gapRow();
    const app = await openPlain({ rows: [...even(50), gap, ...even(2)] });
    const asked = app.on('load-gap', forever);
    await until(() => asked.length);
    app.element(gap.key).dataset.kind = 'separator';
    await until(() => asked[0].signal.aborted);
    expect(await paints(3, () => asked.length)).to.eql([1, 1, 1]);
  });

  for (const threshold of ['20%', '300items']) {
    it(`is found among a million items within ${threshold}, with no search in each frame`, async () => {
      const app = await openPlain({
        way: 'renderItem',
        attributes: { 'load-threshold': threshold },
      });
      const { feed } = app;
      const asked = app.on('load-gap', forever);
      const gaps = [500_000, threshold === '20%' ? 900_000 : 999_800];
      let reads = 0;
      feed.itemKey = (index) => index;
      feed.itemKind = (index) => ++reads && gaps.includes(index) && 'gap';
      feed.renderItem = (index) => html`<div style="height: 40px">${index}</div>`;
      feed.items = Array.from({ length: 1e6 }, (_, index) => index);
      await until(() => asked.length);
      await frameByFrame(() => (feed.scrollTop -= 5));
      await nextPaint();
      reads = 0;
      await frameByFrame(times(10, () => (feed.scrollTop -= 5)));
      expect(asked.map(({ item }) => item)).to.eql([gaps[1]]);
      expect(reads).to.be.below(500);
    });
  }
});
