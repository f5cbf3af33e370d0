import { expect } from '@open-wc/testing';
import { click, press } from '../support/input.js';
import { watchPaints } from '../support/paint.js';
import { write } from './support/chat.js';
import { openDemo } from './support/demo-page.js';
import { TOLERANCE } from './support/view.js';

describe('the assistant page', () => {
  it('opens at the end of a long conversation, and goes to any turn by the rail', async () => {
    const page = await openDemo('/demo/assistant/index.html');
    const rail = page.find('chat-scroller-rail');
    await page.until(() => rail.current === 'question-13');
    await click(rail.shadowRoot.querySelectorAll('[part~="tick"]')[3]);
    await page.until(() => page.feed.visibleKeys[0] === 'question-3');
    expect(rail.current).to.equal('question-3');
  });

  it('goes to the previous and the next question by keys, from the composer', async () => {
    const page = await openDemo('/demo/assistant/index.html');
    const rail = page.find('chat-scroller-rail');
    await page.feed.scrollToItem('question-5');
    await page.click('.composer textarea');
    for (const [key, turn] of [
      ['ArrowUp', 4],
      ['ArrowUp', 3],
      ['ArrowDown', 4],
    ]) {
      await press(`Alt+${key}`);
      await page.until(() => rail.current === `question-${turn}`);
    }
  });

  it('holds the question at the top while its answer streams in and outgrows the view', async () => {
    const page = await openDemo('/demo/assistant/index.html');
    const box = (selector) => page.find(selector).getBoundingClientRect();
    const margin = parseFloat(getComputedStyle(page.feed).scrollPaddingTop);
    const offset = () => box('[data-key="question-1"]').top - box('chat-scroller').top - margin;
    const answerEnd = () => box('[data-key="answer-1"]').bottom;
    page.window.frameElement.style.height = '520px';

    page.find('[name="clear"]').click();
    await page.until(() => page.shows('[slot="empty"]'));
    await page.click('[slot="empty"] button');
    await page.until(() => page.find('.answer') && !page.find('.streaming'));
    await write(page.find('.composer textarea'), 'And a plan?');
    await page.until(() => Math.abs(offset()) <= TOLERANCE);

    const watcher = watchPaints(offset, page.window);
    await page.until(() => answerEnd() > box('.composer').top);
    await page.until(() => !page.find('.streaming'));
    const offsets = await watcher.stop();
    const drift = Math.max(...offsets.map(Math.abs));
    console.log(`The question moved at most ${drift} px in ${offsets.length} frames of streaming.`);
    expect(drift).to.be.at.most(TOLERANCE);

    await click(page.part('jump'));
    await page.until(() => page.feed.following && answerEnd() <= box('.composer').top);
  });
});
