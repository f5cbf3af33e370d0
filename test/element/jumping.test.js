import { expect } from '@open-wc/testing';
import { App, inEveryMode, message, messages, open as openPlain } from '../support/app.js';
import {
  deferred,
  during,
  expectAtEnd,
  expectPixels,
  expectStill,
  frameByFrame,
  sleep,
  times,
  until,
} from '../support/checks.js';
import { engine } from '../support/engine.js';
import { emulateMedia, wheel } from '../support/input.js';
import { nextPaint, paints } from '../support/paint.js';

const smooth = { behavior: 'smooth', duration: 200 };

inEveryMode(
  'Jumping',
  (open, { create, way, newestFirst }) => {
    it('lands exactly on a far, unmeasured row, in the first frame, for every block', async () => {
      const app = await open({ rows: messages(3000), style: 'scroll-padding: 30px 0 50px' });
      const places = {
        start: [(key) => app.top(key), 30 + 8],
        end: [(key) => app.bottom(key), 350 - 8],
        center: [(key) => (app.top(key) + app.bottom(key)) / 2, 190 + 8],
      };
      for (const [at, [block, [read, expected]]] of Object.entries(places).entries()) {
        const { key } = app.rows[500 + 700 * at];
        const arrival = app.feed.scrollToItem(key, { block, offset: 8 });
        expectPixels(await paints(3, () => read(key)), expected, block);
        expect(await arrival).to.be.true;
      }
    });

    it('moves as little as it can for block: nearest', async () => {
      const app = await open();
      await app.readAt(100);
      const nearest = (key) => app.feed.scrollToItem(key, { block: 'nearest' });
      await expectStill(app, app.middle, () => nearest(app.middle));
      await nearest(app.rows[150].key);
      expectPixels(app.bottom(app.rows[150].key), 400);
      await nearest(app.rows[50].key);
      expectPixels(app.top(app.rows[50].key), 0);
    });

    it('glides exactly to a row, with a prepend on the way, at a cost that ignores distance', async () => {
      const app = await open({ rows: messages(5000) });
      for (const index of [2500, 2490, 100]) {
        const { key } = app.rows[index];
        const seen = new Set();
        const blanks = await during(
          () => app.rendered().forEach((row) => seen.add(row.key)) ?? app.blank(),
          async () => {
            const arrival = app.feed.scrollToItem(key, smooth);
            await frameByFrame(
              () => {},
              () => app.addOlder(messages(2)),
            );
            expect(await arrival).to.be.true;
          },
        );
        expectPixels(app.top(key), 0);
        expectPixels(blanks, 0, 'blank space');
        expect(seen.size).to.be.below(150);
      }
    });

    it('holds the target while the rows around it grow', async () => {
      const app = await open();
      const { key } = app.rows[100];
      await app.feed.scrollToItem(key, { block: 'center' });
      await sleep(300);
      await expectStill(app, key, () =>
        frameByFrame([-1, -2, 1, 0].map((steps) => () => app.grow(app.beside(key, steps), 70))),
      );
    });

    it('clamps an alignment that is impossible, and follows if that is the newest end', async () => {
      const app = await open();
      expect(await app.feed.scrollToItem(app.oldest, { block: 'center', ...smooth })).to.be.true;
      expectPixels(newestFirst ? app.height - app.bottom(app.oldest) : app.top(app.oldest), 0);
      expect(await app.feed.scrollToItem(app.newest, { block: 'center' })).to.be.true;
      await expectAtEnd(app, () => app.addNewer(messages(3)));
    });

    it('is over once painted, even if printing lays out a new message before the next frame', async () => {
      const app = await open();
      await frameByFrame(
        () => app.feed.scrollToItem(app.oldest),
        () => app.feed.scrollToItem(app.newest, { block: newestFirst ? 'start' : 'end' }),
      );
      app.addNewer(messages(3));
      for (const type of ['beforeprint', 'afterprint']) dispatchEvent(new Event(type));
      await expectAtEnd(app, () => {});
    });

    it('shows the target in the first frame when all rows are replaced in the same task', async () => {
      const app = await open();
      for (const isJumpFirst of [true, false]) {
        const rows = messages(200);
        const steps = [
          () => app.feed.scrollToItem(rows[80].key),
          () => app.feed.reset(),
          () => app.set(rows),
        ];
        for (const step of isJumpFirst ? steps : steps.reverse()) step();
        expectPixels(await paints(3, () => app.top(rows[80].key)), 0);
      }
    });

    it('gives way to a later call', async () => {
      const app = await open();
      const first = app.feed.scrollToItem(app.rows[50].key, smooth);
      await nextPaint();
      expect(await Promise.all([first, app.feed.scrollToOldest()])).to.eql([false, true]);
    });

    describe('to a message that is not loaded', () => {
      it('asks for it, aborts the old loads, and lands in the first frame of the answer', async () => {
        const app = await open({ rows: messages(12), attributes: { 'has-older': '' } });
        const older = app.on('load-older', (event) => event.waitUntil(deferred().promise));
        await until(() => older.length);
        const [around, answer] = [messages(100), deferred()];
        const asked = app.on('load-around', (event) => event.waitUntil(answer.promise));
        const arrival = app.feed.scrollToItem(around[50].key);
        await expectStill(app, app.middle, () => paints(3));
        answer.resolve();
        await nextPaint();
        app.set(around);
        app.feed.hasNewer = true;
        expectPixels(await paints(3, () => app.top(around[50].key)), 0);
        expect([await arrival, asked.length, asked[0].key]).to.eql([true, 1, around[50].key]);
        expect([older[0].signal.aborted, app.feed.unseenCount]).to.eql([true, 0]);
      });

      const refusals = {
        'has no listener': undefined,
        'resolves without it': (event) => event.waitUntil(Promise.resolve()),
        rejects: (event) => event.waitUntil(Promise.reject(new Error('Gone'))),
      };
      for (const [how, answer] of Object.entries(refusals)) {
        it(`resolves false and stays when the app ${how}`, async () => {
          const app = await open();
          await app.readAt(100);
          if (answer) app.on('load-around', answer);
          await expectStill(app, app.middle, async () => {
            expect(await app.feed.scrollToItem('"]missing')).to.be.false;
          });
        });
      }

      it('fires load-newest for scrollToNewest, and follows the answer', async () => {
        const app = await open({ attributes: { 'has-newer': '' } });
        await app.readAt(100);
        app.on('load-newest', (event) =>
          event.waitUntil(
            sleep(30).then(() => {
              app.set(messages(50));
              app.feed.hasNewer = false;
            }),
          ),
        );
        expect(await app.feed.scrollToNewest()).to.be.true;
        await expectAtEnd(app, () => app.addNewer(messages(2)));
      });
    });

    describe('initial-key', () => {
      it('opens at that item, once, and again after a reset', async () => {
        const rows = messages(200).with(60, message({ kind: 'separator' }));
        const app = create({ rows, attributes: { 'initial-key': rows[60].key } });
        expectPixels(await paints(3, () => app.top(rows[60].key)), 0);
        await expectStill(app, app.middle, () => (app.feed.initialKey = rows[20].key));
        app.feed.reset();
        expectPixels(await paints(3, () => app.top(rows[20].key)), 0);
      });

      it('is asked for before any edge, and no other place is painted first', async () => {
        const around = messages(200);
        const { key } = around[100];
        const app = create({
          rows: messages(5),
          attributes: { 'initial-key': key, 'has-older': '' },
        });
        const older = app.on('load-older');
        app.on('load-around', (event) => event.waitUntil(sleep(60).then(() => app.set(around))));
        const firstRows = await during(
          () => app.visible()[0]?.key,
          () => until(() => app.rows === around),
        );
        expect([...new Set(firstRows)]).to.eql([undefined, key]);
        expect(older).to.be.empty;
      });

      it('opens at the newest if it cannot be had', async () => {
        const app = create({ rows: [], attributes: { 'initial-key': 'gone', 'has-older': '' } });
        app.on('load-around', (event) => event.waitUntil(Promise.resolve()));
        app.on('load-older', (event) => event.waitUntil(app.addOlder(messages(100))));
        await until(() => app.rows.length);
        await expectAtEnd(app, () => {});
      });
    });

    describe('a saved position', () => {
      it('restores in another element, at another width, with more on either side', async () => {
        const first = await open();
        const key = await first.readAt(100, 13);
        const saved = JSON.parse(JSON.stringify(first.feed.getPosition()));
        expect(saved).to.eql({ version: 1, key, offset: saved.offset, following: false });
        expectPixels([saved.offset, first.top(key)], -13);

        const rows = [...messages(70), ...first.rows, ...messages(30)];
        const second = create({ rows, frameStyle: 'width: 250px' });
        const arrival = second.feed.restorePosition(saved);
        expect(second.feed.getPosition()).to.eql(saved);
        expectPixels(await paints(3, () => second.top(key)), -13);
        expect(await arrival).to.be.true;
      });

      it('includes a scroll of the same task, and outlasts removal', async () => {
        const app = await open();
        const key = await app.readAt(100, 5);
        app.box.scrollTop += 4;
        const saved = app.feed.getPosition();
        expect(saved.key).to.equal(key);
        expectPixels(saved.offset, -9);
        app.feed.remove();
        expect(app.feed.getPosition()).to.eql(saved);
      });

      it('that was following restores to the newest end', async () => {
        const app = await open();
        const saved = app.feed.getPosition();
        await app.readAt(50);
        app.addNewer(messages(20));
        await expectAtEnd(app, () => app.feed.restorePosition(saved));
      });
    });

    if (way === 'children') {
      it('takes a child, even one added in the same task', async () => {
        const app = await open();
        const added = message();
        app.set(app.rows.toSpliced(30, 0, added));
        expect(await app.feed.scrollToItem(app.element(added.key))).to.be.true;
        expectPixels(app.top(added.key), 0);
        expect(await app.feed.scrollToItem(document.body)).to.be.false;
      });
    }

    if (!newestFirst) {
      it('reserves space for an answer, and stays when the answer outgrows it', async () => {
        const app = await open();
        const [question, answer] = messages(2);
        app.append([question, answer]);
        const arrival = app.feed.scrollToItem(question.key, { reserveSpace: true });
        expectPixels(await paints(2, () => app.top(question.key)), 0);
        expect([await arrival, app.feed.following, app.shows('jump')]).to.eql([true, false, false]);

        await frameByFrame(() => app.change(question.key, { key: 'saved' }));
        await expectStill(app, 'saved', () =>
          frameByFrame(times(8, () => app.grow(answer.key, 90))),
        );
        expect([app.feed.following, app.shows('jump')]).to.eql([false, true]);
        app.box.scrollTop = app.box.scrollHeight;
        await expectAtEnd(app, () => frameByFrame(times(2, () => app.grow(answer.key, 90))));
      });
    }
  },
  { outer: true },
);

