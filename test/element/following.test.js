import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { inEveryMode, message, messages, open as openPlain } from '../support/app.js';
import {
  during,
  expectAtEnd,
  expectPixels,
  expectStill,
  frameByFrame,
  times,
  until,
} from '../support/checks.js';
import { nextPaint, paints } from '../support/paint.js';

inEveryMode('Following', (open, { create, newestFirst }) => {
  it('paints its first frame at the end', async () => {
    const app = create();
    await expectAtEnd(app, () => {});
    expect(app.feed.matches(':state(following)')).to.be.true;
  });

  it('paints the first rows of an empty feed at the end', async () => {
    const app = await open({ rows: [] });
    await expectAtEnd(app, () => app.set(messages(100)));
  });

  it('stays at the end through appends, streaming, shrinking and growing', async () => {
    const app = await open();
    const changes = app.on('follow-change');
    await expectAtEnd(app, () =>
      frameByFrame(
        times(5, () => app.addNewer(messages(1))),
        times(10, () => app.grow(app.newest, 7.3)),
        () => app.addNewer([message({ height: 600 })]),
        () => app.grow(app.newest, -560),
        () => app.grow(app.newest, 300),
        () => app.addNewer(messages(300)),
        () => requestAnimationFrame(() => app.addNewer(messages(1))),
        () => app.remove(app.newest),
      ),
    );
    expect(changes).to.be.empty;
  });

  it('stays at the end when an unsized image loads', async () => {
    const app = await open();
    const image = new Image();
    await expectAtEnd(app, async () => {
      app.addNewer([message({ body: html`<div>${image}</div>` })]);
      await nextPaint();
      image.src =
        'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="9" height="250"/>';
      await image.decode();
    });
    expect(image.height).to.equal(250);
  });

  it('stays at the end through a key swap and an append that drops the oldest', async () => {
    const app = await open();
    await expectAtEnd(app, () =>
      frameByFrame(
        () => app.change(app.newest, { key: 'from-the-server' }),
        times(3, () => {
          app.remove(app.oldest);
          app.addNewer(messages(1));
        }),
      ),
    );
  });

  it('stays at the end when the box loses 300 px and gets them back', async () => {
    const app = await open({ style: 'height: 500px' });
    const resize = (height) => () => (app.feed.style.height = `${height}px`);
    await expectAtEnd(app, () => frameByFrame(resize(200), resize(500)));
  });

  it('stays at the end when a typing indicator comes and goes', async () => {
    const app = await open();
    const indicator = document.createElement('div');
    indicator.slot = newestFirst ? 'header' : 'footer';
    indicator.style.height = '45px';
    await expectAtEnd(
      app,
      () =>
        frameByFrame(
          () => app.feed.append(indicator),
          () => indicator.remove(),
        ),
      () => app.endGap() - (indicator.isConnected ? 45 : 0),
    );
  });

  it('stays at the end when the box grows and shrinks within one task', async () => {
    const app = await open();
    const type = () => {
      app.feed.style.height = '480px';
      expect(app.feed.clientHeight).to.equal(480);
      app.feed.style.height = '400px';
      app.grow(app.newest, 5);
    };
    await expectAtEnd(app, () => frameByFrame(times(5, type)));
  });

  it('stops for a bare scrollTop write of 3 px while streaming, and resumes at the end', async () => {
    const app = await open();
    const changes = app.on('follow-change');
    await frameByFrame(times(3, () => app.grow(app.newest, 9)));
    const key = app.middle;
    const top = app.top(key);
    app.feed.scrollTop -= 3 * app.newerSign;
    const tops = await during(
      () => app.top(key),
      () => frameByFrame(times(5, () => app.grow(app.newest, 9))),
    );
    expectPixels(tops, top + 3 * app.newerSign);
    expect(app.feed.following).to.be.false;

    app.feed.scrollTop = newestFirst ? 0 : app.feed.scrollHeight;
    await expectAtEnd(app, () => frameByFrame(times(3, () => app.grow(app.newest, 9))));
    expect(changes.map(({ following }) => following)).to.eql([false, true]);
  });

  it('leaves the reader still when a page comes and has-newer clears in one update', async () => {
    const app = await open({ attributes: { 'has-newer': '' } });
    expect(app.feed.following).to.be.false;
    await expectStill(app, app.middle, () => {
      app.addNewer(messages(30));
      app.feed.hasNewer = false;
    });
    expect([app.feed.following, app.feed.unseenCount]).to.eql([false, 0]);
  });

  it('does not follow a last page that renders after has-newer has cleared', async () => {
    const app = await open({ attributes: { 'has-newer': '' } });
    await expectStill(app, app.middle, async () => {
      app.on('load-newer', (event) => event.waitUntil((app.feed.hasNewer = false)));
      await until(() => app.feed.newerState === 'done');
      await nextPaint();
      app.addNewer(messages(30));
    });
    expect([app.feed.following, app.feed.unseenCount]).to.eql([false, 0]);
  });

  it('opens at the end with follow="off", and then stays still', async () => {
    const app = await open({ attributes: { follow: 'off' } });
    expectPixels(app.endGap(), 0);
    await expectStill(app, app.middle, () => app.addNewer(messages(4)));
    expect([app.feed.following, app.feed.unseenCount]).to.eql([false, 4]);
  });

  it('goes to the very end for a scrollTop write in the same task as new rows', async () => {
    const app = await open({ attributes: { follow: 'off' } });
    await app.readAt(100);
    app.addNewer(messages(20));
    app.feed.scrollTop = newestFirst ? 0 : app.feed.scrollHeight;
    expectPixels(await paints(3, () => app.endGap()), 0);
  });

  it('glides to new rows with follow="smooth", and never stops following', async () => {
    const app = await open({ attributes: { follow: 'smooth' } });
    const changes = app.on('follow-change');
    const key = app.newest;
    const start = app.top(key);
    const moved = await during(
      () => (start - app.top(key)) * app.newerSign,
      async () => {
        app.addNewer([message({ height: 200 })]);
        await nextPaint();
        await until(() => Math.abs(app.endGap()) < 1);
      },
    );
    const setbacks = moved.map((distance, at) => Math.max(...moved.slice(0, at + 1)) - distance);
    expectPixels(setbacks, 0, 'the way back');
    expect(moved.filter((distance) => distance > 1 && distance < 199)).to.not.be.empty;
    expect(changes).to.be.empty;
  });

  for (const side of ['top', 'bottom']) {
    it(`rests a short list at the ${side} when told to fill from there`, async () => {
      const app = await open({ rows: messages(3), attributes: { 'fill-from': side } });
      const gap =
        side === 'top' ? app.top(app.rows[0].key) : app.height - app.bottom(app.rows[2].key);
      expectPixels(gap, 0);
      expect(app.feed.scrollHeight).to.equal(app.height);
    });
  }

  describe('unseen messages', () => {
    it('are counted on the jump button, and fall as they are seen', async () => {
      const app = await open();
      expect(app.shows('jump')).to.be.false;
      await app.readAt(100);
      const changes = app.on('follow-change');
      const live = messages(30);
      await frameByFrame(
        () => app.addNewer([...live, message({ kind: 'separator' })]),
        () => app.addOlder(messages(10)),
      );
      expect(changes).to.eql([{ following: false, unseenCount: 30 }]);
      expect(app.shows('jump')).to.be.true;
      expect(app.part('unseen-count').textContent).to.equal('30');

      const tenth = live.at(newestFirst ? -10 : 9).key;
      await app.feed.scrollToItem(tenth, { block: newestFirst ? 'start' : 'end' });
      expect(app.feed.unseenCount).to.equal(20);
      app.part('jump').click();
      await until(() => app.feed.following);
      expect([app.feed.unseenCount, app.shows('jump')]).to.eql([0, false]);
    });

    it('do not count a key swap as new, and do not count a deleted message', async () => {
      const app = await open();
      await app.readAt(100);
      const [first, second] = messages(2);
      await frameByFrame(
        () => app.change(app.newest, { key: 'swapped' }),
        () => app.addNewer([first, second]),
        () => app.change(first.key, { key: 'first-swapped' }),
        () => app.change(second.key, { key: 'second-swapped' }),
      );
      expect(app.feed.unseenCount).to.equal(2);
      await frameByFrame(() => app.remove('first-swapped'));
      expect(app.feed.unseenCount).to.equal(1);
    });
  });
});

describe('Following', () => {
  it('does not glide, with follow="smooth", when the box shrinks or is shown again', async () => {
    const app = await openPlain({ attributes: { follow: 'smooth' } });
    await expectAtEnd(app, () => (app.feed.style.height = '200px'));
    await frameByFrame(
      () => (app.frame.hidden = true),
      () => app.append(messages(5)),
    );
    await expectAtEnd(app, () => (app.frame.hidden = false));
  });

  it('forgets the unseen count on a reset that opens away from the end', async () => {
    const rows = messages(200);
    const app = await openPlain({ rows, attributes: { 'initial-key': rows[50].key } });
    await frameByFrame(() => app.append(messages(3)));
    expect(app.feed.unseenCount).to.equal(3);
    await frameByFrame(() => app.feed.reset());
    expect([app.feed.following, app.feed.unseenCount]).to.eql([false, 0]);
  });
});
