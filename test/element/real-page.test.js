// An outer scroller among what UI kits put on a page.
import { expect } from '@open-wc/testing';
import { App, messages, open } from '../support/app.js';
import {
  expectAtEnd,
  expectPixels,
  expectStill,
  frameByFrame,
  rest,
  times,
  until,
  warningsOf,
} from '../support/checks.js';
import { wheel } from '../support/input.js';
import { nextPaint, paints } from '../support/paint.js';

const OVER_FEED = { x: 200, y: 200 };

beforeEach(() => (document.body.style.margin = '0'));
afterEach(() => {
  document.body.style.cssText = '';
  scrollTo(0, 0);
});

/** How many animation frames the element asks for while nothing happens. */
async function framesAtRest(app) {
  await rest(app);
  const { requestAnimationFrame } = window;
  let count = 0;
  window.requestAnimationFrame = (callback) => {
    count++;
    return requestAnimationFrame(callback);
  };
  await new Promise((resolve) => setTimeout(resolve, 200));
  window.requestAnimationFrame = requestAnimationFrame;
  return count;
}

for (const [scroller, way] of [
  ['page', 'children'],
  ['ancestor', 'renderItem'],
]) {
  describe(`A sticky composer after the feed (${scroller})`, () => {
    function create(options) {
      const app = new App({ scroller, way, footer: 80, frameStyle: 'margin: 0', ...options });
      app.footer.style.cssText += 'position: sticky; bottom: 0';
      const gap = () => app.edges(app.footer).top - app.bottom(app.newest);
      return { app, gap };
    }

    it('covers no row as the feed opens and follows, and as it grows', async () => {
      const { app, gap } = create();
      const resize = (height) => () => (app.footer.style.height = `${height}px`);
      await expectAtEnd(
        app,
        async () => {
          await frameByFrame(
            () => {},
            times(3, () => app.append(messages(2))),
            times(3, () => app.grow(app.newest, 30)),
          );
          for (const height of [140, 60]) {
            await rest(app);
            await frameByFrame(resize(height));
          }
          await rest(app);
        },
        gap,
      );
      expectPixels(app.box.scrollHeight - app.box.scrollTop, app.height);
    });

    it('covers no row of a feed that grows past the view', async () => {
      const { app, gap } = create({ rows: messages(2) });
      const send = () => app.append(messages(1));
      await expectAtEnd(app, () => frameByFrame(() => {}, times(20, send)), gap);
    });

    it('lets the reader stop anywhere, has the jump button above it, and is the end', async () => {
      const { app, gap } = create();
      await rest(app);
      await wheel(OVER_FEED, -120);
      await until(() => !app.feed.following);
      await rest(app);
      app.box.scrollTop += 70;
      await nextPaint();
      await expectStill(app, app.middle, () => frameByFrame(() => app.append(messages(3))));
      expect(app.edges(app.part('jump')).bottom).to.be.below(app.edges(app.footer).top);
      await app.feed.scrollToNewest();
      await expectAtEnd(app, () => {}, gap);
    });
  });
}

describe('A dialog that locks the page with a fixed body', () => {
  const lock = () => {
    const top = scrollY;
    document.body.style.cssText = `position: fixed; width: 100%; top: ${-top}px; margin: 0`;
    return () => {
      document.body.style.cssText = 'margin: 0';
      scrollTo(0, top);
    };
  };
  const openApp = (options) => {
    const attributes = { 'has-older': '' };
    return open({
      scroller: 'page',
      rows: messages(600),
      attributes,
      footer: 80,
      frameStyle: 'margin: 0',
      ...options,
    });
  };

  for (const newestFirst of [false, true]) {
    it(`moves nothing, loads nothing and starts no following (newest first: ${newestFirst})`, async () => {
      const app = await openApp({ newestFirst });
      const key = await app.readAt(300, 10);
      await rest(app);
      const events = ['load-older', 'follow-change'].map((type) => app.on(type));
      await expectStill(app, key, async () => {
        const unlock = lock();
        await paints(3);
        await frameByFrame(() => app.addOlder(messages(20)));
        await rest(app);
        unlock();
        await rest(app);
      });
      expect(events.flat()).to.eql([]);
    });
  }

  it('leaves a reader who follows at the end, with no work at rest', async () => {
    const app = await openApp();
    const gap = app.endGap();
    await expectAtEnd(
      app,
      async () => {
        const unlock = lock();
        await frameByFrame(
          () => {},
          times(3, () => app.append(messages(2))),
        );
        await rest(app);
        unlock();
        await rest(app);
      },
      () => app.endGap() - gap,
    );
    lock();
    expect(await framesAtRest(app)).to.equal(0);
  });
});

describe('In an ancestor with column-reverse', () => {
  const style = 'display: flex; flex-direction: column-reverse';

  it('the feed follows, holds the reader’s place, and does no work at rest', async () => {
    const app = await open({ scroller: 'ancestor', style, rows: messages(600) });
    await expectAtEnd(app, () => frameByFrame(times(3, () => app.append(messages(2)))));
    const key = await app.readAt(300, 10);
    expectPixels(app.top(key), -10);
    for (let round = 0; round < 2; round++) {
      await expectStill(
        app,
        key,
        async () => {
          await frameByFrame(
            times(2, () => app.append(messages(5))),
            () => app.prepend(messages(20)),
            () => app.set(app.rows.slice(0, -8)),
          );
          await rest(app);
        },
        { scoredFor: 'the feed, which grows upward here' },
      );
    }
    expect(await framesAtRest(app)).to.equal(0);
  });

  it('the wheel moves the rows exactly, and both ends can be reached', async () => {
    const app = await open({ scroller: 'ancestor', style, rows: messages(600) });
    const { key, top } = app.visible()[0];
    await wheel(OVER_FEED, -120);
    await until(() => !app.feed.following);
    await rest(app);
    expectPixels(app.top(key), top + 120);
    app.box.scrollTop = -1e6;
    expectPixels(await paints(2, () => app.top(app.oldest)), 0);
    await rest(app);
    await expectAtEnd(app, () => (app.box.scrollTop = 0));
  });
});

describe('A feed that hides its overflow', () => {
  it('warns once, and names the cause', async () => {
    const warnings = await warningsOf(async () => {
      const app = await open({ style: 'overflow-y: hidden' });
      await wheel(app.feed, -120);
    });
    expect(warnings).to.have.lengthOf(1);
    expect(warnings[0]).to.include('overflow-y: hidden');
  });

  it('does not warn in an outer scroller, or of the other axis', async () => {
    const warnings = await warningsOf(async () => {
      await open({ style: 'overflow-x: hidden' });
      await open({ scroller: 'ancestor' });
      await paints(2);
    });
    expect(warnings).to.eql([]);
  });
});
