import { expect, fixture } from '@open-wc/testing';
import { engine, scale } from '../support/engine.js';
import * as input from '../support/input.js';
import { nextPaint, watchPaints } from '../support/paint.js';

const START = 5000;
const QUIET_FRAMES = 10;

describe('real input', () => {
  let box;

  /** Resolves to how far the box has scrolled, once it has moved and come to rest. */
  async function distanceAfter(action) {
    const before = await nextPaint(() => box.scrollTop);
    await action();
    let offset = before;
    for (let quiet = 0; offset === before || quiet < QUIET_FRAMES;) {
      const next = await nextPaint(() => box.scrollTop);
      quiet = next === offset ? quiet + 1 : 0;
      offset = next;
    }
    return offset - before;
  }

  beforeEach(async () => {
    box = await fixture(`
      <div tabindex="0" style="width: 400px; height: 400px; overflow: auto">
        <p style="height: ${2 * START + 400}px; margin: 0">Some text</p>
      </div>`);
    box.scrollTop = START;
    await nextPaint();
  });

  it('has room for a page of 1000 by 800', () => {
    expect(innerWidth).to.be.at.least(1000);
    expect(innerHeight).to.be.at.least(800);
  });

  it('scrolls by exactly the wheel’s delta', async () => {
    // An offset lies on a device pixel, which at a fractional scale may not be a whole CSS pixel.
    const snap = Number.isInteger(scale) ? 0 : 1;
    for (const delta of [120, 120, 3, -3, -120]) {
      expect(await distanceAfter(() => input.wheel(box, delta))).to.be.closeTo(delta, snap);
    }
  });

  it('scrolls by a page with PageUp and Space', async () => {
    box.focus();
    expect(await distanceAfter(() => input.press('PageUp'))).to.be.within(-400, -300);
    expect(await distanceAfter(() => input.press('Space'))).to.be.within(300, 400);
  });

  it('animates a smooth scroll', async () => {
    const watcher = watchPaints(() => box.scrollTop);
    await distanceAfter(() => box.scrollBy({ top: 4000, behavior: 'smooth' }));
    expect(new Set(await watcher.stop()).size).to.be.above(2);
  });

  it('drags the thumb of a classic scrollbar', async () => {
    const scrollbarWidth = box.offsetWidth - box.clientWidth;
    expect(scrollbarWidth).to.be.above(0);
    const { right, top } = box.getBoundingClientRect();
    const x = right - scrollbarWidth / 2;
    const distance = await distanceAfter(async () => {
      await input.mouseMove({ x, y: top + 200 });
      await input.mouseDown();
      await input.mouseMove({ x, y: top + 100 });
      await input.mouseUp();
    });
    expect(distance).to.be.below(-2000);
  });

  it('clicks, types and presses chords', async () => {
    const [first, second] = (await fixture('<p><input><input></p>')).children;
    await input.click(second);
    await input.type('old');
    await input.press('Control+a');
    await input.type('New text');
    await input.press('Shift+Tab');
    await nextPaint();
    expect(second.value).to.equal('New text');
    expect(first.matches(':focus')).to.equal(true);
  });

  it('aims at an element inside an iframe', async () => {
    const frame = await fixture('<iframe style="border: 20px solid; padding: 30px"></iframe>');
    const srcdoc = '<p style="width: 6px; height: 6px; margin: 40px"></p>';
    await new Promise((onload) => Object.assign(frame, { onload, srcdoc }));
    await nextPaint();
    const clicked = new Promise((resolve) =>
      frame.contentWindow.addEventListener('click', resolve),
    );
    await input.click(frame.contentDocument.querySelector('p'));
    const { target, isTrusted } = await clicked;
    expect([target.localName, isTrusted]).to.eql(['p', true]);
  });

  // Only Chromium has the DevTools protocol.
  (engine === 'chromium' ? describe : describe.skip)('through the DevTools protocol', () => {
    afterEach(() => input.emulateMedia({}));

    it('drags with a finger', async () => {
      const distance = await distanceAfter(async () => {
        await input.touchStart({ x: 200, y: 300 });
        for (const y of [250, 200]) await input.touchMove({ x: 200, y });
      });
      await input.touchEnd();
      expect(distance).to.be.within(80, 100);
    });

    it('flings further than the finger moved', async () => {
      expect(await distanceAfter(() => input.fling(box, -150))).to.be.below(-300);
    });

    it('emulates media features', async () => {
      const isReduced = () => matchMedia('(prefers-reduced-motion)').matches;
      await input.emulateMedia({ 'prefers-reduced-motion': 'reduce' });
      expect(isReduced()).to.equal(true);
      await input.emulateMedia({ 'prefers-reduced-motion': 'no-preference' });
      expect(isReduced()).to.equal(false);
    });

    it('reads the accessibility tree', async () => {
      const names = (await input.axTree()).map((node) => node.name?.value);
      expect(names).to.include('Some text');
    });
  });
});
