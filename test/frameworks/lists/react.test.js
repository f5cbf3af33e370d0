import { expect } from '@open-wc/testing';
import { message, messages } from '../../support/app.js';
import {
  deferred,
  during,
  expectAtEnd,
  expectPixels,
  expectStill,
  frameByFrame,
  times,
  until,
} from '../../support/checks.js';
import { paints } from '../../support/paint.js';
import { isAComponent, isTheElement, keepsThePlace } from './behaviour.js';
import { openList } from './list-app.js';

const styleOf = ({ 'flex-direction': flexDirection, ...style }) => ({ ...style, flexDirection });

const SUBJECTS = {
  'react 19, in strict mode': { build: 'react', isStrict: true, styleOf },
  'react 19, with the Compiler': { build: 'react-compiler', styleOf },
  'react 18, in strict mode': { build: 'react-18', isStrict: true, styleOf },
};

/** A row that calls `read` suspends until `arrive()`. */
function slowData() {
  const { promise, resolve } = deferred();
  let hasArrived = false;
  return {
    read() {
      if (!hasArrived) throw promise;
    },
    arrive() {
      hasArrived = true;
      resolve();
    },
  };
}

for (const [name, subject] of Object.entries(SUBJECTS)) {
  describe(`ChatList in ${name}`, () => {
    const open = (options) => openList(subject, options);

    for (const declare of [keepsThePlace, isTheElement, isAComponent]) declare(subject);

    it('commits once for a message, for a token and for a page of history', async () => {
      const app = await open();
      const steps = [
        times(10, () => app.append([message()])),
        times(10, () => app.grow(app.newest, 5)),
        () => app.prepend(messages(50)),
      ].flat();
      app.root.commits = 0;
      await frameByFrame(steps);
      expect(app.root.commits).to.equal(steps.length);
    });

    for (const updatesBy of ['updateLater', 'updateInTransition']) {
      it(`holds still, and covers a jump, with an update pending (${updatesBy})`, async () => {
        const app = Object.assign(await open({ rows: messages(2000) }), { updatesBy });
        await expectStill(app, await app.readAt(1000, 7), () => {
          app.prepend(messages(50));
          return app.taken();
        });
        const { key } = app.rows[300];
        // In a frame callback, so that the pass comes before React's own task.
        await new Promise((resolve) => requestAnimationFrame(resolve));
        app.prepend(messages(50));
        app.feed.scrollToItem(key);
        expectPixels(
          await during(
            () => app.top(key),
            () => app.taken(),
          ),
          0,
        );
      });
    }

    it('keeps its rows, and scrolls, while a transition is suspended', async () => {
      const { read, arrive } = slowData();
      const app = await open();
      const before = app.rows;
      app.updatesBy = 'updateInTransition';
      app.append([message({ read })]);
      await paints(3);
      expect(app.feed.items === before, 'the items from before').to.be.true;
      app.feed.scrollToItem(before[185].key);
      expectPixels(await paints(2, () => app.top(before[185].key)), 0);
      await expectStill(app, before[185].key, () => {
        arrive();
        return app.taken();
      });
    });

    it('follows a row that suspends inside a boundary of its own', async () => {
      const { read, arrive } = slowData();
      const app = await open({ rowFallback: 'Waiting' });
      await expectAtEnd(app, async () => {
        await frameByFrame(() => app.append([message({ read, height: 150 })]));
        arrive();
        await until(() => app.text(app.newest));
      });
    });

    it('arrives at a jump whose row suspends to a boundary around the list', async () => {
      const { read, arrive } = slowData();
      const rows = messages(2000);
      const { key } = Object.assign(rows[500], { read });
      const app = await open({ rows });
      app.feed.scrollToItem(key);
      await until(() => app.frame.querySelector('.fallback'));
      await paints(3);
      arrive();
      await until(() => app.feed.checkVisibility());
      expectPixels(await paints(3, () => app.top(key)), 0);
      expect(app.feed.children.length).to.be.below(50);
    });

    it('keeps the place when a scroll reaches a row that suspends to a boundary around the list', async () => {
      const { read, arrive } = slowData();
      const rows = messages(2000);
      Object.assign(rows[989], { read });
      const app = await open({ rows, list: { overscan: 200 } });
      const key = await app.readAt(1000);
      app.feed.scrollTop -= 390;
      await until(() => app.frame.querySelector('.fallback'));
      await paints(3);
      arrive();
      await until(() => app.feed.checkVisibility());
      expectPixels(await paints(3, () => app.top(key)), 390);
    });

    it('does not warn when an effect makes the element lay out at once', async () => {
      const app = await open();
      const { key } = app.rows[20];
      let isDone = false;
      const onCommit = () => {
        if (isDone) return;
        isDone = true;
        app.feed.scrollToItem(key);
        for (const type of ['beforeprint', 'afterprint']) dispatchEvent(new Event(type));
      };
      app.configure({}, { onCommit });
      expectPixels(await paints(3, () => app.top(key)), 0);
    });
  });
}
