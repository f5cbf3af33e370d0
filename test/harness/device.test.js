import { expect, fixture } from '@open-wc/testing';
import { engine, scale } from '../support/engine.js';
import { click, pdfText } from '../support/input.js';
import { nextPaint } from '../support/paint.js';

describe(`a device scale of ${scale}`, () => {
  it('is the page’s pixel ratio', () => {
    // Firefox makes a device pixel a whole number of sixtieths of a CSS pixel.
    const expected = engine === 'firefox' ? 60 / Math.round(60 / scale) : scale;
    expect(devicePixelRatio).to.be.closeTo(expected, 0.001);
  });

  it('snaps a border to device pixels, which an emulated scale does not', async () => {
    const box = await fixture('<div style="border-top: 3px solid"></div>');
    const devicePixels = box.getBoundingClientRect().height * devicePixelRatio;
    expect(devicePixels).to.be.closeTo(Math.floor(3 * devicePixelRatio), 0.05);
  });

  it('lets a click hit a small target far from the origin', async () => {
    const target = await fixture(
      '<div style="position: fixed; left: 950px; top: 750px; width: 4px; height: 4px"></div>',
    );
    await nextPaint();
    const clicked = new Promise((resolve) => addEventListener('click', resolve, { once: true }));
    await click(target);
    expect((await clicked).target === target).to.equal(true);
  });
});

// WebKit's driver cannot print.
(engine === 'webkit' ? describe.skip : describe)('printing', () => {
  it('reads the text on every page', async () => {
    await fixture('<div><p>First page</p><p style="break-before: page">Second page</p></div>');
    expect(await pdfText()).to.match(/First page\s+Second page/);
  });

  it('prints what a beforeprint listener wrote, and then fires afterprint', async () => {
    const line = await fixture('<p>On screen</p>');
    addEventListener('beforeprint', () => (line.textContent = 'On paper'), { once: true });
    addEventListener('afterprint', () => (line.textContent = 'Printed'), { once: true });
    expect(await pdfText()).to.include('On paper');
    expect(line.textContent).to.equal('Printed');
  });
});
