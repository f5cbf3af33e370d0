// Chromium and Firefox behind the interface of launcher.mjs.
import { launchChromium, launchFirefox, VIEWPORT } from './browsers.mjs';

const FLING_PIXELS_PER_SECOND = 2000;
const TOUCHES_PER_SECOND = 60;
const MIN_FLING_STEPS = 4;
const TWO_FRAMES =
  'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))';

const OPTIONS = {
  // 0 leaves the browser's own scale alone. An emulated one would not snap boxes to its pixels.
  defaultViewport: { ...VIEWPORT, deviceScaleFactor: 0 },
  // Otherwise the browser reports each of the hundreds of modules that a test file loads.
  networkEnabled: false,
};

export async function startChromium(scale) {
  const args = [`--force-device-scale-factor=${scale}`];
  return adapt(await launchChromium({ ...OPTIONS, args }), ChromiumPage);
}

export async function startFirefox(scale) {
  const extraPrefsFirefox = { 'layout.css.devPixelsPerPx': String(scale) };
  return adapt(await launchFirefox({ ...OPTIONS, extraPrefsFirefox }), PuppeteerPage);
}

function adapt(browser, Page) {
  return {
    async open(url) {
      const page = await browser.newPage();
      await page.goto(url);
      return new Page(page);
    },
    close: () => browser.close(),
  };
}

class PuppeteerPage {
  constructor(page) {
    this.page = page;
  }

  async wheel(point, deltaY) {
    await this.mouseMove(point);
    await this.page.mouse.wheel({ deltaY });
  }

  async press(keys) {
    for (const key of keys) await this.page.keyboard.down(key);
    for (const key of keys.toReversed()) await this.page.keyboard.up(key);
  }

  type(text) {
    return this.page.keyboard.type(text);
  }

  click({ x, y }) {
    return this.page.mouse.click(x, y);
  }

  mouseMove({ x, y }) {
    return this.page.mouse.move(x, y);
  }

  mouseDown() {
    return this.page.mouse.down();
  }

  mouseUp() {
    return this.page.mouse.up();
  }

  async pdfText() {
    const { extractText } = await import('unpdf');
    const { text } = await extractText(new Uint8Array(await this.page.pdf()));
    return text.join('\n');
  }

  close() {
    return this.page.close();
  }
}

class ChromiumPage extends PuppeteerPage {
  #devTools;
  #isMouseDown = false;

  /**
   * Chromium drops a move of a scrollbar's thumb if it has had one in the same compositor frame.
   * The page's next frame may already be under way, so only the one after it is surely new.
   */
  async mouseMove(point) {
    if (this.#isMouseDown) await this.page.evaluate(TWO_FRAMES);
    await super.mouseMove(point);
  }

  mouseDown() {
    this.#isMouseDown = true;
    return super.mouseDown();
  }

  mouseUp() {
    this.#isMouseDown = false;
    return super.mouseUp();
  }

  async touchStart({ x, y }) {
    await this.page.touchscreen.touchStart(x, y);
  }

  touchMove({ x, y }) {
    return this.page.touchscreen.touchMove(x, y);
  }

  touchEnd() {
    return this.page.touchscreen.touchEnd();
  }

  /** Chromium takes the speed from the timestamps, so it is the same on a busy machine. */
  async fling({ x, y }, distanceY) {
    const startTime = Date.now() / 1000;
    const duration = Math.abs(distanceY) / FLING_PIXELS_PER_SECOND;
    const steps = Math.max(MIN_FLING_STEPS, Math.ceil(duration * TOUCHES_PER_SECOND));
    const touch = (type, progress) =>
      this.#send('Input.dispatchTouchEvent', {
        type,
        touchPoints: [{ x, y: y - distanceY * progress }],
        timestamp: startTime + duration * progress,
      });
    await touch('touchStart', 0);
    for (let step = 1; step <= steps; step++) await touch('touchMove', step / steps);
    await touch('touchEnd', 1);
  }

  async emulateMedia(values) {
    const features = Object.entries(values).map(([name, value]) => ({ name, value }));
    await this.#send('Emulation.setEmulatedMedia', { features });
  }

  async axTree() {
    const { nodes } = await this.#send('Accessibility.getFullAXTree');
    return nodes;
  }

  async #send(method, parameters) {
    this.#devTools ??= this.page.createCDPSession();
    return (await this.#devTools).send(method, parameters);
  }
}
