import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build, preview } from 'vite';
import { npm, pack, ROOT } from '../../demo/frameworks/examples.mjs';
import { launchChromium } from '../runner/browsers.mjs';
import { FOLDER } from './support/tools.js';

/** The git URL gives the last commit, not the work tree. */
const SOURCES = { 'the tarball': pack, 'a git URL': () => `git+${pathToFileURL(ROOT)}` };

let browser;

function installInEmptyFolder(source) {
  const folder = mkdtempSync(join(tmpdir(), 'chat-scroller-'));
  writeFileSync(join(folder, 'package.json'), '{}');
  npm(folder, ['install', '--prefer-offline', '--no-audit', '--no-fund', source], {
    stdio: 'pipe',
  });
  cpSync(join(FOLDER, 'pages'), folder, { recursive: true });
  return folder;
}

/** Serves a folder's files as they are, until the test ends. */
async function serve(test, outDir) {
  const options = { host: '127.0.0.1', port: 0 };
  const server = await preview({ configFile: false, build: { outDir }, preview: options });
  test.after(() => server.close());
  return server.resolvedUrls.local[0];
}

async function expectPagingChat(url) {
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  page.on('console', (message) => message.type() === 'warn' && errors.push(message.text()));
  try {
    await page.goto(url);
    const feed = await page.$('chat-scroller');
    const until = (condition, value) =>
      page.waitForFunction(condition, { timeout: 10_000 }, feed, value);

    await until((feed) => feed.visibleKeys?.length > 0 && feed.following);
    assert.ok(await (await feed.$(':scope > :not([slot]):last-child')).isVisible());
    const count = await feed.evaluate(({ children }) => children.length);
    await feed.hover();
    await page.mouse.wheel({ deltaY: -100_000 });
    await until((feed, count) => feed.children.length > count && !feed.following, count);
  } finally {
    await page.close();
    assert.deepEqual(errors, []);
  }
}

for (const [name, source] of Object.entries(SOURCES)) {
  describe(`installed from ${name}, the package shows a paging chat`, () => {
    let folder;
    const fileUrl = (file) => pathToFileURL(join(folder, file)).href;

    before(async () => {
      folder = installInEmptyFolder(source());
      browser = await launchChromium();
    });

    after(async () => {
      await browser?.close();
      if (folder) rmSync(folder, { recursive: true });
    });

    it('through a script tag', () => expectPagingChat(fileUrl('script-tag.html')));

    it('through an import map', async (test) => {
      await expectPagingChat(`${await serve(test, folder)}import-map.html`);
    });

    it('through Vite', async (test) => {
      const rollupOptions = { input: join(folder, 'vite.html') };
      await build({ root: folder, logLevel: 'warn', build: { rollupOptions } });
      await expectPagingChat(`${await serve(test, join(folder, 'dist'))}vite.html`);
    });

    it('with its companions, through Vite', async (test) => {
      const rollupOptions = { input: join(folder, 'companions.html') };
      await build({ root: folder, logLevel: 'warn', build: { rollupOptions } });
      const page = await browser.newPage();
      await page.goto(`${await serve(test, join(folder, 'dist'))}companions.html`);
      await page.waitForFunction(
        () =>
          document.querySelector('chat-scroller-search').count === 2 &&
          document.querySelector('chat-scroller-rail').current === '1',
        { timeout: 10_000 },
      );
    });

    it('through the snippet in the README', async () => {
      const [, snippet] = readFileSync(join(ROOT, 'README.md'), 'utf8').match(
        /^```html\n(.*?)^```/ms,
      );
      writeFileSync(join(folder, 'readme.html'), snippet);
      await expectPagingChat(fileUrl('readme.html'));
    });
  });
}
