import { expect } from '@open-wc/testing';
import { App, message, messages, open, WAYS } from '../support/app.js';
import {
  during,
  expectAtEnd,
  expectPixels,
  expectStill,
  frameByFrame,
  rest,
  sleep,
  times,
  until,
  warningsOf,
} from '../support/checks.js';
import { press, wheel } from '../support/input.js';
import { nextPaint, paints } from '../support/paint.js';
import { addStyles } from '../support/styles.js';

const resize = (element, height) => () => (element.style.height = `${height}px`);

afterEach(() => scrollTo(0, 0));

for (const [scroller, way] of [
  ['page', 'children'],
  ['page', 'render-range'],
  ['ancestor', 'renderItem'],
]) {
  describe(`With scroller="${scroller}" (${way})`, () => {
    const mode = { scroller, way, banner: 150, footer: 1500 };
    const openApp = (options) => open({ ...mode, ...options });

    it('a chat opens with its end at the bottom of the view, and follows', async () => {
      const app = new App(mode);
      await expectAtEnd(app, () =>
        frameByFrame(
          () => {},
          times(3, () => app.append(messages(2))),
          times(3, () => app.grow(app.newest, 30)),
          resize(app.banner, 400),
        ),
      );
      expect(app.feed.offsetHeight).to.be.above(8000);
      expect(app.rendered().length).to.be.below(60);
    });

    it('an empty feed lets every scroll pass it by', async () => {
      const app = await openApp({ rows: [], banner: 1000 });
      const max = app.box.scrollHeight - app.box.clientHeight;
      for (const behavior of ['instant', 'smooth']) {
        for (const top of [max, 1020, 0, 900]) {
          app.box.scrollTo({ top, behavior });
          await until(() => Math.abs(app.box.scrollTop - top) <= 1);
          expectPixels(
            await during(
              () => app.box.scrollTop,
              () => rest(app),
            ),
            top,
          );
        }
      }
    });

    it('a news feed opens with no scroll, and follows with none', async () => {
      const app = await openApp({ newestFirst: true });
      const top = app.top(app.newest);
      const read = () => app.top(app.newest) + app.box.scrollTop * 1000;
      expectPixels(
        await during(read, () => frameByFrame(times(3, () => app.prepend(messages(2))))),
        top,
      );
      expect(app.feed.following).to.be.true;
      app.box.scrollTop = 1000;
      await nextPaint();
      await expectStill(app, app.middle, () => app.prepend(messages(5)));
      expect([app.feed.following, app.feed.unseenCount]).to.eql([false, 5]);
    });

    it('rows are still while a banner loads, grows and goes', async () => {
      const app = await openApp();
      const key = await app.readAt(100, 10);
      for (const settle of [() => {}, () => rest(app)]) {
        await settle();
        await expectStill(
          app,
          key,
          async () => {
            await frameByFrame(
              resize(app.banner, 700),
              () => {},
              () => app.banner.remove(),
              () => app.feed.before(app.banner),
              () => (resize(app.banner, 150)(), app.prepend(messages(9))),
            );
            await app.banner.animate({ height: '300px' }, 120).finished;
          },
          { scoredFor: 'content above the feed' },
        );
      }
    });

    it('the footer is still while the feed and the banner change above it', async () => {
      const app = await openApp({ attributes: { follow: 'off' } });
      app.box.scrollTop = app.box.scrollHeight - app.height - 100;
      await rest(app);
      await expectStill(
        app,
        () => app.footer,
        async () => {
          await frameByFrame(
            () => app.append(messages(20)),
            () => app.prepend(messages(20)),
            () => app.set(app.rows.slice(60)),
            resize(app.banner, 500),
            () => app.set(messages(50)),
          );
          await rest(app);
        },
      );
    });

    for (const [from, short, step] of [
      ['from the old end', 0, 30],
      ['past the old range', 20, 200],
    ]) {
      it(`a script that scrolls on after a pause, ${from}, moves the rows exactly`, async () => {
        const app = await openApp({ footer: 40 });
        app.feed.follow = 'off';
        const scrollBy = (delta) => () => (app.box.scrollTop += delta);
        scrollBy(-60 - short)();
        await rest(app);
        // Steps in frames running are all that tells of a smooth scroll.
        await frameByFrame(
          times(2, scrollBy(30)),
          () => app.set(app.rows.toSpliced(-1, 0, message({ height: 300 }))),
          () => {},
        );
        const { key, top } = app.visible().at(-3);
        scrollBy(step)();
        expectPixels(await paints(3, () => app.top(key)), top - step);
      });
    }

    it('the footer makes room for a new row by the next frame', async () => {
      const app = await openApp();
      app.box.scrollTop -= 20;
      await rest(app);
      app.append([message({ height: 150 })]);
      await nextPaint();
      expectPixels(await paints(3, () => app.edges(app.footer).top - app.bottom(app.newest)), 0);
    });

    it('a far feed renders only kept rows, and asks for its first page alone', async () => {
      const app = new App({
        ...mode,
        rows: [],
        banner: 4000,
        newestFirst: true,
        attributes: { 'has-older': '' },
      });
      const asked = app.on('load-older', (event) => event.waitUntil(app.append(messages(10))));
      await until(() => app.rows.length);
      await sleep(300);
      expect([asked.length, app.near().length, app.box.scrollTop]).to.eql([1, 0, 0]);
      app.box.scrollTop = 3900;
      expectPixels(await nextPaint(() => app.blank()), 0);
      await until(() => asked.length > 2);
    });

    it('the wheel moves the rows exactly, and returning to the end follows', async () => {
      const app = await openApp();
      const { key, top } = app.visible()[0];
      const point = { x: 200, y: 200 };
      await wheel(point, -120);
      await until(() => !app.feed.following);
      app.prepend(messages(30));
      await rest(app);
      expectPixels(app.top(key), top + 120);
      await wheel(point, 240);
      await rest(app);
      await expectAtEnd(
        app,
        () => app.append(messages(3)),
        () => app.endGap() - 120,
      );
    });
  });
}

