// Simulated: see support/ios.js.
import { expect } from '@open-wc/testing';
import { inEveryMode, messages } from '../support/app.js';
import {
  during,
  expectAtEnd,
  expectPixels,
  expectStill,
  rest,
  sleep,
  times,
  until,
} from '../support/checks.js';
import { IosScroller } from '../support/ios.js';
import { nextPaint, paints } from '../support/paint.js';

inEveryMode(
  'On a double of the iOS scroller',
  (open) => {
    it('a page that answers a bounce at the top is not written until the bounce is over', async () => {
      const app = await open({
        rows: messages(60),
        attributes: { 'has-older': '', 'load-threshold': 0 },
      });
      const ios = new IosScroller(app);
      const { key } = app.rows[0];
      app.on('load-older', (event) =>
        event.waitUntil(sleep(100).then(() => app.prepend(messages(50)))),
      );
      await app.feed.scrollToOldest();
      await expectStill(app, key, async () => {
        await ios.bounce(-60, () => sleep(600));
        await until(() => app.feed.scrollTop > 1000);
      });
      expect([ios.faults, app.rows.length]).to.eql([[], 110]);
    });

    it('rows that arrive during a bounce at the end are followed with no write', async () => {
      const app = await open();
      const ios = new IosScroller(app);
      await expectAtEnd(app, async () => {
        await ios.bounce(60, async () => {
          for (let round = 0; round < 3; round++)
            await sleep(200).then(() => app.append(messages(2)));
          await nextPaint();
        });
        await rest(app);
      });
      expect(ios.faults).to.eql([]);
    });

    it('a fling goes its whole way while pages land and rows grow', async () => {
      const app = await open({ attributes: { overscan: 1000 } });
      const key = await app.readAt(150);
      const ios = new IosScroller(app);
      const change = (step) =>
        step % 4 ? app.grow(app.beside(key, -14), 9) : app.prepend(messages(30));
      const tops = [];
      await ios.fling(
        times(12, -25),
        (step) => tops.push(app.top(key) - 25 * step) && change(step),
      );
      await rest(app);
      expectPixels([...tops, app.top(key) - 300], 0);
      expect(ios.faults).to.eql([]);
    });

    it('a finger that silently catches a fling keeps its place when it moves', async () => {
      const app = await open();
      await app.readAt(150);
      const ios = new IosScroller(app);
      await ios.fling(times(6, -30), (step) => step === 2 && app.prepend(messages(50)));
      ios.catch();
      const key = app.middle;
      for (let round = 0; round < 2; round++) {
        await expectStill(app, key, () => rest(app));
        const top = app.top(key);
        ios.drag(-4);
        expectPixels(await paints(3, () => app.top(key)), top + 4);
      }
    });

    it('a jump ends a fling before it writes', async () => {
      const app = await open();
      await app.readAt(150);
      const ios = new IosScroller(app);
      const { key } = app.rows[20];
      await ios.fling(times(8, -30), (step) => step === 3 && app.feed.scrollToItem(key));
      expectPixels(
        await during(
          () => app.top(key),
          () => rest(app),
        ),
        0,
      );
      expect([ios.faults, getComputedStyle(app.feed).overflowY]).to.eql([[], 'auto']);
    });
  },
  { directions: [false] },
);
