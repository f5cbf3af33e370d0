import { expect } from '@open-wc/testing';
import { engine } from '../support/engine.js';
import { touchEnd, touchMove, touchStart, wheel } from '../support/input.js';
import { expectCovered } from './support/assertions.js';
import { openDemo } from './support/demo-page.js';
import { isVisible, range } from './support/view.js';

const GAP = 12;

describe('the blog page', function () {
  this.timeout(60_000);

  const openBlog = (controls) => openDemo('/demo/blog/index.html', { delay: 0, ...controls });
  const postCount = (page) => page.feed.querySelectorAll('article').length;
  const outcomes = (page) =>
    page.requests
      .filter(({ path }) => path === '/api/posts')
      .map(({ query, status }) => `${query._page}: ${status}`);

  async function readUntil(page, isDone) {
    for (let view = await page.untilAtRest(); !isDone(view); view = await page.untilAtRest()) {
      await wheel(page.feed, 640);
    }
  }

  const isInView = (page, selector) => () =>
    page.shows(selector) &&
    page.find(selector).getBoundingClientRect().bottom <= page.feed.getBoundingClientRect().bottom;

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
    await page.click('#refresh');
    await page.until(() => !stale.isConnected);
    await wheel(page.feed, -2000);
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
    const succeeded = (first, last) => range(first, last).map((number) => `${number}: 200`);
    const beforeRefresh = ['1: 503', '1: 200', '2: aborted'];
    expect(outcomes(page)).to.eql([
      ...beforeRefresh,
      ...succeeded(1, 4),
      '5: 503',
      ...succeeded(5, 10),
    ]);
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
    await page.scrollBy(page.feed.scrollHeight - page.feed.clientHeight - 400);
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
    await touchStart({ x: 300, y: 200 });
    for (const y of [240, 320, 400, 480]) await touchMove({ x: 300, y });
    await touchEnd();
    await page.until((view) => !stale.isConnected && isVisible(view, 1));
    expect(outcomes(page)).to.eql(['1: 200', '1: 200']);
  });
});
