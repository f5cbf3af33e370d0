// Chromium and Firefox behind the interface of launcher.mjs.
import { launchChromium, launchFirefox } from './browsers.mjs';

const FLING_PIXELS_PER_SECOND = 3000;

export const startChromium = async () => adapt(await launchChromium(), ChromiumPage);
export const startFirefox = async () => adapt(await launchFirefox(), PuppeteerPage);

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

  close() {
    return this.page.close();
  }
}

class ChromiumPage extends PuppeteerPage {
  #devTools;

  async touchStart({ x, y }) {
    await this.page.touchscreen.touchStart(x, y);
  }

  touchMove({ x, y }) {
    return this.page.touchscreen.touchMove(x, y);
  }

  touchEnd() {
    return this.page.touchscreen.touchEnd();
  }

  async fling(point, distanceY) {
    await this.#send('Input.synthesizeScrollGesture', {
      ...point,
      yDistance: -distanceY,
      speed: FLING_PIXELS_PER_SECOND,
      gestureSourceType: 'touch',
      preventFling: false,
    });
  }

  async emulateMedia(values) {
    const features = Object.entries(values).map(([name, value]) => ({ name, value }));
    await this.#send('Emulation.setEmulatedMedia', { features });
  }

  async axTree() {
    const { nodes } = await this.#send('Accessibility.getFullAXTree');
    return nodes;
  }

  async pdfText() {
    const { extractText } = await import('unpdf');
    const { text } = await extractText(new Uint8Array(await this.page.pdf()));
    return text.join('\n');
  }

  async #send(method, parameters) {
    this.#devTools ??= this.page.createCDPSession();
    return (await this.#devTools).send(method, parameters);
  }
}