describe('Jumping', () => {
  it('scrolls only the element, in a page that scrolls', async () => {
    const app = await openPlain({ frameStyle: 'margin: 700px 0 2000px' });
    await app.feed.scrollToItem(app.rows[50].key, { block: 'end' });
    await app.feed.scrollToOldest(smooth);
    await app.feed.scrollToNewest();
    expect([scrollY, app.feed.following]).to.eql([0, true]);
  });

  for (const easing of ['steps(2, jump-start)', (time) => (time < 0.5 ? 0.5 : 1)]) {
    it(`takes its easing as a ${typeof easing}`, async () => {
      const app = await openPlain({ rows: messages(200, { height: 50 }) });
      await app.readAt(100);
      const { key } = app.rows[104];
      const jump = () => app.feed.scrollToItem(key, { ...smooth, duration: 400, easing });
      const tops = await during(() => Math.round(app.top(key)), jump);
      expect([...new Set(tops)]).to.eql([100, 0]);
    });
  }

  // Only Chromium's driver can emulate a media feature.
  (engine === 'chromium' ? it : it.skip)(
    'is instant when the reader prefers reduced motion',
    async () => {
      const app = await openPlain({ attributes: { follow: 'smooth' } });
      await emulateMedia({ 'prefers-reduced-motion': 'reduce' });
      try {
        await expectAtEnd(app, () => app.append(messages(5)));
        app.feed.scrollToItem(app.rows[50].key, smooth);
        expectPixels(await paints(2, () => app.top(app.rows[50].key)), 0);
      } finally {
        await emulateMedia();
      }
    },
  );

  it('reaches the very ends by a smooth scrollTo', async () => {
    const app = await openPlain({ rows: messages(2000) });
    app.feed.scrollTo({ top: 0, behavior: 'smooth' });
    await until(() => Math.abs(app.top(app.oldest)) < 0.5);
    app.feed.scrollTo({ top: app.box.scrollHeight, behavior: 'smooth' });
    await until(() => app.feed.following);
    expectPixels(app.endGap(), 0);
  });

  it('resolves false when the element is removed, and arrives when it is only moved', async () => {
    const app = await openPlain();
    const moved = app.feed.scrollToOldest();
    app.frame.append(app.feed);
    expect(await moved).to.be.true;
    const removed = app.feed.scrollToNewest();
    app.feed.remove();
    expect(await Promise.race([removed, sleep(500)])).to.be.false;
  });

  const interruptions = {
    'its target is deleted': (app, key) => app.remove(key),
    'the feed is reset': (app) => app.feed.reset(),
  };
  for (const [when, interrupt] of Object.entries(interruptions)) {
    it(`gives up a glide when ${when}`, async () => {
      const app = await openPlain();
      const { key } = app.rows[50];
      const arrival = app.feed.scrollToItem(key, { ...smooth, duration: 5000, easing: 'linear' });
      await paints(3);
      expect(app.endGap()).to.be.below(-1);
      interrupt(app, key);
      expect(await Promise.race([arrival, paints(3)])).to.be.false;
      // A reset goes back to the newest end.
      await nextPaint();
      await expectStill(app, app.middle, () => paints(3));
    });
  }

  it('gives way to a scrollTop write later in the same task', async () => {
    const app = await openPlain();
    const key = await app.readAt(100);
    const arrival = app.feed.scrollToOldest();
    app.box.scrollTop -= 30;
    expectPixels(await paints(3, () => app.top(key)), 30);
    expect(await arrival).to.be.false;
  });

  it('opens at the top for a scrollTop write before the first frame', async () => {
    const app = new App();
    app.box.scrollTop = 0;
    expectPixels(await paints(3, () => app.top(app.oldest)), 0);
  });

  it('aborts load-around when the reader scrolls instead of waiting', async () => {
    const app = await openPlain();
    const asked = app.on('load-around', (event) => event.waitUntil(deferred().promise));
    const arrival = app.feed.scrollToItem('far-away');
    await until(() => asked.length);
    await wheel(app.feed, -40);
    expect([await arrival, asked[0].signal.aborted]).to.eql([false, true]);
  });

  it('ends a smooth scroll that has yet to move, even if the target is in place', async () => {
    const app = await openPlain({ rows: messages(200, { height: 50 }) });
    const { key } = app.rows[100];
    await app.feed.scrollToItem(key);
    await expectStill(app, key, async () => {
      app.box.scrollBy({ top: -1000, behavior: 'smooth' });
      expect(await app.feed.scrollToItem(key)).to.be.true;
      await paints(8);
    });
  });

  it('holds the first visible message when the target is deleted and a row above it grows', async () => {
    const app = await openPlain({ rows: messages(200, { height: 50 }) });
    const { key } = app.rows[100];
    await app.feed.scrollToItem(key, { block: 'center' });
    await expectStill(app, app.visible()[0].key, () =>
      app.set(app.rows.toSpliced(99, 2, { ...app.rows[99], height: 120 })),
    );
  });

  it('gives reserved space back when its message is deleted', async () => {
    const app = await openPlain();
    const question = message();
    app.append([question]);
    await app.feed.scrollToItem(question.key, { reserveSpace: true });
    await expectAtEnd(app, () => app.remove(question.key));
  });

  it('has a jump button that goes to the loaded end if the app cannot load the newest', async () => {
    const app = await openPlain({ attributes: { 'has-newer': '' } });
    await app.readAt(50);
    app.part('jump').click();
    await until(() => app.feed.visibleKeys.includes(app.newest));
  });

  it('repeats a missed load-around for a late listener', async () => {
    const around = messages(100);
    const app = await openPlain({ rows: [], attributes: { 'initial-key': around[40].key } });
    await sleep(400);
    app.on('load-around', (event) => event.waitUntil(app.set(around)));
    await paints(2);
    expectPixels(app.top(around[40].key), 0);
  });

  it('restores a position in the format of version 1', async () => {
    const app = await openPlain({ rows: messages(200).with(70, message({ key: '41' })) });
    await app.feed.restorePosition(
      JSON.parse('{"version":1,"key":"41","offset":-12.5,"following":false}'),
    );
    expectPixels(app.top('41'), -12.5);
  });

  const badCalls = [
    [(feed) => feed.restorePosition(null), /not an object/],
    [(feed) => feed.restorePosition('{"version":1}'), /not an object/],
    [(feed) => feed.restorePosition({ ...feed.getPosition(), version: 2 }), /version is 2/],
    [(feed) => feed.restorePosition({ ...feed.getPosition(), offset: NaN }), /offset/],
    [(feed) => feed.scrollToItem(undefined), /key or a child/],
    [(feed) => feed.scrollToItem('1', { block: 'top' }), /block/],
    [(feed) => feed.scrollToOldest({ ...smooth, duration: -1 }), /duration/],
    [(feed) => feed.scrollToOldest({ ...smooth, easing: 'wobbly' }), /easing/],
  ];
  it('rejects bad arguments with their cause, and changes nothing', async () => {
    const app = await openPlain();
    await app.readAt(100);
    await expectStill(app, app.middle, async () => {
      for (const [call, cause] of badCalls) {
        const error = await call(app.feed).catch((reason) => reason);
        expect(error).to.be.instanceOf(TypeError);
        expect(error.message).to.match(cause);
      }
    });
  });
});

