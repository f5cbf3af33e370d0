import { expect, fixture, oneEvent } from '@open-wc/testing';
import { until } from '../support/checks.js';
import { highlighted } from '../support/highlights.js';
import { click, press, type } from '../support/input.js';
import { violations } from './support/axe.js';
import { openDemo } from './support/demo-page.js';

const current = ({ window }) => highlighted('current', window);

describe('the companions in the full script', () => {
  it('search the chat on its server, and load the oldest result', async () => {
    const page = await openDemo('/index.html', { live: 0, delay: 0 });
    const search = page.find('chat-scroller-search');
    await page.untilAtRest();
    await click(search);
    await type('the');
    await page.until(() => search.query === 'the' && search.count > 1000);
    await press('Enter');
    await page.until(() => page.feed.visibleKeys.includes(search.results[0]));
    expect(String(current(page)[0]).toLowerCase()).to.equal('the');
    expect(await violations(page.window)).to.equal('');
  });

  it('pass axe with a label showing', async () => {
    const page = await openDemo('/demo/assistant/index.html');
    const rail = page.find('chat-scroller-rail');
    await page.until(() => rail.current);
    await click(rail.shadowRoot.querySelector('[part~="tick"]'));
    await page.until(() => rail.shadowRoot.querySelector('[part="label"]').checkVisibility());
    expect(await violations(page.window)).to.equal('');
  });

  it('work under a strict content security policy, loaded twice', async () => {
    const frame = await fixture('<iframe></iframe>');
    frame.src = '/test/support/strict-companions.html';
    await oneEvent(frame, 'load');
    const window = frame.contentWindow;
    await until(() => current({ window }).length === 1);
    expect(window.document.querySelector('chat-scroller-rail').current).to.equal('first');
    expect(window.problems).to.eql([]);
  });
});