describe('With the page as the scroller', () => {
  const onPage = (options) => open({ scroller: 'page', ...options });

  it('jumps, sticky rows and visibleKeys clear the scroll-padding', async () => {
    addStyles('html { scroll-padding-top: 80px }');
    const date = message({ kind: 'sticky', height: 20 });
    const app = await onPage({ rows: [date, ...messages(300)], banner: 100 });
    const { key } = app.rows[100];
    await app.feed.scrollToItem(key);
    expectPixels([app.top(key), app.top(date.key)], 80);
    expect(app.feed.visibleKeys[0]).to.equal(key);
    expectPixels(app.blank(), 0);
    const position = app.feed.getPosition();
    await app.feed.scrollToNewest();
    await app.feed.restorePosition(position);
    expectPixels(app.top(key), 80);
  });

  it('opening a chat does not take the reader from a feed above, and each holds its place', async () => {
    const first = await onPage({ newestFirst: true });
    const second = await onPage({ rows: [] });
    await expectStill(first, first.middle, () => second.set(messages(200)));
    const key = await second.readAt(100);
    await rest(second);
    await expectStill(
      second,
      key,
      async () => {
        await frameByFrame(
          () => first.append(messages(20)),
          () => (first.prepend(messages(9)), second.prepend(messages(9))),
          () => first.set(messages(30)),
        );
        await rest(second);
      },
      { scoredFor: 'content above the feed' },
    );
    await expectStill(first, await first.readAt(10), () => second.append(messages(50)));
  });

  it('leaves a restored offset alone', async () => {
    const app = new App({ scroller: 'page', newestFirst: true, rows: [], footer: 3000 });
    scrollTo(0, 1500);
    app.set(messages(300));
    expectPixels(await paints(3, () => scrollY), 1500);
    scrollTo(0, 6000);
    expectPixels(await paints(3, () => app.blank()), 0);
    await expectStill(app, app.middle, () => rest(app));
  });

  it('leaves Home and End to the page', async () => {
    const app = await onPage({ newestFirst: true, banner: 300, footer: 300, rows: messages(600) });
    app.feed.focus({ preventScroll: true });
    await press('End');
    await until(() => app.edges(app.footer).bottom < app.height + 1);
    await rest(app);
    await press('Home');
    await until(() => scrollY === 0);
    expectPixels(app.top(app.newest), app.edges(app.banner).bottom);
  });

  for (const [name, isByKey] of [
    ['stays at the end that End went to', true],
    ['lets a script step back from the end', false],
  ]) {
    it(`${name}, when the page has shrunk on the way`, async () => {
      const rows = [...messages(100, { height: 90.3 }), ...messages(200, { height: 60 })];
      const app = await onPage({ newestFirst: true, footer: 100, rows });
      await rest(app);
      // A double of a busy Chromium, whose two threads both clamp the offset.
      const max = () => app.box.scrollHeight - app.height;
      const stepTo = (offset) => () => scrollTo(0, offset());
      const before = max();
      if (isByKey)
        app.feed.dispatchEvent(new KeyboardEvent('keydown', { key: 'End', bubbles: true }));
      await frameByFrame([() => 2000, () => before * 0.8, max].map(stepTo));
      expect(max()).to.be.below(before - 100);
      scrollTo(0, max() - 30);
      const wayLeft = () => max() - scrollY;
      expectPixels(await during(wayLeft, () => rest(app)), isByKey ? 0 : 30);
    });
  }

  it('takes a million items, in a grid too', async () => {
    const app = await onPage({
      way: 'renderItem',
      rows: messages(1_000_000, { height: 40 }),
      banner: 100,
    });
    for (const columns of [1, 3]) {
      app.feed.columns = columns;
      const key = await app.readAt(600_000, 10);
      expectPixels(app.top(key), -10);
      await expectStill(app, key, () => rest(app));
    }
  });

  it('gives the page’s own resize observers no loop error', async () => {
    const app = new App({ scroller: 'page', footer: 1500 });
    const heights = [];
    const observer = new ResizeObserver(() => heights.push(app.frame.offsetHeight));
    observer.observe(app.frame);
    const grow = () =>
      (app.element(app.newest).firstElementChild.style.height = `${100 * ++lines}px`);
    let lines = 0;
    await expectAtEnd(app, () => frameByFrame(() => {}, times(5, grow)).then(() => rest(app)));
    observer.disconnect();
    expect(heights.at(-1) - heights[0]).to.be.above(300);
  });
});

