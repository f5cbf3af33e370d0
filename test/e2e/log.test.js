import { expect } from '@open-wc/testing';
import { click, wheel } from '../support/input.js';
import { expectAtEnd, expectCovered, expectStill } from './support/assertions.js';
import { openDemo } from './support/demo-page.js';
import { isAtEnd } from './support/view.js';

const CAP = 1000;

describe('the log viewer', () => {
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