inEveryMode(
  'a jump with follow: false',
  (open) => {
    async function openPaused(options) {
      const app = await open();
      await app.feed.scrollToItem(app.newest, { block: 'end', follow: false, ...options });
      await paints(2);
      expect(app.feed.following, 'following').to.be.false;
      return app;
    }

    for (const behavior of ['instant', 'smooth']) {
      it(`holds still at the end, until the reader goes there (${behavior})`, async () => {
        const app = await openPaused({ behavior, duration: 50 });
        await expectStill(app, app.newest, () => app.addNewer(messages(3)));
        app.box.scrollTop += app.newerSign * 1000;
        await until(() => app.feed.following);
      });
    }

    it('ends with a later jump, which its signal then leaves alone', async () => {
      const controller = new AbortController();
      const app = await openPaused({ signal: controller.signal });
      await app.feed.scrollToItem(app.newest, { block: 'end', follow: false });
      controller.abort();
      await paints(2);
      expect(app.feed.following, 'following').to.be.false;
      await app.feed.scrollToItem(app.newest, { block: 'end' });
      await expectAtEnd(app, () => app.addNewer(messages(3)));
    });

    it('ends when its signal aborts, and is given up if it has not arrived', async () => {
      const controller = new AbortController();
      const { signal } = controller;
      const app = await openPaused({ signal });
      const asked = app.on('load-around', (event) => event.waitUntil(deferred().promise));
      const jump = app.feed.scrollToItem('far', { follow: false, signal });
      await until(() => asked.length);
      controller.abort();
      expect([await jump, asked[0].signal.aborted]).to.eql([false, true]);
      await until(() => app.feed.following);
      const error = await app.feed.scrollToItem('far', { signal: controller }).catch(String);
      expect(error).to.include('signal must be an AbortSignal');
    });
  },
  { ways: ['children'], outer: true },
);
