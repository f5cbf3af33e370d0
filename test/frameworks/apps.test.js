import { expect } from '@open-wc/testing';
import { write } from '../e2e/support/chat.js';
import {
  expectAtEnd,
  expectCovered,
  expectEveryFrame,
  expectStill,
} from '../e2e/support/assertions.js';
import { isAtEnd, isVisible, range, rowIn } from '../e2e/support/view.js';
import { expectPixels, rest } from '../support/checks.js';
import { wheel } from '../support/input.js';
import { nextPaint, paints, watchPaints } from '../support/paint.js';
import {
  failOnComplaints,
  loadedKeys,
  openExample,
  openView,
  pageAt,
  record,
} from './support/example-page.js';

const NEWEST = 1000;
const REPLY = NEWEST + 2;
const FIRST_UNREAD = 5500;
const WHEEL_DISTANCE = 600;

const hasRows = ({ rows }) => rows.length > 0;
const replyOf = (page) => page.find(`[data-key="${REPLY}"]`)?.textContent ?? '';
const untilReplied = (page) => page.until(() => replyOf(page).includes('That is all.'));

async function openChat(framework) {
  const page = await openExample(framework);
  await page.untilAtRest();
  return page;
}

async function openReleases(page) {
  await openView(page, 'Releases');
  await page.until((view) => isVisible(view, FIRST_UNREAD));
  await page.untilAtRest();
}

/** Resolves to the `detail` of a `load-older` that is now pending. */
async function startLoad({ feed }) {
  const asked = new Promise((resolve) => {
    const hold = (event) => {
      // However slow the machine, the request is still pending when the test goes on.
      event.waitUntil(new Promise(() => {}));
      resolve(event);
    };
    feed.addEventListener('load-older', hold, { once: true });
  });
  feed.scrollToOldest();
  const { detail } = await asked;
  await nextPaint();
  return detail;
}

/** Clicks by script, because real input would take longer than the pending load. */
const leaveFor = (page, index) => page.find(`nav button:nth-child(${index})`).click();

