import { expect } from '@open-wc/testing';
import { expectAtEnd, expectCovered, expectStill } from '../e2e/support/assertions.js';
import { isVisible, scrollerOf } from '../e2e/support/view.js';
import { mouseDown, mouseMove, mouseUp } from '../support/input.js';
import { failOnComplaints, openExample } from './support/example-page.js';

describe('Radix’s ScrollArea as the ancestor, built with the assistant example', () => {
  let page;

  failOnComplaints();
  beforeEach(async () => {
    page = await openExample('assistant', 'scroll-area.html');
    await page.untilAtRest();
  });

  async function show(first, last) {
    page.window.show(first, last);
    await page.until(() => page.feed.children.length === last - first + 1);
    await page.untilAtRest();
  }

  it('opens at the end, follows, and holds the place once the reader scrolls', async () => {
    await show(101, 405);
    expectAtEnd(page.takeFrames().filter(({ rows }) => rows.length));
    expect([page.feed.offsetWidth, scrollerOf(page.feed).scrollWidth]).to.eql([400, 400]);
    await page.scrollBy(-300);
    await page.untilAtRest();
    expectCovered(page.takeFrames());
    await show(1, 410);
    expectStill(page.takeFrames());
    expect(page.feed.unseenCount).to.equal(5);
  });

  it('goes to the oldest message as its thumb is dragged, with no blank frame', async () => {
    page.takeFrames();
    await mouseMove(page.find('#thumb'));
    await mouseDown();
    for (const y of [300, 200, 100, 2]) await mouseMove({ x: 402, y });
    await mouseUp();
    expect(isVisible(await page.untilAtRest(), 101)).to.equal(true);
    expectCovered(page.takeFrames());
  });
});
