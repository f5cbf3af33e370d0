// What needs a window of its own, with the page as the scroller.
import { expect } from '@open-wc/testing';
import { expectPixels } from '../support/checks.js';
import { nextPaint } from '../support/paint.js';
import { expectAtEnd, expectCovered, expectStill } from './support/assertions.js';
import { openDemo } from './support/demo-page.js';
import { isAtEnd, isStill } from './support/view.js';

const PATH = '/test/e2e/support/long-page.html';

async function openMidway(...flags) {
  const page = await openDemo(
    PATH,
    flags.map((flag) => [flag, '']),
  );
  await page.until(({ rows }) => rows.length);
  await page.feed.scrollToItem(250);
  page.window.scrollBy(0, 10);
  return { page, place: await page.untilAtRest() };
}

const RETURNS = {
  'a reload': (page) => page.reload(),
  Back: (page) => page.leaveAndReturn(`${PATH}?elsewhere`),
};

for (const [name, comeBack] of Object.entries(RETURNS)) {
  describe(`a feed that scrolls with the page, after ${name}`, () => {
    /** The place that was left, and the frames from the first in which the page has scrolled. */
    async function returnTo(...flags) {
      const { page, place } = await openMidway(...flags);
      await comeBack(page);
      await page.until(({ scrollTop, rows }) => scrollTop > 0 && rows.length);
      await page.untilAtRest();
      const frames = page.takeFrames().filter(({ rows }) => rows.length);
      const scrolled = frames.slice(frames.findIndex(({ scrollTop }) => scrollTop > 0));
      expectCovered(frames);
      return { place, frames, scrolled };
    }

    for (const script of ['blocking', 'deferred']) {
      it(`stays at the offset that the browser restores (rows from a ${script} script)`, async () => {
        const { place, scrolled } = await returnTo('even', script);
        expectPixels(scrolled.at(-1).scrollTop, place.scrollTop, 'the offset');
        expectStill(scrolled, place);
      });
    }

    it('as a chat, stays either at its end or where the browser puts it', async () => {
      const { place, scrolled } = await returnTo('even', 'chat');
      const restored = scrolled.findIndex((view) => !isAtEnd(view));
      if (restored < 0) expectAtEnd(scrolled);
      else expectStill(scrolled.slice(restored), place);
    });

    for (const flags of [[], ['chat'], ['late']]) {
      it(`is where restorePosition says in every frame (${flags[0] ?? 'news'})`, async () => {
        const { place, frames } = await returnTo('saves', ...flags);
        expectStill(frames, place);
      });
    }
  });
}

describe('restorePosition() while the page loads', () => {
  it('leaves history.scrollRestoration to the page', async () => {
    const page = await openDemo(PATH, { restores: '' });
    await page.untilAtRest();
    const { history } = page.window;
    expect(history.scrollRestoration).to.equal('auto');
    history.scrollRestoration = 'manual';
    page.window.dispatchEvent(new Event('pointerdown'));
    expect(history.scrollRestoration).to.equal('manual');
  });
});

describe('a feed that scrolls with the page, as the view’s height changes', () => {
  /** Runs `act` while an address bar comes and goes, and resolves to the frames. */
  async function whileResizing(page, act) {
    let isActing = true;
    page.takeFrames();
    const acting = act().finally(() => (isActing = false));
    const resize = async () => {
      for (let step = 0; isActing; step++) {
        page.setHeight(800 - 14 * Math.abs((step % 8) - 4));
        await nextPaint(undefined, page.window);
      }
    };
    await Promise.all([acting, resize()]);
    const frames = page.takeFrames();
    expect(new Set(frames.map(({ height }) => height)).size, 'heights').to.be.above(2);
    return frames;
  }

  for (const distance of [-500, 500]) {
    it(`moves by just the ${distance} px of the wheel, and of a smooth scroll`, async () => {
      const { page } = await openMidway('chat');
      const glide = () => page.window.scrollBy({ top: distance, behavior: 'smooth' });
      const frames = await whileResizing(page, async () => {
        for (const scroll of [undefined, glide]) {
          await page.scrollBy(distance, scroll);
          const arrival = await page.until(() => true);
          expect(isStill(arrival, await page.untilAtRest()), 'still afterwards').to.equal(true);
        }
      });
      expectCovered(frames);
    });
  }

  it('keeps following', async () => {
    const page = await openDemo(PATH, { chat: '' });
    await page.untilAtRest();
    let count = 0;
    expectAtEnd(await whileResizing(page, () => page.until(() => ++count > 16)));
    expect(page.feed.following).to.equal(true);
  });
});
