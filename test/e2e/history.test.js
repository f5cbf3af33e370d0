import { expect } from '@open-wc/testing';
import { options } from '../support/engine.js';
import { click } from '../support/input.js';
import { expectAtEnd, expectCovered, expectEveryFrame, expectStill } from './support/assertions.js';
import { hasPictures, loadedIds, newestId, openChat, pagesAsked, source } from './support/chat.js';
import { isStill, isVisible, movement, range, rowIn, TOLERANCE } from './support/view.js';

const STEP = 540;
/** Each page repeats the same checks, so a quick run stops after a few. */
const MESSAGES_BACK = options.quick ? 300 : 2000;
const withRows = (views) => views.filter(({ visible }) => visible.length);

describe(`the chat’s history, on ${source}`, function () {
  this.timeout(300_000);

  /** Scrolls until `isDone(view)`, never further than what is loaded. Returns the distance. */
  async function scrollUntil(page, step, isDone) {
    const edge = step < 0 ? 0 : -1;
    const hasRoom = (view) =>
      page.feed[step < 0 ? 'olderState' : 'newerState'] !== 'loading' ||
      Math.abs(loadedIds(page).at(edge) - view.visible.at(edge).key) > 24;
    let distance = 0;
    while (!isDone(await page.until((view) => hasPictures(page)(view) && hasRoom(view)))) {
      await page.scrollBy(step);
      distance += Math.abs(step);
    }
    return distance;
  }

  it(`scrolls back through ${MESSAGES_BACK} messages while pages load and live messages arrive`, async () => {
    const page = await openChat({ delay: 50 });
    await page.until(hasPictures(page));
    const opening = withRows(page.takeFrames());
    expect(isVisible(opening[0], newestId), 'opens at the newest').to.equal(true);
    expectAtEnd(opening);

    await page.scrollBy(-STEP);
    await page.untilAtRest();
    page.set('live', 200);
    page.takeFrames();
    const scrolled = await scrollUntil(
      page,
      -STEP,
      ({ visible }) => visible[0].key <= newestId - MESSAGES_BACK,
    );
    await page.untilAtRest();

    const frames = page.takeFrames();
    const moved = frames.slice(1).reduce((sum, view, i) => sum + movement(frames[i], view), 0);
    const [asked, ids] = [pagesAsked(page), loadedIds(page)];
    console.log(
      `${source}: back ${newestId - frames.at(-1).visible[0].key} messages in ${frames.length} frames;`,
      `the wheel turned ${scrolled} px and the text moved ${moved.toFixed(1)} px;`,
      `${asked.length} requests for ${new Set(asked).size} pages; ${ids.at(-1) - newestId} live messages;`,
      `at most ${Math.max(...frames.map(({ rows }) => rows.length))} rendered`,
      `and ${Math.max(...frames.map(({ blank }) => blank)).toFixed(1)} px blank`,
    );
    expectCovered(frames);
    expect(moved).to.be.closeTo(scrolled, TOLERANCE);
    expect(asked).to.eql([...new Set(asked)]);
    expect(ids).to.eql(range(ids[0], ids.at(-1)));
    expect(page.feed.unseenCount).to.be.above(0);
  });

  it('opens at 5,000, pages both ways, jumps to 15,000, survives a reload and follows', async () => {
    const page = await openChat({ message: 5000, delay: 50, live: 200 });
    const all = [];
    const take = () => {
      const frames = page.takeFrames();
      all.push(...frames);
      return withRows(frames);
    };

    await page.untilAtRest();
    expectEveryFrame(take(), (view) => Math.abs(rowIn(view, 5000)?.top) <= TOLERANCE, 'at 5,000');

    await scrollUntil(page, -STEP, ({ visible }) => visible[0].key < 4900);
    await scrollUntil(page, STEP, ({ visible }) => visible[0].key > 5100);
    const beforeJump = await page.untilAtRest();
    take();

    page.find('chat-scroller-search').query = '#15000';
    await page.until((view) => isVisible(view, 15_000) && hasPictures(page)(view));
    await page.untilAtRest();
    const isNear = ({ visible }) => Math.abs(visible[0].key - 15_000) < 50;
    expectEveryFrame(
      take(),
      (view) => isStill(beforeJump, view) || isNear(view),
      'at either end of the jump',
    );

    await page.scrollBy(137);
    await page.until(hasPictures(page));
    const beforeReload = await page.untilAtRest();
    take();
    await page.reload();
    await page.until(hasPictures(page));
    const afterReload = await page.untilAtRest();
    expectStill(take(), beforeReload);

    await click(page.part('jump'));
    await page.until(({ visible }) => visible.at(-1).key > newestId);
    const isNewest = ({ visible }) => visible[0].key > newestId - 50;
    expectEveryFrame(
      take(),
      (view) => isStill(afterReload, view) || isNewest(view),
      'at either end of the return',
    );
    await page.until(({ visible }) => visible.at(-1).key > newestId + 12);
    expectAtEnd(take());

    expectCovered(all);
    const { key, y } = beforeReload.visible[0];
    console.log(
      `${source}: ${all.length} frames, none blank; message ${key} was at ${y.toFixed(2)} px`,
      `before the reload and at ${rowIn(afterReload, key).y.toFixed(2)} px after it`,
    );
  });
});
