import { expect } from '@open-wc/testing';
import { press, type } from '../support/input.js';
import { paints } from '../support/paint.js';
import { expectAtEnd, expectCovered, expectStill } from './support/assertions.js';
import { write } from './support/chat.js';
import { openDemo } from './support/demo-page.js';
import { isVisible, readView, rowIn, TOLERANCE } from './support/view.js';

describe('the page of a million messages', () => {
  it('searches all of them, and wraps from the newest match to the oldest', async () => {
    const page = await openDemo('/demo/million/index.html');
    const search = page.find('chat-scroller-search');
    await page.click('chat-scroller-search');
    await type('the');
    await page.until(() => search.query === 'the' && !search.searching);
    expect(search.count).to.be.above(100_000);
    await press('Enter');
    await page.until(() => search.index === 0 && page.feed.visibleKeys[0] < 20);
  });

  it('opens at the last, jumps to any, and scrolls one to one from there', async () => {
    const page = await openDemo('/demo/million/index.html');
    const jumpTo = async (id) => {
      await page.click('#jump input');
      await press('Control+a');
      await press('Backspace');
      await write(page.find('#jump input'), String(id));
      await page.until((view) => isVisible(view, id));
      return page.untilAtRest();
    };

    expect(isVisible(await page.untilAtRest(), 1_000_000)).to.equal(true);
    expectAtEnd(page.takeFrames().filter(({ rows }) => rows.length));

    const middle = await jumpTo(424_242);
    const { top, bottom } = rowIn(middle, 424_242);
    expect((top + bottom) / 2).to.be.closeTo(middle.height / 2, TOLERANCE);
    expectStill(await paints(20, () => readView(page.feed), page.window), middle);
    await page.scrollBy(-120);
    await page.untilAtRest();
    expect((await jumpTo(1)).visible[0].key).to.equal(1);

    const frames = page.takeFrames();
    const rendered = Math.max(...frames.map(({ rows }) => rows.length));
    console.log(`At most ${rendered} of 1,000,000 rows were rendered in ${frames.length} frames.`);
    expectCovered(frames);
    expect(rendered).to.be.below(200);
  });
});