describe('The scroller', () => {
  const ancestors = {
    fixed: 'position: fixed; top: 30px',
    absolute: 'position: absolute; top: 30px; padding-top: 10px',
    transformed: 'transform: scale(0.5); border: 4px solid',
  };
  for (const [name, style] of Object.entries(ancestors)) {
    it(`may be a ${name} ancestor`, async () => {
      const app = await open({ scroller: 'ancestor', style, banner: 50 });
      expectPixels(app.endGap(), 0);
      const key = await app.readAt(100, 10);
      expectPixels(app.top(key), -10);
      await expectStill(app, key, async () => {
        await frameByFrame(
          () => app.prepend(messages(20)),
          resize(app.box, 460),
          resize(app.box, 900),
          resize(app.box, 400),
        );
        await rest(app);
      });
    });
  }

  it('is found through a slot, and past a box that only clips', async () => {
    const app = await open();
    app.box = Object.assign(document.createElement('div'), {
      style: 'height: 300px; overflow: auto',
    });
    app.box.append(document.createElement('slot'));
    app.frame.attachShadow({ mode: 'open' }).append(app.box);
    const clip = app.frame.appendChild(
      Object.assign(document.createElement('div'), { style: 'overflow-x: hidden' }),
    );
    clip.append(app.feed);
    app.feed.scroller = 'ancestor';
    await expectAtEnd(app, () => app.append(messages(3)));
    expect(app.box.scrollTop).to.be.above(5000);
  });

  it('may be the body, and is the page if no ancestor scrolls', async () => {
    const app = await open({ scroller: 'page', attributes: { scroller: 'ancestor' } });
    // The frame's margin is all that follows the feed, so the view rests past that.
    const gap = () => app.endGap() - 20;
    expectPixels(gap(), 0);
    addStyles(
      'html { height: 100%; overflow: hidden } body { height: 500px; margin: 0; overflow: auto }',
    );
    app.feed.scroller = app.box = document.body;
    await expectAtEnd(app, () => app.append(messages(3)), gap);
  });

  it('must be an ancestor, or there is one warning and the default', async () => {
    const app = await open();
    const warnings = await warningsOf(() =>
      expectAtEnd(app, () =>
        frameByFrame(
          () => (app.feed.scroller = document.head),
          () => (app.feed.autoHeight = false),
        ),
      ),
    );
    expect(warnings).to.have.lengthOf(1);
    expect([warnings[0].includes('ancestor'), app.feed.clientHeight]).to.eql([true, 400]);
  });

  for (const way of WAYS) {
    it(`may change on a live feed, which keeps the place (${way})`, async () => {
      const app = await open({ way, style: 'max-height: 300px' });
      const key = await app.readAt(100, 10);
      const use = (scroller, autoHeight) => () => {
        Object.assign(app.feed, { scroller, autoHeight });
        app.box = scroller === 'page' ? document.scrollingElement : app.feed;
      };
      await expectStill(app, key, () =>
        frameByFrame(use('page'), use('self'), use('self', true), use('page', true), use('self')),
      );
    });
  }
});

for (const scroller of ['page', 'ancestor']) {
  describe(`At the scroller’s end, a banner that shrinks (${scroller})`, () => {
    it('adds nothing to a scroll in the next frame', async () => {
      const app = await open({ scroller, banner: 40, footer: 40 });
      await rest(app);
      // Just after a pass that has written no offset, only the banner's size tells of its change.
      await frameByFrame(() => (app.feed.overscan = 300));
      const key = app.middle;
      const top = app.top(key);
      await frameByFrame(resize(app.banner, 20), () => (app.box.scrollTop -= 60));
      expectPixels(await paints(3, () => app.top(key)), top + 60);
    });
  });
}
