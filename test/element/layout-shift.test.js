// What moves only in the layout, and not on screen, must not count against a page's Core Web Vitals.
import { expect } from '@open-wc/testing';
import { App, inEveryMode, messages } from '../support/app.js';
import { frameByFrame, rest, times } from '../support/checks.js';
import { wheel } from '../support/input.js';
import { scoresShifts, shiftDuring } from '../support/layout-shift.js';
import { paints } from '../support/paint.js';
import { addStyles } from '../support/styles.js';

const style = 'height: 600px';

async function expectNoShift(act, window) {
  const { score, sources } = await shiftDuring(async () => {
    await act();
    await paints(3, undefined, window);
  }, window);
  expect(score, sources).to.be.below(0.002);
}

afterEach(() => scrollTo(0, 0));

// Only Chromium has layout-shift entries.
(scoresShifts ? describe : describe.skip)('The layout shift', () => {
  it('is seen when a row does push others', async () => {
    const app = new App({ style });
    await app.readAt(100);
    const grow = () => frameByFrame(() => app.grow(app.middle, 100), times(2, Date.now));
    expect((await shiftDuring(grow)).score).to.be.above(0.005);
  });

  function declare(open, { create, newestFirst }) {
    it('as it opens and follows', () =>
      expectNoShift(async () => {
        const app = create({ rows: messages(2000), style });
        await paints(3);
        await frameByFrame(
          // A child that is added at the top does push the others down, as it would in a div.
          times(newestFirst ? 0 : 10, () => app.addNewer(messages(1))),
          () => app.set(messages(500)),
        );
      }));

    it('as the wheel turns, pages land, and the offset is put right', async () => {
      const app = await open({ rows: messages(2000), style });
      await expectNoShift(async () => {
        for (let tick = 1; tick <= 40; tick++) {
          await wheel({ x: 200, y: 300 }, -120 * app.newerSign);
          if (tick % 15 === 0) app.addOlder(messages(50));
        }
        await rest(app);
      });
      expect(Math.abs(app.indexOf(app.newest) - app.indexOf(app.middle))).to.be.above(70);
    });

    it('as messages arrive, and rows out of view change, while the reader is away', async () => {
      const app = await open({ rows: messages(2000), style });
      const key = await app.readAt(1000);
      await expectNoShift(() =>
        frameByFrame(
          times(60, () => app.addNewer(messages(1))),
          () => app.grow(app.beside(key, -2), 80),
          () => app.remove(app.beside(key, -1)),
          () => app.set(app.rows.slice(200, -200)),
        ),
      );
    });
  }
  inEveryMode('is none', declare, { outer: true });
  describe('is none (on the page)', () => {
    const create = (options) => new App({ scroller: 'page', ...options });
    const open = async (options) => {
      const app = create(options);
      await paints(2);
      return app;
    };
    declare(open, { create });
  });

  for (const height of ['600px', '100vh']) {
    it(`is none when rows from a server get their script late (${height})`, async () => {
      const tag = `late-feed-${parseInt(height)}`;
      addStyles(
        `${tag}:not(:defined) { display: flex; flex-direction: column; justify-content: flex-end; overflow: hidden; scrollbar-gutter: stable }`,
      );
      const feed = document.createElement(tag);
      feed.style.cssText = `position: fixed; top: 0; width: 100%; height: ${height}`;
      feed.innerHTML = messages(60)
        .map(
          (row) =>
            `<div data-key="${row.key}" ><div style="height: ${row.height}px">${row.key}</div></div>`,
        )
        .join('');
      document.body.append(feed);
      try {
        await paints(3);
        await expectNoShift(() => customElements.get('chat-scroller').define(tag));
      } finally {
        feed.remove();
      }
    });
  }
});
