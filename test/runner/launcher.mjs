// Gives Web Test Runner the same small interface to every engine. A browser has `open(url)` and
// `close()`; the page that `open` resolves to has `close()` and the commands of support/input.js.
import { startChromium, startFirefox } from './puppeteer.mjs';
import { startWebKit } from './webkit.mjs';

const START = { chromium: startChromium, firefox: startFirefox, webkit: startWebKit };

/** Each running file has a browser to itself, since a page in the background gets no frames. */
export class EngineLauncher {
  type = 'engine';
  #pageOptions;
  /** Promises of the browsers, each from the moment that it is asked to start. */
  #browsers = [];
  #idleBrowsers = [];
  #isStopped = false;
  /** By session id. `page` is a promise, since a test can send a command while its page loads. */
  #sessions = new Map();

  /** `pageOptions` reach the tests through support/engine.js. */
  constructor(engine, jobs, pageOptions) {
    this.name = engine;
    this.concurrency = jobs;
    this.#pageOptions = pageOptions;
  }

  async startSession(id, sessionUrl) {
    if (this.#isStopped) return;
    const url = new URL(sessionUrl);
    url.searchParams.set('engine', this.name);
    url.searchParams.set('options', JSON.stringify(this.#pageOptions));
    const browser = this.#idleBrowsers.pop() ?? (await this.#startBrowser());
    const page = browser.open(url.href);
    this.#sessions.set(id, { url: url.href, browser, page });
    await page;
  }

  async stopSession(id) {
    const { browser, page } = this.#sessions.get(id);
    this.#sessions.delete(id);
    await (await page).close();
    this.#idleBrowsers.push(browser);
    return {};
  }

  async stop() {
    this.#isStopped = true;
    // A failure to start has already been reported, by the session that waited for it.
    const started = await Promise.allSettled(this.#browsers.splice(0));
    await Promise.all(started.map(({ value: browser }) => browser?.close()));
  }

  #startBrowser() {
    const browser = START[this.name](this.#pageOptions.scale);
    this.#browsers.push(browser);
    return browser;
  }

  isActive(id) {
    return this.#sessions.has(id);
  }

  getBrowserUrl(id) {
    return this.#sessions.get(id)?.url;
  }

  async runCommand(id, name, args) {
    const page = await this.#sessions.get(id).page;
    if (!(name in page)) throw new Error(`${name}() is not available in ${this.name}.`);
    return page[name](...args);
  }
}

/** The Node end of support/input.js. */
export const inputPlugin = {
  name: 'input',
  async executeCommand({ command, payload, session }) {
    if (command !== 'input') return undefined;
    return session.browser.runCommand(session.id, payload.name, payload.args).then(
      (value) => ({ value }),
      (error) => ({ error: error.message }),
    );
  },
};