for (const framework of ['vue', 'react', 'svelte', 'angular']) {
  describe(`the ${framework} example`, () => {
    let page;

    failOnComplaints();
    beforeEach(async () => (page = await openChat(framework)));

    it('opens at the newest message, and holds still as older pages arrive', async () => {
      expectAtEnd(page.takeFrames().filter(hasRows));
      const asked = record(page.feed, 'load-older');
      for (let count = 0; count < 2; count++) {
        const frames = await pageAt(page, 'older');
        expectStill(frames);
        expectCovered(frames);
      }
      expect(asked.map(({ key }) => key)).to.eql(['951', '901']);
      expect(loadedKeys(page)).to.eql(range(851, NEWEST));
    });

    it('follows a sent message and its streamed reply', async () => {
      page.takeFrames();
      await write(page.find('input'), 'Hi');
      const last = await untilReplied(page);
      expectAtEnd(page.takeFrames());
      expect(last.visible.at(-1).key).to.equal(REPLY);
    });

    it('holds still above a reply that is streaming', async () => {
      page.find('input').value = 'Hi';
      page.find('input').dispatchEvent(new Event('input'));
      page.find('form').requestSubmit();
      await page.until((view) => isVisible(view, REPLY));
      page.feed.scrollTop -= 30;
      page.takeFrames();
      await untilReplied(page);
      expectStill(page.takeFrames());
      expect(page.feed.following).to.be.false;
    });

    it('switches to a room at its first unread message, pages on and goes to the newest', async () => {
      page.takeFrames();
      await openReleases(page);
      const inReleases = page.takeFrames().filter(({ rows }) => !(rows[0]?.key <= NEWEST));
      expectPixels(
        inReleases.map((view) => rowIn(view, FIRST_UNREAD)?.top),
        0,
      );

      expectStill(await pageAt(page, 'newer'));
      const keys = loadedKeys(page);
      expect(keys).to.eql(range(keys[0], keys.at(-1)));

      expect(await page.feed.scrollToNewest()).to.be.true;
      await page.untilAtRest();
      const atNewest = page.takeFrames().filter(({ rows }) => !(rows[0]?.key <= keys.at(-1)));
      expectEveryFrame(atNewest, (view) => isAtEnd(view) && isVisible(view, 6000), 'at the newest');
    });

    it('aborts a pending load on a switch, and keeps its page out of the next room', async () => {
      const { signal } = await startLoad(page);
      leaveFor(page, 2);
      await page.until((view) => isVisible(view, FIRST_UNREAD));
      expect(signal.aborted).to.be.true;
      await pageAt(page, 'newer');
      expect(Math.min(...loadedKeys(page))).to.be.above(NEWEST);
    });

    it('aborts a pending load when it is unmounted', async () => {
      const { feed } = page;
      const { signal } = await startLoad(page);
      leaveFor(page, 3);
      await page.until(() => !feed.isConnected);
      expect(signal.aborted).to.be.true;
    });

    describe('with 100,000 items', () => {
      /** The top of a row's box, and its bottom from the bottom of the feed, if it has one. */
      function placeOf(key) {
        const row = page.find(`[data-key="${key}"]`);
        if (!row?.checkVisibility({ visibilityProperty: true })) return undefined;
        const { feed } = page;
        const origin = feed.getBoundingClientRect().top + feed.clientTop;
        const { top, bottom } = row.getBoundingClientRect();
        return { top: top - origin, bottom: bottom - origin - feed.clientHeight };
      }

      async function placesDuring(key, act) {
        const watch = watchPaints(() => placeOf(key), page.window);
        await act();
        await page.until(() => placeOf(key));
        await paints(10);
        return (await watch.stop()).filter(Boolean);
      }

      it('opens at the newest, jumps far, scrolls exactly, and renders only what is near', async () => {
        const opening = await placesDuring(100_000, () => openView(page, 'Archive'));
        expectPixels(
          opening.map(({ bottom }) => bottom),
          0,
          'the last row’s bottom',
        );

        const arrival = await placesDuring(41_000, () => page.feed.scrollToItem(41_000));
        expectPixels(
          arrival.map(({ top }) => top),
          0,
          'the target’s top',
        );
        expect(page.find('[data-key="41000"]').textContent).to.include('no. 41000');

        const scrolled = await placesDuring(41_000, async () => {
          await wheel(page.feed, -WHEEL_DISTANCE);
          await rest(page);
        });
        const steps = scrolled.slice(1).map(({ top }, index) => top - scrolled[index].top);
        expect(Math.min(...steps), 'a step backward').to.be.at.least(-1);
        expectPixels(scrolled.at(-1).top, WHEEL_DISTANCE, 'the target’s top after the wheel');
        expect(page.feed.children.length).to.be.below(100);
      });

      it('asks for no range while nothing changes', async () => {
        await placesDuring(100_000, () => openView(page, 'Archive'));
        const ranges = record(page.feed, 'render-range');
        await paints(10);
        ranges.length = 0;
        await paints(20);
        expect(ranges.length).to.equal(0);
      });
    });
  });
}

for (const framework of ['vue', 'react', 'svelte']) {
  describe(`the bare tag in the ${framework} example`, () => {
    failOnComplaints();

    it('holds still as an older page arrives', async () => {
      const page = await openChat(framework);
      await openView(page, 'Transcript');
      await page.until(() => page.feed.ariaLabel === 'Transcript');
      await page.untilAtRest();
      expectStill(await pageAt(page, 'older'));
      expect(loadedKeys(page)).to.eql(range(901, NEWEST));
    });
  });
}

describe('KeepAlive in the vue example', () => {
  failOnComplaints();

  it('brings a room back at the same place, after messages arrived in it', async () => {
    const page = await openChat('vue');
    const { feed } = page;
    await write(page.find('input'), 'Hi');
    await feed.scrollToItem(980, { offset: 17 });
    const before = await page.untilAtRest();
    await openReleases(page);
    await page.until(() => feed.textContent.includes('That is all.'));
    page.takeFrames();

    await openView(page, 'General');
    await page.until(() => page.feed === feed);
    await page.untilAtRest();
    expectStill(
      page.takeFrames().filter((view) => !isVisible(view, FIRST_UNREAD)),
      before,
    );
    expectStill(await pageAt(page, 'older'));
  });
});
