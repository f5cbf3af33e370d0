// The cases of keeping the place, following and loading that are about real input.
import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { inEveryMode, message, messages, open as openPlain } from '../support/app.js';
import {
  during,
  expectAtEnd,
  expectPixels,
  expectStill,
  frameByFrame,
  rest,
  sleep,
  thumbAt,
  times,
  until,
  whileStreaming,
} from '../support/checks.js';
import { engine } from '../support/engine.js';
import {
  click,
  fling,
  mouseDown,
  mouseMove,
  mouseUp,
  press,
  touchEnd,
  touchMove,
  touchStart,
  wheel,
} from '../support/input.js';
import { nextPaint, paints, watchPaints } from '../support/paint.js';

/** Only Chromium's driver can send touches. */
const itWithTouch = engine === 'chromium' ? it : it.skip;

let isHeld = false;

function hold() {
  isHeld = true;
  return mouseDown();
}

/** Also runs after each test, so that a failure leaves no button down. */
async function release() {
  if (isHeld) await mouseUp();
  isHeld = false;
}

/** How far the text has moved down by each frame of `act`, and until the scroll has settled. */
async function travel(app, act) {
  let seen = app.near();
  let total = 0;
  return during(
    () => {
      const now = app.near();
      const same = now.find(({ key }) => seen.some((row) => row.key === key));
      total += same.top - seen.find(({ key }) => key === same.key).top;
      seen = now;
      return total;
    },
    async () => {
      await act();
      await rest(app);
    },
  );
}

function expectNoStepBack(distances) {
  const steps = distances.map((distance, at) => distance - (distances[at - 1] ?? 0));
  expect(Math.min(...steps), 'the largest step back').to.be.at.least(-1);
}

function prependOnFirstScroll(app) {
  app.feed.addEventListener('scroll', () => app.prepend(messages(50)), { once: true });
}

const pointAt = ({ feed }, y) => {
  const { left, top } = feed.getBoundingClientRect();
  return { x: left + 10, y: top + y };
};

inEveryMode(
  'A scroll in motion',
  (open) => {
    const reading = async () => {
      const app = await open({ rows: messages(400), attributes: { overscan: 1200 } });
      await app.readAt(300);
      await rest(app);
      return app;
    };

    it('travels its full distance when a page lands during a smooth scroll', async () => {
      const app = await reading();
      prependOnFirstScroll(app);
      const distances = await travel(app, () =>
        app.feed.scrollBy({ top: -1000, behavior: 'smooth' }),
      );
      expectPixels(distances.at(-1), 1000);
      expectNoStepBack(distances);
      expect(app.rows).to.have.lengthOf(450);
    });

    it('travels its full distance when a page lands during a PageUp', async () => {
      const app = await reading();
      app.feed.focus();
      const page = (await travel(app, () => press('PageUp'))).at(-1);
      prependOnFirstScroll(app);
      const distances = await travel(app, () => press('PageUp'));
      expect(page).to.be.above(200);
      expectPixels(distances.at(-1), page);
      expectNoStepBack(distances);
    });

    itWithTouch('goes on when a page lands during a fling', async () => {
      const app = await reading();
      const plain = (await travel(app, () => fling(app.feed, -150))).at(-1);
      app.feed.addEventListener('touchend', () =>
        requestAnimationFrame(() => app.prepend(messages(50))),
      );
      const distances = await travel(app, () => fling(app.feed, -150));
      expect(plain).to.be.above(300);
      // No two flings have quite the same speed. One that was cut short would end near 150.
      expect(distances.at(-1)).to.be.above((plain + 150) / 2);
      expectNoStepBack(distances);
    });

    it('moves by every wheel step, from the middle right up to a page that just landed', async () => {
      const app = await open({ rows: messages(60), attributes: { follow: 'off' } });
      await app.readAt(20);
      const distances = await travel(app, async () => {
        for (let step = 0; step < 14; step++) {
          await wheel(app.feed, -120);
          await paints(2);
          if (step === 2) app.prepend(messages(60));
        }
      });
      expectPixels(distances.at(-1), 14 * 120);
      expectNoStepBack(distances);
    });
  },
  { directions: [false] },
);

