import { expect } from '@open-wc/testing';
import { expectStill } from '../e2e/support/assertions.js';
import { violations } from '../e2e/support/axe.js';
import { write } from '../e2e/support/chat.js';
import { isVisible, range, rowIn, TOLERANCE } from '../e2e/support/view.js';
import { expectPixels, rest } from '../support/checks.js';
import { click, press, type } from '../support/input.js';
import { nextPaint, paints } from '../support/paint.js';
import {
  expectGradual,
  framesOf,
  opacityOf,
  slowAnimations,
  untilAnimated,
} from './support/animation.js';
import { failOnComplaints, openExample } from './support/example-page.js';

const [WIDE_CODE, LAST_QUESTION, NEWEST, ASKED] = [198, 199, 200, 201];
/** In pixels, what the app's classes ask for. */
const [GAP, PADDING, COLUMN, MENU_OFFSET] = [16, 16, 704, 4];
const FAR = 2400;

let page;

const row = (key) => page.find(`[data-key="${key}"]`);
const boxOf = (element) => element.getBoundingClientRect();
const rows = () => [...page.feed.querySelectorAll('[data-key]')];
const loadedKeys = () => rows().map(({ dataset }) => Number(dataset.key));
const answer = () => page.find(`[data-key="${ASKED}"] + [data-key]`);
const menu = () => page.find('[role="menu"]');
const toggleFailure = () => page.click('[type="checkbox"]');

function rowsInView() {
  const view = boxOf(page.feed);
  return rows().filter((each) => boxOf(each).bottom > view.top && boxOf(each).top < view.bottom);
}

async function settle() {
  await page.until(() => rowsInView().length > 0);
  await untilAnimated(page);
  return page.untilAtRest();
}

async function open() {
  page = await openExample('assistant');
  return settle();
}

async function ask() {
  await write(page.find('[aria-label="Question"]'), 'Hi');
  await page.until(() => answer()?.textContent.includes('suits a search field.'));
}

/** Scrolls in steps, so that every row on the way is painted. */
async function travel(distance) {
  const STEP = 100;
  for (let moved = 0; moved < Math.abs(distance); moved += STEP) {
    page.feed.scrollTop += Math.sign(distance) * STEP;
    await nextPaint(undefined, page.window);
  }
}

async function openMenu(key) {
  await click(row(key).querySelector('[aria-label="Actions"]'));
  await page.until(() => menu() && boxOf(menu()).top > 0);
}

async function edit(key) {
  await openMenu(key);
  await page.click('[role="menuitem"]');
  await page.until(() => page.find('textarea'));
  await paints(3, undefined, page.window);
  return page.find('textarea');
}

