import { expect } from '@open-wc/testing';
import { expectPixels } from '../support/checks.js';
import { engine } from '../support/engine.js';
import { click, press, touchEnd, touchMove, touchStart, wheel } from '../support/input.js';
import { watchPaints } from '../support/paint.js';
import { expectCovered, expectEveryFrame, expectStill } from './support/assertions.js';
import { violations } from './support/axe.js';
import { write } from './support/chat.js';
import { openDemo } from './support/demo-page.js';
import { isVisible, range } from './support/view.js';

const GAP = 12;

const openBlog = (controls) => openDemo('/demo/blog/index.html', { delay: 0, ...controls });
const boxOf = (page, selector) => page.find(selector).getBoundingClientRect();

describe('the blog page', () => {
  const postCount = (page) => page.feed.querySelectorAll('article').length;
  const outcomes = (page) =>
    page.requests
      .filter(({ path }) => path === '/api/posts')
      .map(({ query, status }) => `${query._page}: ${status}`);

  async function readUntil(page, isDone) {
    for (let view = await page.untilAtRest(); !isDone(view); view = await page.untilAtRest()) {
      await page.wheel(640);
    }
  }

  const isInView = (page, selector) => () =>
    page.shows(selector) && boxOf(page, selector).bottom <= page.window.innerHeight;

  it('reads 100 posts in order through a failed first page, a refresh and a failed later page', async () => {
    const page = await openBlog({ fail: true });
    await page.until(() => page.shows('[slot="error"]'));
    page.set('fail', false);
    await page.click('[slot="error"] [data-retry]');
    await page.until((view) => isVisible(view, 1));

    page.set('delay', 60_000);
    await readUntil(page, () => page.feed.olderState === 'loading');
    expect(page.shows('.skeleton')).to.equal(true);
    page.set('delay', 0);
    const stale = page.find('article');
    await page.click('[name="refresh"]');
    await page.until(() => !stale.isConnected);
    await page.wheel(-2000);
    await page.until((view) => isVisible(view, 1));
    await page.untilAtRest();
    page.takeFrames();

    await readUntil(page, () => postCount(page) === 40);
    page.set('fail', true);
    await readUntil(page, isInView(page, '[slot="older-error"]'));
    page.set('fail', false);
    await page.click('[slot="older-error"] [data-retry]');
    await readUntil(page, isInView(page, '[slot="older-end"]'));

    const frames = page.takeFrames();
    const read = new Set(frames.flatMap(({ visible }) => visible.map(({ key }) => key)));
    console.log(
      `${read.size} posts in ${frames.length} frames. Pages ${outcomes(page).join(', ')}`,
    );
    expect([...read]).to.eql(range(1, 100));
    expectCovered(frames, GAP);
    await readUntil(page, isInView(page, 'footer a'));
    await page.click('footer a');
    await page.until((view) => view.scrollTop === 0 && isVisible(view, 1));
    const succeeded = (first, last) => range(first, last).map((number) => `${number}: 200`);
    const beforeRefresh = ['1: 503', '1: 200', '2: aborted'];
    expect(outcomes(page)).to.eql([
      ...beforeRefresh,
      ...succeeded(1, 4),
      '5: 503',
      ...succeeded(5, 10),
    ]);
  });

  it('opens at its banner, and keeps jumps and the jump button clear of its sticky header', async () => {
    const page = await openBlog();
    await page.untilAtRest();
    expectEveryFrame(page.takeFrames(), ({ scrollTop }) => !scrollTop, 'at the top');
    await page.feed.scrollToItem(5);
    const header = boxOf(page, 'header');
    expectPixels([header.top, boxOf(page, '[data-key="5"]').top - header.bottom], 0);
    expect(page.feed.visibleKeys[0]).to.equal('5');
    await page.until(() => page.part('jump'));
    expect(page.part('jump').getBoundingClientRect().top).to.be.above(header.bottom);
    await click(page.part('jump'));
    await page.until(() => page.feed.following && boxOf(page, 'article').top >= header.bottom);
  });

  it('spins while the first page loads, and says when there are no posts', async () => {
    const page = await openBlog({ delay: 60_000 });
    await page.until(() => page.part('spinner') && outcomes(page).length);
    page.set('delay', 0);
    page.set('status', 'draft');
    await page.until(() => page.shows('[slot="empty"]') && !page.part('spinner'));
    expect(outcomes(page)).to.eql(['1: aborted', '1: 200']);
  });

  it('loads when the threshold that the visitor picks is reached', async () => {
    const page = await openBlog({ threshold: '0' });
    await page.untilAtRest();
    await page.scrollBy(Math.round(boxOf(page, 'main').bottom) - page.window.innerHeight - 400);
    await page.untilAtRest();
    expect(outcomes(page)).to.eql(['1: 200']);
    page.set('threshold', '3items');
    await page.until(() => postCount(page) === 20);
  });

  // Touch input needs the DevTools protocol, which only Chromium has.
  (engine === 'chromium' ? it : it.skip)('refreshes on a pull', async () => {
    const page = await openBlog();
    await page.untilAtRest();
    const stale = page.find('article');
    await touchStart({ x: 300, y: 400 });
    for (const y of [440, 520, 600, 680]) await touchMove({ x: 300, y });
    await touchEnd();
    await page.until((view) => !stale.isConnected && isVisible(view, 1));
    expect(outcomes(page)).to.eql(['1: 200', '1: 200']);
  });
});

describe('the chat widget on the blog page', () => {
  const MAX_HEIGHT = 384;

  async function openWidget() {
    const page = await openBlog();
    await page.untilAtRest();
    await page.scrollBy(300);
    await page.click('.launcher');
    await page.until(() => page.shows('.bubble'));
    page.takeFrames();
    return { page, chat: page.find('.widget chat-scroller') };
  }

  it('grows with its messages and then scrolls, while its composer and the posts are still', async () => {
    const { page, chat } = await openWidget();
    const newest = () => chat.querySelector('.bubble:last-of-type').getBoundingClientRect();
    const read = () => ({
      height: chat.offsetHeight,
      composer: boxOf(page, '.composer').top,
      newest: newest().bottom,
    });
    const watch = watchPaints(read, page.window);
    for (const [turn, question] of ['bus', 'water', 'rain', '<b>'].entries()) {
      await write(page.find('.composer input'), question);
      await page.until(() => chat.querySelectorAll('.bubble').length === 3 + 2 * turn);
    }
    const frames = await watch.stop();
    const heights = frames.map(({ height }) => height);
    expect(heights).to.eql(heights.toSorted((a, b) => a - b));
    expect(heights[0]).to.be.below(MAX_HEIGHT / 2);
    expectPixels(heights.at(-1), MAX_HEIGHT);
    for (const part of ['composer', 'newest']) {
      expectPixels(
        frames.map((frame) => frame[part]),
        frames[0][part],
        part,
      );
    }
    expect(frames[0].newest).to.be.at.most(frames[0].composer);
    expect(chat.textContent).to.include('last bus').and.include('<b>');

    await wheel(chat, -60);
    await page.until(() => !chat.following);
    expectPixels(read().composer, frames[0].composer);
    expectStill(page.takeFrames());
  });

  it('takes the focus, passes axe, and gives the focus back on Escape', async () => {
    const { page } = await openWidget();
    const hasFocus = (selector) => page.window.document.activeElement.matches(selector);
    expect(hasFocus('.composer input')).to.equal(true);
    expect(await violations(page.window)).to.equal('');
    await press('Escape');
    await page.until(() => !page.shows('.widget') && hasFocus('.launcher'));
  });
});
