// The place inside a row.
import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { inEveryMode, message, messages } from '../support/app.js';
import {
  during,
  expectAtEnd,
  expectPixels,
  expectStill,
  frameByFrame,
  rest,
  times,
  until,
} from '../support/checks.js';
import { click } from '../support/input.js';
import { addStyles } from '../support/styles.js';

const lines = (count, from = 0) =>
  Array.from({ length: count }, (_, at) => `<p style="margin: 0">Line ${from + at}.</p>`).join('');
const block = (height) => `<div style="height: ${height}px"></div>`;

inEveryMode(
  'The anchor',
  (open) => {
    /** Reads `hidden` pixels into a row whose content the test changes by hand. */
    async function readInto(innerHTML, hidden, style = '') {
      const box = Object.assign(document.createElement('div'), { innerHTML, style });
      const app = await open({ rows: messages(200).with(100, message({ body: html`${box}` })) });
      await app.readAt(100, hidden);
      const line = (index) =>
        [...box.querySelectorAll('p')].find((p) => p.textContent === `Line ${index}.`);
      return { app, box, line };
    }

    for (const depth of [7, 30]) {
      it(`notices a change above it, ${depth} boxes deep in a row whose own size stays the same`, async () => {
        const deep = `${'<div>'.repeat(depth)}${block(100)}${lines(60)}`;
        const { app, box, line } = await readInto(deep, 500, 'min-height: 3000px');
        const above = line(0).previousElementSibling;
        await rest(app);
        await expectStill(
          app,
          () => line(25),
          async () => {
            await frameByFrame(
              () => (above.style.height = '300px'),
              () => {},
              () => box.insertAdjacentHTML('afterbegin', block(70)),
              () => line(2).remove(),
            );
            await above.animate({ height: '40px' }, { duration: 150, fill: 'forwards' }).finished;
          },
        );
      });
    }

    it('notices an animation in a box of a fixed size, however deep that is', async () => {
      const fixed = `<div style="height: 3000px">${block(100)}${lines(60)}`;
      const { app, line } = await readInto('<div>'.repeat(30) + fixed, 500);
      await rest(app);
      const timing = { delay: 100, duration: 150, fill: 'forwards' };
      const shrink = () => line(0).previousElementSibling.animate({ height: 0 }, timing).finished;
      await expectStill(app, () => line(25), shrink);
    });

    it('is a line that the top edge cuts, when no other starts in view', async () => {
      addStyles(`
        .padded::before, .padded::after { content: ''; display: block; height: 900px }
        .padded::before { height: var(--above, 500px) }`);
      for (const content of [lines(1), `<p style="margin: 0; height: 20px"></p>`]) {
        const { app, box } = await readInto(`<div class="padded">${content}</div>`, 510);
        const grow = () => box.style.setProperty('--above', '740px');
        await expectStill(app, () => box.querySelector('p'), grow);
        app.frame.remove();
      }
    });

    it('outlasts a translator that wraps longer text in new elements', async () => {
      const more = ' It goes on at length, as a translation may, for more than a line of the box.';
      for (const translate of [(text) => text + more, () => more]) {
        const { app, box, line } = await readInto(lines(100), 1000);
        const top = line(50);
        await expectStill(
          app,
          () => top,
          () => {
            for (const p of box.children) p.innerHTML = `<font>${translate(p.textContent)}</font>`;
          },
        );
        app.frame.remove();
      }
    });

    it('outlasts streamed markup that replaces every node', async () => {
      const { app, box, line } = await readInto(lines(100), 1200);
      const write = (markup) => () => (box.innerHTML = markup);
      await expectStill(
        app,
        () => line(65),
        () =>
          frameByFrame(
            write(lines(100)),
            () => box.insertAdjacentHTML('afterbegin', block(200)),
            write(block(200) + lines(110)),
            write(block(30) + lines(120)),
          ),
      );
    });

    it('falls back to the nearest ancestor of content that is replaced', async () => {
      const { app, box } = await readInto(`${block(100)}<section>${lines(100)}</section>`, 900);
      await expectStill(
        app,
        () => box.lastChild,
        () => {
          box.lastChild.innerHTML = lines(130, 500);
          box.firstChild.style.height = '250px';
        },
      );
    });

    it('does not chase a transform, or a block that scrolls by itself', async () => {
      const inner = `<div style="height: 300px; overflow: auto">${lines(40)}</div>`;
      const { app, box } = await readInto(`${inner}<section>${lines(40, 100)}</section>`, 100);
      const poke = () => app.grow(app.rows[101].key, 1);
      await expectStill(
        app,
        () => box,
        () => frameByFrame(() => (box.firstChild.scrollTop = 90), poke),
      );
      await app.readAt(100, 400);
      await expectStill(
        app,
        () => box,
        () => frameByFrame(() => (box.lastChild.style.translate = '0 30px'), poke),
      );
    });

    it('is the field being edited, while a row in view grows above it', async () => {
      const rows = messages(200).with(104, message({ body: html`<textarea></textarea>` }));
      const app = await open({ rows });
      const first = await app.readAt(100);
      const field = app.feed.querySelector('textarea');
      field.focus();
      const grow = () => app.grow(rows[102].key, 15);
      await expectStill(
        app,
        () => field,
        () => frameByFrame(times(2, grow)),
      );
      field.blur();
      await expectStill(app, app.beside(first, 1), grow);
    });

    for (const [from, to] of [
      [500, 100],
      [100, 500],
    ]) {
      it(`is what was clicked, in a cut row that goes from ${from + 100} to ${to + 100} px`, async () => {
        const panel = `<div style="height: ${from}px; transition: height 250ms"></div>`;
        const { app, box } = await readInto(
          `${block(60)}<button style="display: block; height: 40px">Go</button>${panel}`,
          40,
        );
        const button = box.querySelector('button');
        button.onclick = () => (box.lastChild.style.height = `${to}px`);
        await expectStill(
          app,
          () => button,
          async () => {
            await click(button);
            await until(() => box.lastChild.offsetHeight === to);
          },
        );
      });
    }

    it('is a "Show less" at the end of a cut row, and the top of a whole row with a "Show more"', async () => {
      const { app, box } = await readInto(`${block(600)}<button>Toggle</button>`, 300);
      const toggle = async (height) => {
        box.lastChild.onclick = () => (box.firstChild.style.height = `${height}px`);
        await click(box.lastChild);
      };
      await expectStill(
        app,
        () => box.lastChild,
        () => toggle(100),
      );
      await expectStill(
        app,
        () => box,
        () => toggle(600),
      );
    });

    it('is a line deep in one paragraph, when the width changes', async () => {
      const words = Array.from({ length: 6000 }, (_, at) => `w${at}`).join(' ');
      const { app, box } = await readInto(words, 8000);
      const wordAt = (offset) => {
        const range = new Range();
        range.setStart(box.firstChild, offset);
        range.setEnd(box.firstChild, offset + 1);
        return app.edges(range);
      };
      let offset = 0;
      while (!(wordAt(offset)?.top >= 0)) offset += wordAt(offset + 200).top < 0 ? 200 : 1;
      const before = wordAt(offset).top;
      const widths = [700, 300, 900, 420].map(
        (width) => () => (app.frame.style.width = `${width}px`),
      );
      const tops = await during(
        () => wordAt(offset).top,
        () => frameByFrame(widths),
      );
      for (const top of tops) expect(top).to.be.closeTo(before, 20);
      expectPixels(tops.at(-1), before);
    });

    it('reads no rectangle of a row while the feed follows', async () => {
      const app = await open();
      const { getBoundingClientRect } = Element.prototype;
      let reads = 0;
      Element.prototype.getBoundingClientRect = function () {
        if (app.feed.contains(this.parentNode) || this.localName === 'slot') reads++;
        return getBoundingClientRect.call(this);
      };
      await frameByFrame(times(5, () => app.grow(app.newest, 200)));
      Element.prototype.getBoundingClientRect = getBoundingClientRect;
      expect(reads).to.equal(0);
      await expectAtEnd(app, () => {});
    });
  },
  { directions: [false], outer: true },
);
