import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { message, messages, open, WAYS } from '../support/app.js';
import { expectAtEnd, expectPixels, expectStill, frameByFrame } from '../support/checks.js';
import { engine } from '../support/engine.js';
import { pdfText } from '../support/input.js';
import { paints } from '../support/paint.js';

const SLOTTED =
  '<p slot="footer">Footer</p><p slot="header">Header</p><p slot="older-error">Error</p>';
const wordsIn = (text) => text.match(/m\d+|Header|Footer|Error/g) ?? [];
const keysOf = (rows) => rows.map(({ key }) => key);
const boxed = ({ feed }) => [...feed.children].filter((child) => child.getClientRects().length);

// WebKit's driver cannot print.
(engine === 'webkit' ? describe.skip : describe)('The PDF', () => {
  const boxes = {
    'a plain box': {},
    'a flex column': { style: 'display: flex; flex-direction: column; gap: 16px' },
    'a box with a gap': { style: '--chat-scroller-gap: 8px; max-height: 50vh' },
  };
  for (const [name, options] of Object.entries(boxes)) {
    it(`has the header, every child and the footer of ${name}, and the place comes back`, async () => {
      const app = await open({ rows: messages(200), slotted: SLOTTED, ...options });
      const key = await app.readAt(100, 10);
      expect(wordsIn(await pdfText())).to.eql(['Header', ...keysOf(app.rows), 'Footer']);
      expectPixels(await paints(3, () => app.top(key)), -10);
      expect(boxed(app).length).to.be.below(60);
    });
  }

  for (const way of WAYS) {
    it(`has a grid's lines, and separators on their own (${way})`, async () => {
      const lines = [messages(3), messages(1), messages(1, { kind: 'separator' }), messages(3)];
      await open({ way, rows: lines.flat(), attributes: { columns: 3 } });
      const printed = (await pdfText()).trim().split('\n');
      expect(printed.map(wordsIn)).to.eql(lines.map(keysOf));
    });
  }

  for (const way of WAYS.slice(1)) {
    it(`has the rendered rows of items, and following goes on (${way})`, async () => {
      const app = await open({ way, slotted: SLOTTED });
      const rendered = keysOf(app.rendered());
      const footerRoom = app.endGap();
      expect(rendered).to.include(app.newest);
      expect(wordsIn(await pdfText())).to.eql(['Header', ...rendered, 'Footer']);
      await expectAtEnd(
        app,
        () => app.append(messages(3)),
        () => app.endGap() - footerRoom,
      );
    });
  }
});

describe('Between beforeprint and afterprint', () => {
  const print = (meanwhile) => {
    dispatchEvent(new Event('beforeprint'));
    meanwhile?.();
    dispatchEvent(new Event('afterprint'));
  };

  it('every child has a box, and afterwards the place is back', async () => {
    const app = await open({ rows: messages(600) });
    const key = await app.readAt(300, 10);
    await expectStill(app, key, () =>
      print(() => {
        expect(boxed(app)).to.have.lengthOf(600);
        expect(app.feed.matches(':state(printing)')).to.be.true;
      }),
    );
    expect(boxed(app).length).to.be.below(60);
  });

  it('frames may pass and messages arrive, as behind a dialog', async () => {
    const app = await open({ slotted: SLOTTED });
    const key = await app.readAt(100, 10);
    await frameByFrame(
      () => dispatchEvent(new Event('beforeprint')),
      () => app.set([...messages(5), ...app.rows, ...messages(5)]),
    );
    dispatchEvent(new Event('afterprint'));
    expectPixels(await paints(3, () => app.top(key)), -10);
    expect(boxed(app).map(({ slot }) => slot)).to.include.members(['header', 'footer']);
  });

  it('a row keeps its focus and its own scroll offset', async () => {
    const body = html`<input />
      <div class="code" style="height: 50px; overflow: auto"><p style="height: 500px"></p></div>`;
    const app = await open({ rows: [...messages(200), message({ body })] });
    const [input, code] = app.feed.querySelectorAll('input, .code');
    input.focus();
    code.scrollTop = 100;
    await paints(2);
    await (engine === 'webkit' ? print(() => boxed(app)) : pdfText());
    await paints(3);
    expect(document.activeElement === input).to.be.true;
    expectPixels(code.scrollTop, 100);
  });

  it('keeps every box and the place when frames go by before afterprint', async () => {
    const app = await open({ rows: messages(600) });
    const key = await app.readAt(300, 10);
    dispatchEvent(new Event('beforeprint'));
    // On paper the box does not scroll, so the browser takes its offset away.
    Element.prototype.scrollTo.call(app.feed, 0, 0);
    await paints(2);
    expect([...app.feed.children].filter((child) => child.offsetHeight)).to.have.lengthOf(600);
    dispatchEvent(new Event('afterprint'));
    expectPixels(await paints(3, () => app.top(key)), -10);
  });
});
