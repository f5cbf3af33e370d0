// A fresh page that runs one bundle, and the instruments that read it.
import { fileURLToPath } from 'node:url';

export const SCRIPT_URL = 'bench.js';

const STYLE = fileURLToPath(new URL('../page/style.css', import.meta.url));

/** Gives `use` a page in a renderer process of its own, and closes it afterwards. */
export async function withPage(browser, { code }, use) {
  const context = await browser.createBrowserContext();
  try {
    const page = await context.newPage();
    const session = await page.createCDPSession();
    const instruments = new BenchPage(page, session);
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    await page.setContent('<!doctype html><title>Benchmark</title>');
    await page.addStyleTag({ path: STYLE });
    await page.addScriptTag({ content: `${code}\n//# sourceURL=${SCRIPT_URL}` });
    return await use(instruments);
  } finally {
    await context.close();
  }
}

class BenchPage {
  #page;
  #uncaught;

  constructor(page, session) {
    this.#page = page;
    this.session = session;
    page.on('pageerror', (error) => (this.#uncaught ??= error));
  }

  /** Calls an export of the bundle. Throws if the page has had an uncaught error. */
  async call(name, ...args) {
    const result = await this.#page.evaluate(
      (name, json) => globalThis.bench[name](...JSON.parse(json)),
      name,
      // A whole log crosses the protocol far sooner as one string than as objects.
      JSON.stringify(args),
    );
    if (this.#uncaught) throw this.#uncaught;
    return result;
  }

  /** Gives the page the function that page/input.js calls. */
  async acceptInput() {
    this.session.on('Runtime.bindingCalled', ({ payload }) => {
      this.session
        .send('Input.dispatchMouseEvent', JSON.parse(payload))
        .catch((error) => (this.#uncaught ??= error));
    });
    await this.session.send('Runtime.enable');
    await this.session.send('Runtime.addBinding', { name: 'sendMouseEvent' });
  }

  /** Makes the main thread `rate` times slower. */
  async throttle(rate) {
    await this.session.send('Emulation.setCPUThrottlingRate', { rate });
  }

  /** How much each of Chromium's counters grew during `action`. Durations are main-thread CPU ms. */
  async costOf(action) {
    const before = await this.#counters();
    await action();
    const after = await this.#counters();
    return Object.fromEntries(
      Object.keys(after).map((name) => {
        const unit = name.endsWith('Duration') ? 1000 : 1;
        return [name, (after[name] - before[name]) * unit];
      }),
    );
  }

  async collectGarbage() {
    await this.session.send('HeapProfiler.collectGarbage');
  }

  /** What survives garbage collection. `heap` is MB of JavaScript objects, buffers and DOM. */
  async memory() {
    // Objects that only a dead DOM node held go in the second collection.
    await this.collectGarbage();
    await this.collectGarbage();
    const usage = await this.session.send('Runtime.getHeapUsage');
    const { Nodes, JSEventListeners } = await this.#counters();
    const bytes = usage.usedSize + usage.backingStorageSize + usage.embedderHeapUsedSize;
    return { heap: bytes / 1e6, nodes: Nodes, listeners: JSEventListeners };
  }

  async #counters() {
    const { metrics } = await this.session.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  }
}