describe('the assistant example', () => {
  failOnComplaints();

  describe('lays out', () => {
    beforeEach(open);

    it('a centred column', () => {
      const { left, width } = boxOf(page.feed);
      const scrollbar = width - page.feed.clientWidth;
      expectPixels(boxOf(row(NEWEST)).left, left + (width - COLUMN) / 2, 'the column’s left');
      expectPixels(boxOf(row(NEWEST)).width, COLUMN - scrollbar, 'the column’s width');
    });

    it('a gap between rows', () => {
      const boxes = rowsInView().map(boxOf);
      const gaps = boxes.slice(1).map(({ top }, index) => top - boxes[index].bottom);
      expectPixels(gaps, GAP, 'the gap');
    });

    it('questions as bubbles on the right', () => {
      const [bubble, column] = [row(LAST_QUESTION), row(NEWEST)].map(boxOf);
      expectPixels(bubble.right, column.right, 'the bubble’s right');
      expect(bubble.width, 'the bubble’s width').to.be.within(100, column.width * 0.75);
    });

    it('a page in which axe finds nothing', async () => {
      expect(await violations(page.window)).to.equal('');
    });
  });

  describe('with TanStack Query', () => {
    it('shows a spinner and then the newest message, and never the welcome', async () => {
      page = await openExample('assistant');
      const look = () => {
        if (page.shows('[slot="empty"]')) return 'welcome';
        if (page.shows(`[data-key="${NEWEST}"]`)) return 'messages';
        return page.feed && page.part('loading') && 'spinner';
      };
      const looks = await framesOf(page, look, () => page.until(() => row(NEWEST)));
      expect([...new Set(looks)]).to.eql(['spinner', 'messages']);
      expectPixels(boxOf(row(NEWEST)).bottom, boxOf(page.feed).bottom - PADDING, 'the end');
    });

    it('welcomes the reader to a new chat', async () => {
      await open();
      await page.click('header button');
      await page.until(() => page.shows('[slot="empty"]'));
      expect(loadedKeys()).to.eql([]);
    });

    it('holds still as an older page arrives', async () => {
      await open();
      await page.feed.scrollToOldest();
      const before = await page.until(() => true);
      page.takeFrames();
      await page.until(() => row(160));
      await settle();
      expectStill(page.takeFrames(), before);
      expect(loadedKeys()).to.eql(range(121, NEWEST));
    });

    it('offers a retry when the first page fails', async () => {
      page = await openExample('assistant', 'index.html', { fail: true });
      await page.until(() => page.feed && page.part('error'));
      await toggleFailure();
      await click(page.part('retry'));
      await page.until((view) => isVisible(view, NEWEST));
      expect(loadedKeys()).to.eql(range(161, NEWEST));
    });

    it('offers a retry when an older page fails', async () => {
      await open();
      await toggleFailure();
      await page.feed.scrollToOldest();
      await page.until(() => page.part('older-error'));
      await toggleFailure();
      page.feed.scrollTop = 0;
      await rest(page);
      await click(page.part('retry'));
      await page.until(() => row(160));
      expect(loadedKeys()).to.eql(range(121, NEWEST));
    });
  });

  describe('on a question', () => {
    beforeEach(open);

    for (const [where, distance] of Object.entries({ 'at the end': 0, 'scrolled up': FAR })) {
      it(`asked ${where}, pins it to the top while Markdown streams in below`, async () => {
        await travel(-distance);
        page.takeFrames();
        await ask();
        await settle();
        const tops = page.takeFrames().map((view) => rowIn(view, ASKED)?.top);
        const pinned = tops.slice(tops.findIndex((top) => top <= PADDING + TOLERANCE));
        expectPixels(pinned, PADDING, 'the question’s top');
        expect(pinned.length, 'the frames at the top').to.be.above(10);
        expect(answer().querySelector('pre code').textContent).to.include('clearTimeout(timer);');
      });
    }

    it('fades its answer in once', async () => {
      slowAnimations(page);
      const read = () => (answer()?.checkVisibility() ? opacityOf(answer()) : undefined);
      const opacities = await framesOf(page, read, ask);
      expectGradual(opacities, { from: 0, to: 1, slack: 0.01 }, 'the opacity');
    });
  });

  describe('far from a row and back', () => {
    beforeEach(open);

    async function goAndReturn() {
      await travel(-FAR);
      await travel(FAR);
    }

    it('plays no entrance again', async () => {
      const faintest = () => Math.min(...rowsInView().map(opacityOf));
      const frames = await framesOf(page, faintest, goAndReturn);
      const faded = frames.filter((opacity) => opacity < 1);
      expect(faded.length, `frames of ${frames.length} with a faded row`).to.equal(0);
    });

    it('keeps a code block scrolled sideways', async () => {
      const block = row(WIDE_CODE).querySelector('pre');
      block.scrollLeft = 200;
      await goAndReturn();
      expectPixels(block.scrollLeft, 200, 'the block’s offset');
    });

    it('keeps an open menu with its row', async () => {
      await openMenu(LAST_QUESTION);
      const trigger = row(LAST_QUESTION).querySelector('[aria-expanded="true"]');
      await travel(-FAR);
      await rest(page);
      const [button, popup] = [trigger, menu()].map(boxOf);
      expect(button.top, 'the button’s top').to.be.above(boxOf(page.feed).bottom);
      // Radix opens upward where there is no room below.
      expectPixels(button.top - popup.bottom, MENU_OFFSET, 'the menu’s distance from its button');
      expectPixels(popup.left, button.left, 'the menu’s left');
    });
  });

  describe('with the inline editor', () => {
    beforeEach(open);

    it('focuses its field', async () => {
      const field = await edit(LAST_QUESTION);
      expect(page.window.document.activeElement.localName).to.equal('textarea');
      await type('xyz');
      expect(field.value).to.include('xyz');
      await press('Escape');
      await page.until(() => !field.isConnected);
    });

    it('sizes its field to the text', async () => {
      const field = await edit(LAST_QUESTION);
      expectPixels(field.clientHeight, field.scrollHeight, 'the field’s height');
    });

    it('asks the question again', async () => {
      const { value } = await edit(LAST_QUESTION);
      await click(row(LAST_QUESTION).querySelector('.primary'));
      await page.until(() => answer()?.textContent.includes('there is another page.'));
      expect(row(ASKED).textContent).to.include(value);
      expectPixels(rowIn(await settle(), ASKED).top, PADDING, 'the question’s top');
    });
  });
});