inEveryMode(
  'The scrollbar',
  (open) => {
    afterEach(release);

    it('held at the top, gives no leap and no chain of loads', async () => {
      const app = await open({ rows: messages(60), attributes: { 'has-older': '' } });
      const asked = app.on('load-older', (event) =>
        event.waitUntil(until(() => app.feed.scrollTop < 1).then(() => app.prepend(messages(60)))),
      );
      const { key } = app.rows[0];
      const top = thumbAt(app, 'top');
      await mouseMove(thumbAt(app, 'bottom'));
      await hold();
      await mouseMove({ ...top, y: top.y + 100 });
      await mouseMove({ ...top, y: top.y - 25 });
      await until(() => app.rows.length > 60);
      await nextPaint();
      expectPixels(app.top(key), 48);
      await expectStill(
        app,
        key,
        async () => {
          await sleep(300);
          await mouseMove({ ...top, y: top.y - 28 });
          await paints(5);
          await release();
          await rest(app);
        },
        { scoredFor: 'the spinner, which leaves with no write to the offset' },
      );
      expect(asked).to.have.lengthOf(1);
      expect(app.feed.scrollTop).to.be.above(1000);
    });

    it('held near the end, is not moved by a row that grows, and goes on upward', async () => {
      const app = await open({
        rows: messages(40),
        style: 'padding: 16px; box-sizing: border-box',
        slotted: '<div slot="footer">Typing</div><div slot="pinned-bottom">Write</div>',
      });
      const composer = app.feed.querySelector('[slot=pinned-bottom]');
      const thumb = thumbAt(app, 'bottom');
      const dragUp = (distance) => mouseMove({ ...thumb, y: thumb.y - distance });
      await mouseMove(thumb);
      await hold();
      for (const distance of [2, 6]) await dragUp(distance);
      await until(() => !app.feed.following);
      await rest(app);
      const [key, { scrollHeight }] = [app.middle, app.feed];
      await expectStill(app, key, () => app.grow(app.newest, 300));
      expectPixels(app.feed.scrollHeight, scrollHeight, 'the length of the range');
      const { left, bottom } = composer.getBoundingClientRect();
      expect(document.elementFromPoint(left + 5, bottom - 2) === composer).to.be.true;
      const before = app.top(key);
      for (const distance of [8, 10]) await dragUp(distance);
      await until(() => app.top(key) > before + 1);
      await release();
      await rest(app);
      expect(app.feed.following).to.be.false;
      expect(app.feed.scrollHeight).to.be.above(scrollHeight + 250);
    });

    it('dragged fast, paints no blank frame and reaches both ends', async () => {
      const app = await open({ rows: messages(3000) });
      const [top, bottom] = [thumbAt(app, 'top'), thumbAt(app, 'bottom')];
      await mouseMove(bottom);
      await hold();
      const blanks = await during(
        () => app.blank(),
        async () => {
          for (const y of [200, 60, 300, -25]) await mouseMove({ ...top, y: top.y + y });
          await until(() => Math.abs(app.top(app.oldest)) <= 1);
          for (const y of [-200, 40]) await mouseMove({ ...bottom, y: bottom.y + y });
          await until(() => Math.abs(app.endGap()) <= 1);
        },
      );
      expectPixels(blanks, 0, 'blank space');
      expect(app.feed.following).to.be.true;
    });
  },
  { directions: [false] },
);

