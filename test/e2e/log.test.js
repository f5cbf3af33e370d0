import { expect } from '@open-wc/testing';
import { highlighted } from '../support/highlights.js';
import { click, type, wheel } from '../support/input.js';
import { expectAtEnd, expectCovered, expectStill } from './support/assertions.js';
import { openDemo } from './support/demo-page.js';
import { isAtEnd } from './support/view.js';

const CAP = 1000;

describe('the log viewer', () => {
  it('searches by case, by whole word and by expression', async () => {
    const page = await openDemo('/demo/log/index.html');
    const search = page.find('chat-scroller-search');
    const current = () => highlighted('current', page.window).join();
    await page.until(() => page.feed.items.length > 100);
    page.set('rate', 0);
    await click(search);
    await type('ge');
    await page.until(() => search.query === 'ge' && current());
    await page.click('[name="wholeWord"]');
    await page.until(() => !search.searching && !search.count);
    search.query = 'get';
    await page.until(() => current() === 'GET');
    await page.click('[name="matchCase"]');
    await page.until(() => !search.searching && !search.count);
    await page.click('[name="expression"]');
    search.query = '^7 \\w+ GET';
    await page.until((view) => search.count === 1 && view.visible.some(({ key }) => key === 7));
    expect(current()).to.match(/^7 (info|warn|error) GET$/);
  });

  it('follows a capped log, pauses when the reader scrolls up, and catches up', async () => {
    const page = await openDemo('/demo/log/index.html', { cap: CAP });
    const newestLine = ({ visible }) => visible.at(-1)?.key;
    const status = () => page.find('#following').textContent;

    await page.until((view) => newestLine(view) > 100);
    page.takeFrames();
    await page.until((view) => newestLine(view) > 3 * CAP && page.feed.items.length <= CAP);
    const following = page.takeFrames();
    expectAtEnd(following);
    expect(status()).to.equal('Following');

    await wheel(page.feed, -200);
    await page.until(() => status() === 'Paused');
    const paused = await page.untilAtRest();
    page.takeFrames();
    await page.until(() => page.feed.hasNewer);
    await page.untilAtRest();
    const resting = page.takeFrames();
    expectStill(resting, paused);
    expect(page.feed.items.length).to.be.at.most(CAP);

    await click(page.part('jump'));
    await page.until((view) => status() === 'Following' && isAtEnd(view));
    page.takeFrames();
    const last = await page.until((view) => newestLine(view) > newestLine(paused) + 2 * CAP);
    const resumed = page.takeFrames();
    expectAtEnd(resumed);
    expectCovered([...following, ...resting, ...resumed]);
    console.log(
      `${newestLine(last)} lines through a cap of ${CAP}: at the end in`,
      `${following.length + resumed.length} frames, and still in ${resting.length}.`,
    );
  });
});
