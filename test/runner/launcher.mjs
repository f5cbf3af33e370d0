// Gives Web Test Runner the same small interface to every engine. A browser has `open(url)` and
// `close()`; the page that `open` resolves to has `close()` and the commands of support/input.js.
import { startChromium, startFirefox } from './puppeteer.mjs';
import { startWebKit } from './webkit.mjs';

const START = { chromium: startChromium, firefox: startFirefox, webkit: startWebKit };

export class EngineLauncher {
  type = 'engine';
  #browser;
  #pageOptions;
  /** By session id. `page` is a promise, since a test can send a command while its page loads. */
  #sessions = new Map();

  /** `pageOptions` reach the tests through support/engine.js. */
  constructor(engine, pageOptions) {
    this.name = engine;
    this.#pageOptions = pageOptions;
  }

  async startSession(id, sessionUrl) {
    const url = new URL(sessionUrl);
    url.searchParams.set('engine', this.name);
    url.searchParams.set('options', JSON.stringify(this.#pageOptions));
    this.#browser ??= START[this.name]();
    const browser = await this.#browser;
    const page = browser.open(url.href);
    this.#sessions.set(id, { url: url.href, page });
    await page;
  }

  async stopSession(id) {
    const page = await this.#sessions.get(id).page;
    this.#sessions.delete(id);
    await page.close();
    return {};
  }

  async stop() {
    // A failure to start has already been reported, by the session that waited for it.
    const browser = await this.#browser?.catch(() => undefined);
    this.#browser = undefined;
    await browser?.close();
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
