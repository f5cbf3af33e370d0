import assert from 'node:assert/strict';
import { once } from 'node:events';
import { cp, mkdtemp, readFile, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../runner/browsers.mjs';

/** Each page of the demo, and something that it shows once it works. */
const PAGES = {
  'index.html': '[data-key="20000"]',
  'demo/assistant/index.html': '[data-key="answer-13"]',
  'demo/million/index.html': '.message',
  'demo/blog/index.html': 'article',
  'demo/photos/index.html': '.tile img',
  'demo/log/index.html': '.line',
};

const fileUrl = (...parts) => pathToFileURL(resolve(...parts)).href;

describe('the demo with no server', () => {
  let browser;

  before(async () => (browser = await launchChromium()));
  after(() => browser.close());

  async function visit(url, use) {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', ({ message }) => errors.push(message));
    await page.goto(url);
    await use(page);
    await page.close();
    assert.deepEqual(errors, []);
  }

  const shown = (page, selector) => page.waitForSelector(selector, { visible: true });
  const textOf = (page, selector) => page.$eval(selector, (element) => element.innerText);

  const linksOf = (page, selector) => page.$$eval(selector, (all) => all.map(({ href }) => href));

  for (const [path, content] of Object.entries(PAGES)) {
    it(`runs ${path} from file://, with a link to every page and its own marked`, async () => {
      await visit(fileUrl(path), async (page) => {
        await shown(page, content);
        const everyPage = Object.keys(PAGES).map((each) => fileUrl(each));
        assert.deepEqual(await linksOf(page, 'header a'), everyPage);
        assert.deepEqual(await linksOf(page, 'header [aria-current="page"]'), [fileUrl(path)]);
      });
    });
  }

  it('sends and receives messages from file://', async () => {
    await visit(`${fileUrl('index.html')}?live=200`, async (page) => {
      await shown(page, '[data-key="20002"]');
      await page.type('.composer input', 'Hello\n');
      await shown(page, '[data-author="You"]');
    });
  });

  it('runs in a folder of a static host, and says that its posts are generated', async (test) => {
    const host = createServer(async ({ url }, response) => {
      const path = url.replace('/site/', './');
      const body = await readFile(path).catch(() => undefined);
      const type =
        { html: 'text/html', css: 'text/css' }[path.split('.').at(-1)] ?? 'text/javascript';
      response.writeHead(body ? 200 : 404, { 'Content-Type': type }).end(body);
    });
    await once(host.listen(0, '127.0.0.1'), 'listening');
    test.after(() => host.close());
    const site = `http://127.0.0.1:${host.address().port}/site`;
    await visit(`${site}/index.html`, (page) => shown(page, PAGES['index.html']));
    await visit(`${site}/demo/blog/index.html`, async (page) => {
      await shown(page, 'article');
      assert.match(await textOf(page, '#source'), /runs on generated posts/);
    });
  });

  it('says which command to run when the element is not built', async (test) => {
    const clone = await mkdtemp(join(tmpdir(), 'unbuilt-'));
    test.after(() => rm(clone, { recursive: true }));
    const filter = (path) => !path.includes('frameworks');
    for (const path of ['index.html', 'demo']) {
      await cp(path, join(clone, path), { recursive: true, filter });
    }
    for (const path of Object.keys(PAGES)) {
      await visit(fileUrl(clone, path), async (page) => {
        assert.match(await textOf(page, 'body'), /^The element is not built yet\s+Run npm start/);
      });
    }
  });
});