inEveryMode('Following and real input', (open, { newestFirst }) => {
  afterEach(release);

  const moves = {
    wheel: (app) => wheel(app.feed, -3 * app.newerSign),
    key: (app) => {
      app.feed.focus();
      return press(newestFirst ? 'ArrowDown' : 'ArrowUp');
    },
    thumb: async (app) => {
      const thumb = thumbAt(app, newestFirst ? 'top' : 'bottom');
      await mouseMove(thumb);
      await hold();
      // Chromium drops the first move after a change of range, which may race with the press.
      for (const distance of [1, 3]) {
        await mouseMove({ ...thumb, y: thumb.y - distance * app.newerSign });
        await paints(3);
      }
      await release();
    },
    touch: async (app) => {
      await touchStart(pointAt(app, 200));
      for (const y of [10, 20, 25]) await touchMove(pointAt(app, 200 + y * app.newerSign));
      await sleep(150);
      await touchEnd();
    },
  };
  for (const [name, move] of Object.entries(moves)) {
    (name === 'touch' ? itWithTouch : it)(
      `stops for a small move by ${name} while streaming`,
      async () => {
        const app = await open({ rows: messages(40) });
        const key = app.beside(app.newest, -app.newerSign);
        await whileStreaming(app, async () => {
          await move(app);
          await until(() => !app.feed.following);
          // A key's scroll is animated, and this waits for its end.
          const tops = [];
          await until(
            () => tops.push(app.top(key)) > 6 && new Set(tops.slice(-6).map(Math.round)).size === 1,
          );
          await expectStill(app, key, () => sleep(300));
        });
        expect(app.feed.following).to.be.false;
      },
    );
  }

  it('goes on after a wheel at the end, or inside a block that scrolls', async () => {
    const body = html`<pre
      style="height: 100px; margin: 0; overflow: auto"
    ><div style="height: 900px"></div></pre>`;
    const app = await open();
    const code = message({ body });
    await frameByFrame(() => app.addNewer(newestFirst ? [message(), code] : [code, message()]));
    const block = app.element(code.key).querySelector('pre');
    block.scrollTop = 400;
    await expectAtEnd(app, async () => {
      await wheel(block, -60 * app.newerSign);
      await until(() => block.scrollTop !== 400);
      await whileStreaming(app, async () => {
        await wheel(pointAt(app, newestFirst ? 380 : 20), 120 * app.newerSign);
        await sleep(250);
      });
    });
  });

  for (const by of ['click', 'key']) {
    it(`holds a <details> in the last row still when a ${by} opens it`, async () => {
      const body = html`<details>
        <summary>More</summary>
        <div style="height: 300px"></div>
      </details>`;
      const app = await open({
        rows: [
          ...messages(newestFirst ? 2 : 50),
          message({ body }),
          ...messages(newestFirst ? 50 : 0),
        ],
      });
      const summary = app.feed.querySelector('summary');
      summary.focus();
      await expectStill(
        app,
        () => summary,
        async () => {
          await (by === 'click' ? click(summary) : press('Enter'));
          await until(() => summary.parentNode.open);
          await paints(3);
        },
      );
      // Newest first, the row opens away from the end, so the reader is still there.
      expect(app.feed.following).to.equal(newestFirst);
    });
  }

  it('goes on after a click in a row that is streaming', async () => {
    const app = await open();
    await expectAtEnd(app, () =>
      whileStreaming(app, async () => {
        await paints(3);
        await click(pointAt(app, newestFirst ? 10 : 390));
        await paints(5);
      }),
    );
  });

  it('pauses while a selection is dragged, and the selection survives', async () => {
    const app = await open({ rows: messages(50, { height: 20 }) });
    await mouseMove(pointAt(app, 150));
    await hold();
    await mouseMove(pointAt(app, 190));
    await mouseMove(pointAt(app, 230));
    await until(() => !app.feed.following);
    const selected = String(getSelection());
    await whileStreaming(app, () => expectStill(app, app.middle, () => paints(10)));
    await release();
    await until(() => app.feed.following);
    await expectAtEnd(app, () => frameByFrame(times(3, () => app.addNewer(messages(30)))));
    expect(selected).to.match(/\d/);
    const [first, last] = [selected.trim().split(/\s+/)[0], selected.trim().split(/\s+/).at(-1)];
    expect(String(getSelection())).to.include(first).and.include(last);
  });

  it('lets the reader win over a smooth jump', async () => {
    const app = await open();
    const arrival = app.feed.scrollToItem(app.rows[100].key, {
      behavior: 'smooth',
      duration: 5000,
    });
    await paints(5);
    await wheel(app.feed, -40 * app.newerSign);
    expect(await arrival).to.be.false;
    await rest(app);
    const watch = watchPaints(() => app.feed.scrollTop);
    await paints(5);
    expect(new Set(await watch.stop())).to.have.lengthOf(1);
  });
});

describe('Following and a press in the newest row', () => {
  it('goes on when the row grows long after a click', async () => {
    const app = await openPlain();
    await click(pointAt(app, 390));
    await sleep(300);
    await expectAtEnd(app, () => app.grow(app.newest, 100));
  });

  it('stops for a <details> that is opened while the row streams', async () => {
    const body = html`<details>
        <summary>Reasoning</summary>
        <div style="height: 900px"></div>
      </details>
      <p></p>`;
    const app = await openPlain({ rows: [...messages(50), message({ body })] });
    const [summary, answer] = app.feed.querySelectorAll('summary, p');
    let height = 0;
    const addToken = () => (answer.style.height = `${++height}px`);
    summary.focus();
    const openIt = async () => {
      await paints(3);
      await press('Enter');
      await until(() => summary.parentNode.open);
      await expectStill(
        app,
        () => summary,
        () => paints(3),
      );
    };
    await whileStreaming(app, openIt, addToken);
    expect(app.edges(summary).top).to.be.within(0, app.height);
    expect(app.feed.following).to.be.false;
  });
});
