// What the element says about the view: visible keys, sticky dates and columns.
import { expect } from '@open-wc/testing';
import { inEveryMode, message, messages, open as openPlain } from '../support/app.js';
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
import { nextPaint, paints } from '../support/paint.js';

const keysOf = (rows) => rows.map(({ key }) => key);

inEveryMode('Visible keys', (open) => {
  it('are the messages in the uncovered view, reported once for each change', async () => {
    const rows = messages(200, { height: 50 }).with(
      103,
      message({ kind: 'separator', height: 50 }),
    );
    const app = await open({ rows, style: 'scroll-padding: 60px 0 90px' });
    const changes = app.on('visible-change');
    await app.feed.scrollToItem(rows[100].key);
    const scrollBy = (delta) => () => (app.feed.scrollTop += delta);
    await frameByFrame(scrollBy(10), scrollBy(10), () => {});
    const expected = [
      [100, 101, 102, 104],
      [100, 101, 102, 104, 105],
    ].map((indexes) => keysOf(indexes.map((index) => rows[index])));
    expect(changes.map(({ keys }) => keys)).to.eql(expected);
    expect(app.feed.visibleKeys).to.eql(expected[1]);
  });
});

describe('Visible keys', () => {
  it('are reported as none while the feed is hidden, and again when it shows', async () => {
    const app = await openPlain();
    const keys = keysOf(app.visible());
    const changes = app.on('visible-change');
    app.frame.hidden = true;
    await until(() => changes.length);
    await frameByFrame(() => (app.frame.hidden = false));
    expect(changes).to.eql([{ keys: [] }, { keys }]);
  });

  it('are reported in the next frame when a listener changes them', async () => {
    const app = await openPlain({ rows: messages(200, { height: 50 }) });
    const changes = app.on(
      'visible-change',
      () => changes.length === 1 && app.append(messages(1, { height: 50 })),
    );
    app.append(messages(1, { height: 50 }));
    expect(await paints(3, () => changes.length)).to.eql([1, 2, 2]);
    expect(changes[1].keys).to.eql(keysOf(app.visible()));
  });
});

inEveryMode('Sticky separators', (open) => {
  const date = () => message({ kind: 'sticky', height: 30 });

  it('show the one in force, from thousands of rows above, below the scroll-padding', async () => {
    const [first, second] = [date(), date()];
    const rows = [first, ...messages(3000), second, ...messages(3000)];
    const app = await open({ rows, style: 'padding: 10px; scroll-padding-top: 40px' });
    for (const [index, heading, other] of [
      [5900, second, first],
      [2900, first, second],
    ]) {
      app.feed.scrollToItem(rows[index].key);
      expectPixels(await paints(2, () => app.top(heading.key)), 40);
      expectPixels(app.top(rows[index].key), 40);
      expect(keysOf(app.visible())).to.not.include(other.key);
    }
  });

  for (const scroller of ['self', 'ancestor']) {
    it(`stay at the top as rows of the estimated height are rendered below (${scroller})`, async () => {
      const heading = date();
      const rows = [heading, ...messages(300, { height: heading.height })];
      const app = await open({ rows, scroller });
      await app.readAt(20);
      await app.feed.scrollToItem(rows[150].key);
      await rest(app);
      const scroll = () => (app.box.scrollTop += 20);
      const top = () => app.top(heading.key);
      expectPixels(await during(top, () => frameByFrame(times(4, scroll))), 0);
    });
  }

  for (const columns of [1, 3]) {
    it(`are pushed out by the next, in ${columns} columns`, async () => {
      const [first, second] = [date(), date()];
      const rows = [first, ...messages(100), second, ...messages(100)];
      const app = await open({ rows, attributes: { columns } });
      await app.feed.scrollToItem(second.key, { offset: 50 });
      const start = app.feed.scrollTop;
      for (const way of [10, 20, 30, 40, 55, 70]) {
        app.feed.scrollTop = start + way;
        // The offset goes to the nearest device pixel.
        const secondAt = 50 - (app.feed.scrollTop - start);
        const [one, two] = await nextPaint(() => [app.top(first.key), app.top(second.key)]);
        expectPixels(two, Math.max(0, secondAt));
        if (secondAt > 0) expectPixels(one, Math.min(0, secondAt - 30));
        else expect(one > -30).to.be.false;
      }
    });
  }
});

inEveryMode('Columns', (open, { newestFirst }) => {
  const grid = (rows, columns = 3) =>
    open({ rows, attributes: { columns }, style: '--chat-scroller-gap: 6px' });

  it('make lines as tall as their tallest tile, which a separator spans and restarts', async () => {
    const heights = [40, 70, 50, 30, 20, 45, 45];
    const rows = [
      ...heights.map((height, at) => message({ height, kind: at === 4 ? 'separator' : undefined })),
      ...messages(90),
    ];
    const app = await grid(rows);
    await app.feed.scrollToItem(rows[0].key);
    const boxes = rows.slice(0, 7).map(({ key }) => app.element(key).getBoundingClientRect());
    const width = app.feed.clientWidth;
    const third = (width + 6) / 3;
    [0, 0, 0, 76, 112, 138, 138].forEach((top, at) => expectPixels(app.top(rows[at].key), top));
    [0, 1, 2, 0, 0, 0, 1].forEach((column, at) =>
      expectPixels(boxes[at].left - boxes[0].left, column * third),
    );
    expectPixels(boxes[4].width, width);
  });

  it('keep the anchor at its height when a page arrives above or the count changes', async () => {
    const app = await grid(messages(3000));
    const key = await app.readAt(1500, 10);
    expect(app.rendered().length).to.be.below(150);
    await expectStill(app, key, () =>
      frameByFrame(
        () => app.prepend(messages(30)),
        () => app.prepend(messages(7)),
        [5, 2, 1, 4].map((columns) => () => (app.feed.columns = columns)),
      ),
    );
  });

  it('scroll one to one, with no blank frame', async () => {
    const app = await grid(messages(3000));
    await app.readAt(1500);
    const blanks = await during(
      () => app.blank(),
      async () => {
        for (const step of times(10, 150)) {
          const { key, top } = app.visible()[0];
          app.feed.scrollTop -= step;
          expectPixels(await nextPaint(() => app.top(key)), top + step);
        }
      },
    );
    // A short tile that ends above the view leaves only the gap uncovered.
    expect(Math.max(...blanks)).to.be.at.most(7);
  });

  it('follow and page', async () => {
    const app = await grid(messages(30, { height: 60 }));
    app.feed.hasOlder = true;
    const asked = app.on('load-older', (event) =>
      event.waitUntil(app.addOlder(messages(newestFirst ? 90 : 91, { height: 60 }))),
    );
    await expectAtEnd(app, () =>
      frameByFrame(times(5, () => app.addNewer(messages(1, { height: 60 })))),
    );
    expect(asked).to.have.lengthOf(1);
  });
});
