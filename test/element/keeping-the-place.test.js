import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { inEveryMode, message, messages } from '../support/app.js';
import {
  during,
  expectPixels,
  expectStill,
  frameByFrame,
  rest,
  sleep,
  times,
} from '../support/checks.js';
import { nextPaint, paints } from '../support/paint.js';

inEveryMode(
  'Keeping the place',
  (open, { scroller }) => {
    const reading = async (options, hidden = 10) => {
      const app = await open(options);
      return [app, await app.readAt(100, hidden)];
    };
    const atTop = async (rows) => {
      const app = await open({ rows, attributes: { follow: 'off' } });
      app.box.scrollTop = 0;
      await paints(2);
      return app;
    };

    describe('a prepend of uneven rows', () => {
      it('leaves mid-list rows still, and does not re-create them', async () => {
        const [app, key] = await reading();
        const elements = app.visible().map((row) => app.element(row.key));
        await expectStill(app, key, () => frameByFrame(times(3, () => app.prepend(messages(50)))));
        const same = app.visible().map((row, at) => app.element(row.key) === elements[at]);
        expect(same).to.have.lengthOf(elements.length).and.not.include(false);
      });

      it('leaves rows still at scrollTop 0, and makes room to scroll up', async () => {
        const app = await atTop();
        await expectStill(app, app.rows[0].key, () => app.prepend(messages(50)));
        expect(app.box.scrollTop).to.be.above(1000);
      });

      it('leaves rows still before any scroll', async () => {
        const app = await open({ attributes: { follow: 'off' } });
        await expectStill(app, app.middle, () => app.prepend(messages(50)));
      });

      // In an outer scroller it is a block, and there is nothing to scroll.
      if (!scroller)
        it('leaves a short list still', async () => {
          const attributes = { 'fill-from': 'bottom', follow: 'off' };
          const app = await open({ rows: messages(3), attributes });
          await expectStill(app, app.rows[0].key, () =>
            frameByFrame(
              () => app.prepend(messages(2)),
              () => app.prepend(messages(40)),
            ),
          );
        });

      it('holds the old first row when it comes in the same task as a scroll to the top', async () => {
        const [app] = await reading({ attributes: { follow: 'off' } });
        const { key } = app.rows[0];
        app.box.scrollTop = 0;
        app.prepend(messages(30));
        expectPixels(await paints(3, () => app.top(key)), 0);
      });
    });

    it('holds through changes at both ends and above in one update', async () => {
      const [app, key] = await reading();
      await expectStill(app, key, () =>
        frameByFrame(
          () => app.set([...messages(20), ...app.rows, ...messages(20)]),
          () => app.set([...messages(20), ...app.rows.slice(0, -20)]),
          () => app.set([...app.rows.slice(30), ...messages(30)]),
          () => app.set(app.rows.toSpliced(app.indexOf(key) - 1, 0, ...messages(3))),
          () =>
            app.set([
              ...app.rows.slice(0, app.indexOf(key)).reverse(),
              ...app.rows.slice(app.indexOf(key)),
            ]),
          () => app.remove(app.beside(key, -1), app.beside(key, -40)),
          () => app.set(app.rows.map((row) => ({ ...row }))),
        ),
      );
    });

    it('holds the rest of the screen when the first visible message moves far away', async () => {
      const [app, key] = await reading();
      const moved = app.rows[app.indexOf(key)];
      await expectStill(app, app.middle, () =>
        app.set([...app.rows.filter((row) => row !== moved), moved]),
      );
    });

    it('holds the first visible message when rows below it come or grow', async () => {
      const [app, key] = await reading();
      await expectStill(app, key, () =>
        frameByFrame(
          () => app.set(app.rows.toSpliced(app.indexOf(key) + 2, 0, message())),
          () => app.grow(app.beside(key, 1), 80),
        ),
      );
    });

    for (const kind of ['separator', undefined]) {
      for (const isRekeyed of [false, true]) {
        const name = `${kind ? 'marked' : 'unmarked'} date that ${isRekeyed ? 'is re-keyed' : 'stays first'}`;
        it(`holds the messages when a page lands under a ${name}`, async () => {
          const date = message({ kind, height: 30 });
          const app = await atTop([date, ...messages(100)]);
          await expectStill(app, app.rows[1].key, () =>
            app.set([
              isRekeyed ? message({ kind, height: 30 }) : date,
              ...messages(30),
              ...app.rows.slice(1),
            ]),
          );
        });
      }
    }

    for (const textHeight of [40, 900]) {
      it(`holds a ${textHeight} px first message that loses its author line to a page`, async () => {
        const body = (author) =>
          html`${author ? html`<div>Author</div>` : ''}
            <p style="margin: 0; height: ${textHeight}px">Text</p>`;
        const first = message({ body: body(true) });
        const app = await atTop([first, ...messages(100)]);
        await expectStill(
          app,
          () => app.element(first.key).querySelector('p'),
          () => app.set([...messages(30), { ...first, body: body(false) }, ...app.rows.slice(1)]),
        );
      });
    }

    it('hands the anchor to a neighbour when the first visible message is deleted', async () => {
      const [app, key] = await reading();
      await expectStill(app, app.beside(key, 1), () => app.remove(key));
    });

    it('stays where the rows were when all the rendered ones are deleted', async () => {
      const [app] = await reading();
      const next = app.rows[140].key;
      app.set(app.rows.toSpliced(60, 80));
      expectPixels(await paints(3, () => app.top(next)), 0);
    });

    it('holds when an image loads above the view', async () => {
      const [app, key] = await reading();
      const image = new Image();
      app.change(app.beside(key, -1), { body: html`<div>${image}</div>` });
      await nextPaint();
      await expectStill(app, key, () => {
        image.src =
          'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="90" height="170"/>';
        return image.decode();
      });
      expect(image.height).to.equal(170);
    });

    it('holds when two rows trade height, so that the total stays the same', async () => {
      const [app, key] = await reading();
      await expectStill(app, key, () => {
        app.grow(app.beside(key, -1), 15);
        app.grow(app.beside(key, 3), -15);
      });
    });

    it('holds the middle of a tall message that grows at its hidden top, its bottom or both', async () => {
      const rows = messages(200).with(100, message({ parts: [100, 300, 300, 300, 300] }));
      const [app, key] = await reading({ rows }, 500);
      const reshape = (parts) => () => app.change(key, { parts });
      await expectStill(
        app,
        () => app.element(key).querySelectorAll('.part')[2],
        () =>
          frameByFrame(
            reshape([260, 300, 300, 300, 300]),
            reshape([260, 300, 300, 300, 480]),
            reshape([40, 300, 300, 300, 900]),
          ),
      );
    });

    it('holds when a short message grows at its hidden top, and the next at its bottom', async () => {
      const rows = messages(200, { parts: [30, 40] });
      const [app, key] = await reading({ rows }, 35);
      const next = app.beside(key, 1);
      await expectStill(app, next, () => {
        app.change(key, { parts: [90, 40] });
        app.change(next, { parts: [30, 140] });
      });
    });

    it('holds what was last painted when a print lays out before the next frame', async () => {
      const rows = messages(200, { height: 50 });
      const [app, key] = await reading({ rows, attributes: { overscan: 0 } }, 0);
      await frameByFrame(() => (app.box.scrollTop -= 700));
      await expectStill(app, app.middle, () => {
        app.remove(app.beside(key, -2));
        for (const type of ['beforeprint', 'afterprint']) dispatchEvent(new Event(type));
      });
    });

    it('holds through changes of width, with no error that adds up', async () => {
      const text = (words) => html`${'lorem ipsum '.repeat(words)}`;
      const rows = messages(200).map((row, at) => ({ ...row, body: text(3 + (at % 17)) }));
      const [app, key] = await reading({ rows }, 45);
      const widths = [300, 800, 250, 900, 333, 420].map((width) => () => {
        app.frame.style.width = `${width}px`;
      });
      const first = app.visible()[0].key;
      const before = app.top(key);
      await expectStill(app, first, () => frameByFrame(widths, widths));
      expectPixels(app.top(key), before);
    });

    for (const frameStyle of ['', 'zoom: 0.9', 'zoom: 1.1', 'transform: scale(0.7)']) {
      it(`holds rows of fractional height, ${frameStyle || 'unscaled'}`, async () => {
        const fractional = (count) =>
          messages(count).map((row) => ({ ...row, height: row.height + 0.37 }));
        const [app, key] = await reading({ rows: fractional(200), frameStyle });
        await rest(app);
        const step = () => {
          app.prepend(fractional(1));
          app.grow(app.beside(key, -1), 0.43);
        };
        await expectStill(app, key, () => frameByFrame(times(20, step)));
      });
    }

    it('holds when the zoom changes', async () => {
      const [app, key] = await reading();
      await rest(app);
      const zoomTo = (zoom) => () => (app.frame.style.zoom = zoom);
      await expectStill(app, key, () => frameByFrame([1.1, 0.9, 1.5, 1].map(zoomTo)), {
        scoredFor: 'the box, which moves on screen',
      });
    });

    it('moves by exactly the scrolled distance through rows never measured', async () => {
      const rows = messages(400).map((row, at) => ({ ...row, height: at % 7 ? row.height : 260 }));
      const app = await open({ rows });
      await app.readAt(380);
      for (const step of [...times(12, 130), 330, 330, 7, 330]) {
        const { key, top } = app.visible()[0];
        app.box.scrollTop -= step;
        expectPixels(await nextPaint(() => app.top(key)), top + step);
      }
      await expectStill(app, app.middle, () => rest(app));
    });

    it('corrects at once under scroll-behavior: smooth', async () => {
      const app = await open({ style: 'scroll-behavior: smooth' });
      const { key } = app.rows[100];
      await app.feed.scrollToItem(key);
      await expectStill(app, key, async () => {
        app.prepend(messages(50));
        await paints(10);
      });
    });

    const absences = {
      hidden: [(app) => (app.frame.hidden = true), (app) => (app.frame.hidden = false)],
      detached: [(app) => (app.putBack = app.detach()), (app) => app.putBack()],
    };
    for (const [name, [leave, comeBack]] of Object.entries(absences)) {
      for (const frames of [0, 3]) {
        it(`shows the same place in the first frame after being ${name} for ${frames} frames`, async () => {
          const [app, key] = await reading();
          const top = app.top(key);
          leave(app);
          if (frames) await paints(frames);
          app.set([...messages(40), ...app.rows.slice(5), ...messages(10)]);
          if (frames) await paints(frames);
          comeBack(app);
          expectPixels(await paints(3, () => app.top(key)), top);
        });
      }
    }

    it('shows the same place when it is shown again between a change and the next frame', async () => {
      const [app, key] = await reading();
      await frameByFrame(() => (app.frame.hidden = true));
      app.prepend(messages(3));
      await Promise.resolve();
      app.frame.hidden = false;
      await sleep(0);
      expectPixels(await paints(3, () => app.top(key)), -10);
    });

    it('comes back to the place last painted when it is detached right after a clamp', async () => {
      const app = await open({ attributes: { follow: 'off' } });
      await app.feed.scrollToItem(app.rows.at(-1).key);
      await frameByFrame(
        () => {},
        () => (app.box.style.height = '500px'),
      );
      const key = app.middle;
      const top = app.top(key);
      const putBack = app.detach();
      app.append(messages(10));
      putBack();
      expectPixels(await paints(2, () => app.top(key)), top);
    });

    it('paints no blank frame on far scrolls, even those made in an animation frame', async () => {
      const app = await open({ rows: messages(3000) });
      const scrollTo = (share) => (app.box.scrollTop = share * app.box.scrollHeight);
      const blanks = await during(
        () => app.blank(),
        () =>
          frameByFrame(
            [0.5, 0.1, 0.9, 0, 1, 0.3].map((share) => () => scrollTo(share)),
            [0.7, 0.2].map((share) => () => requestAnimationFrame(() => scrollTo(share))),
          ),
      );
      expectPixels(blanks, 0, 'blank space');
      expect(app.indexOf(app.middle)).to.be.within(500, 700);
    });
  },
  { outer: true },
);
