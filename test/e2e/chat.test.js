import { expect } from '@open-wc/testing';
import { click, press, wheel } from '../support/input.js';
import { expectAtEnd, expectCovered, expectStill } from './support/assertions.js';
import { hasPictures, loadedIds, newestId, openChat, pagesAsked, write } from './support/chat.js';
import { isAtEnd, isVisible, range, rowIn, TOLERANCE } from './support/view.js';

const FIRST_UNREAD = 2881;

describe('the chat page', () => {
  const enter = (page, room) => page.click(`#rooms [value="${room}"]`);
  const offsetOf = (page, element) =>
    element.getBoundingClientRect().top - page.feed.getBoundingClientRect().top;

  async function openAtRest(controls) {
    const page = await openChat(controls);
    await page.until(hasPictures(page));
    await page.untilAtRest();
    return page;
  }

  it('opens at the unread divider, and counts down the messages that are read', async () => {
    const page = await openAtRest({ room: 'design' });
    const unread = () => Number(page.find('#rooms [value="design"] span').textContent);
    expect(pagesAsked(page)[0]).to.equal(`around=${FIRST_UNREAD}`);
    expect(offsetOf(page, page.find('.unread'))).to.be.closeTo(0, TOLERANCE);
    await page.until(() => unread() <= 3000 - FIRST_UNREAD);
    const before = unread();
    await page.scrollBy(400);
    await page.untilAtRest();
    // The last message in view may be less than half in it.
    await page.until(() => unread() <= 3001 - page.feed.visibleKeys.at(-1));
    expect(unread())
      .to.be.below(before)
      .and.at.least(3000 - page.feed.visibleKeys.at(-1));
  });

  for (const side of ['older', 'newer']) {
    it(`leaves a gap after a time offline, and fills it from the ${side} side`, async () => {
      const page = await openAtRest();
      if (side === 'older') await page.scrollBy(-300);
      await page.untilAtRest();
      page.set('offline', true);
      page.set('offline', false);
      await page.until(() => loadedIds(page).at(-1) > newestId);
      expect(page.find('.gap')).to.exist;
      while (page.find('.gap')) {
        // A step may pass the gap before it has been asked for.
        const inView = page.find(`[data-key="${page.feed.visibleKeys[0]}"]`);
        const isBelow =
          inView.compareDocumentPosition(page.find('.gap')) & Node.DOCUMENT_POSITION_FOLLOWING;
        page.feed.scrollTop += isBelow ? 600 : -600;
        await page.until(() => !page.feed.matches(':state(loading)'));
      }
      const ids = loadedIds(page);
      expect(ids).to.eql(range(ids[0], ids.at(-1)));
      const days = [...page.feed.querySelectorAll('.day time')].map(({ dateTime }) => dateTime);
      expect(days).to.eql([...new Set(days)]);
    });
  }

  it('jumps to the first message of a day that is not loaded', async () => {
    const page = await openAtRest({ room: 'design' });
    const { messages } = await (await fetch('/api/rooms/design/messages?around=1020')).json();
    const first = messages.find(({ day }) => day !== messages[0].day);
    page.set('day', first.day);
    await page.until((view) => isVisible(view, first.id));
  });

  it('keeps the date of the messages in view at the top', async () => {
    const page = await openAtRest({ room: 'design', message: 1000 });
    await page.scrollBy(300);
    const { visible } = await page.untilAtRest();
    const dates = [...page.feed.querySelectorAll('.day')].filter((day) => day.checkVisibility());
    const stuck = dates.filter((day) => Math.abs(offsetOf(page, day)) <= TOLERANCE);
    expect(stuck.map((day) => day.firstChild.dateTime)).to.eql([visible[0].child.dataset.day]);
  });

  it('fades the floating date at rest, and shows it while the reader scrolls', async () => {
    const page = await openAtRest({ room: 'design', message: 1000 });
    const date = [...page.feed.querySelectorAll('.day time')].findLast(
      (time) => time.checkVisibility() && offsetOf(page, time.parentElement) <= TOLERANCE,
    );
    const opacity = () => getComputedStyle(date).opacity;
    await page.until(() => opacity() === '0');
    await page.scrollBy(60);
    await page.until(() => opacity() > 0);
    await page.until(() => opacity() === '0');
  });

  it('pages from the composer, and follows again at the end', async () => {
    const page = await openAtRest();
    await page.click('.composer input');
    await page.scrollBy(-Math.round(0.875 * page.feed.clientHeight), () => press('PageUp'));
    expect(page.feed.following).to.equal(false);
    await press('PageDown');
    await page.until((view) => isAtEnd(view) && page.feed.following);
    expect(page.find('.composer input:focus')).to.exist;
  });

  it('shows the jump button from some distance, or for a new message', async () => {
    const page = await openAtRest();
    await page.scrollBy(-120);
    expect([page.feed.following, !!page.part('jump')]).to.eql([false, false]);
    await page.scrollBy(-360);
    await page.until(() => page.part('jump'));
    await page.scrollBy(360);
    await page.until(() => !page.part('jump'));
    page.set('live', 200);
    await page.until(() => page.feed.unseenCount);
    expect(page.part('jump')).to.exist;
  });

  it('goes to the first unread message, which is not loaded', async () => {
    const page = await openAtRest({ room: 'design', message: 2990 });
    expect(page.find('.unread')).to.equal(null);
    await page.click('#to-unread');
    await page.until((view) => isVisible(view, FIRST_UNREAD) && !page.shows('#to-unread'));
    expect(offsetOf(page, page.find('.unread'))).to.be.closeTo(0, TOLERANCE);
  });

  it('comes back to the place in each conversation', async () => {
    const page = await openAtRest();
    await page.scrollBy(-450);
    const place = await page.untilAtRest();
    await enter(page, 'design');
    await page.until((view) => isVisible(view, FIRST_UNREAD));
    page.takeFrames();
    await enter(page, 'general');
    await page.until((view) => isVisible(view, place.visible[0].key));
    await page.untilAtRest();
    expectStill(
      page.takeFrames().filter(({ visible }) => visible[0]?.key > 3000),
      place,
    );
  });

  it('follows a reply link into history that is not loaded, and comes back', async () => {
    const page = await openAtRest({ room: 'design', message: 1021 });
    const link = page.find('[data-key="1021"] .reply');
    const target = Number(link.dataset.jumpTo);
    expect(loadedIds(page)).not.to.include(target);
    const place = await page.untilAtRest();
    await click(link);
    await page.until((view) => isVisible(view, target));
    await page.untilAtRest();
    expect(page.feed.visibleKeys).to.include(String(target));
    expectCovered(page.takeFrames());
    await page.until(() => page.shows('#back'));
    await page.click('#back');
    await page.until((view) => isVisible(view, 1021));
    const { key, top } = place.visible[0];
    expect(rowIn(await page.untilAtRest(), key).top).to.be.closeTo(top, TOLERANCE);
    expect(page.shows('#back')).to.equal(false);
  });

  it('opens at the newest when a link names a message that does not exist', async () => {
    const page = await openChat({ message: 987_654_321 });
    await page.until((view) => isVisible(view, newestId) && isAtEnd(view));
    expect(page.find('#toasts').textContent).to.include('987654321');
  });

  it('sends text as text, and keeps up with the streamed answer', async () => {
    const page = await openAtRest();
    const textOf = (id) => page.find(`[data-key="${id}"] .text`)?.textContent;
    await write(page.find('.composer input'), '<b>Why</b>?');
    await page.until(() => textOf(newestId + 2));
    page.takeFrames();
    await page.until(() => textOf(newestId + 2).endsWith('with me again.'));
    expectAtEnd(page.takeFrames());
    expect(textOf(newestId + 1)).to.equal('<b>Why</b>?');
  });

  it('shows an empty conversation, and then its first message', async () => {
    const page = await openChat({ room: 'ideas' });
    await page.until(() => page.shows('[slot="empty"]'));
    await write(page.find('.composer input'), 'Hello');
    await page.until((view) => isVisible(view, 1));
    expect(page.shows('[slot="empty"]')).to.equal(false);
  });

  it('asks once for a page that fails, and again on a retry', async () => {
    const page = await openAtRest();
    page.set('fail', true);
    while (!isVisible(await page.untilAtRest(), loadedIds(page)[0])) await wheel(page.feed, -1500);
    await wheel(page.feed, -1500);
    await page.until(() => page.part('retry'));
    await page.untilAtRest();
    const [oldest] = loadedIds(page);
    page.set('fail', false);
    await click(page.part('retry'));
    await page.until(() => loadedIds(page)[0] < oldest);
    const asked = page.requests.filter(({ query }) => query.before === String(oldest));
    expect(asked.map(({ status }) => status)).to.eql([503, 200]);
    expect(loadedIds(page)).to.eql(range(loadedIds(page)[0], newestId));
  });

  it('reads out how many messages are loaded and how few are rendered', async () => {
    const page = await openAtRest();
    const figure = (id) => Number(page.find(id).textContent);
    await page.until(() => figure('#loaded') === loadedIds(page).length);
    expect(figure('#rendered')).to.be.within(page.feed.visibleKeys.length, figure('#loaded') - 1);
  });
});
