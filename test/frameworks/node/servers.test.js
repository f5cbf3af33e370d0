// The examples that render on a server, each built and served as it would be deployed.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { EXAMPLES } from '../../../demo/frameworks/examples.mjs';
import { launchChromium } from '../../runner/browsers.mjs';
import { freePort, LOOPBACK } from '../../runner/free-port.mjs';

const SERVERS = {
  next: ['node_modules/next/dist/bin/next', 'start', '--hostname', LOOPBACK],
  nuxt: ['.output/server/index.mjs'],
};

const [{ text: WATCHER }] = buildSync({
  entryPoints: [join(import.meta.dirname, '../support/watch-feed.js')],
  bundle: true,
  write: false,
}).outputFiles;

async function startServer(name) {
  const port = await freePort();
  const server = spawn(process.execPath, SERVERS[name], {
    cwd: EXAMPLES[name],
    env: { ...process.env, HOST: LOOPBACK, PORT: port },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  await new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => /Ready|Listening/.test(text) && resolve());
    server.on('exit', () => reject(new Error(`The ${name} server ended.`)));
  });
  return { origin: `http://${LOOPBACK}:${port}`, stop: () => server.kill() };
}

function assertStill(frames, { rows } = frames[0]) {
  assert.notEqual(rows.length, 0);
  frames.forEach((frame, at) => {
    for (const row of rows) {
      const now = frame.rows.find(({ key }) => key === row.key);
      for (const edge of ['top', 'bottom', 'left', 'right']) {
        const story = `in frame ${at} of ${frames.length}, the ${edge} of ${row.key}`;
        assert.ok(
          Math.abs(now?.[edge] - row[edge]) <= 1,
          `${story} is ${now?.[edge]}, not ${row[edge]}`,
        );
      }
    }
  });
}

for (const name of Object.keys(SERVERS)) {
  describe(`the ${name} example`, () => {
    let server, browser, page, complaints, cursors, releaseScripts;

    const takeFrames = () => page.evaluate(() => window.takeFrames());
    const inFeed = (act, ...given) => page.$eval('chat-scroller', act, ...given);
    const until = (condition) => page.waitForFunction(condition, { polling: 'raf' });
    const untilHydrated = () => until(() => document.querySelector('chat-scroller')?.items);

    /** Resolves once the page shows, with its scripts still on their way. */
    async function openSlowly(path) {
      const scripts = new Promise((resolve) => (releaseScripts = resolve));
      await page.setRequestInterception(true);
      page.on('request', async (request) => {
        const { pathname, searchParams } = new URL(request.url());
        if (pathname === '/api/messages') cursors.push(searchParams.get('before'));
        if (pathname.endsWith('.js')) await scripts;
        await request.continue();
      });
      const loaded = page.goto(server.origin + path);
      await page.waitForSelector('chat-scroller > [data-key="1000"]');
      await takeFrames();
      return async () => {
        releaseScripts();
        await loaded;
      };
    }

    /** Goes to the oldest message, and resolves to the frames from there until the next page is in. */
    async function loadHistory() {
      return inFeed(async (feed) => {
        const count = () => (feed.items ?? feed.children).length;
        const before = count();
        await feed.scrollToOldest();
        const frames = (await window.takeFrames()).slice(-10);
        while (count() === before) frames.push(...(await window.takeFrames()));
        return [...frames, ...(await window.takeFrames())];
      });
    }

    before(async () => {
      server = await startServer(name);
      browser = await launchChromium();
    });

    after(async () => {
      server?.stop();
      await browser?.close();
    });

    beforeEach(async () => {
      [complaints, cursors] = [[], []];
      page = await browser.newPage();
      page.on('pageerror', ({ message }) => complaints.push(message));
      page.on(
        'console',
        (message) => /warn|error/.test(message.type()) && complaints.push(message.text()),
      );
      await page.evaluateOnNewDocument(WATCHER);
    });

    afterEach(async () => {
      await page.close();
      assert.deepEqual(complaints, []);
    });

    it(
      `shows the newest messages before ${name}’s script, never shifts, and loads history`,
      { timeout: 60_000 },
      async () => {
        const runScripts = await openSlowly('/');
        const [first] = await takeFrames();
        assert.equal(first.rows.at(-1).key, '1000');
        assert.ok(
          Math.abs(first.rows.at(-1).bottom - first.bottom) <= 1,
          'it rests on the composer',
        );
        assert.ok(first.rows[0].top <= first.top + 2, 'the rows fill the view');

        await runScripts();
        await untilHydrated();
        assertStill(await takeFrames(), first);
        assert.deepEqual(cursors, []);

        assertStill(await loadHistory());
        assert.deepEqual(cursors, ['951']);
      },
    );

    it(`keeps a sent message clear of ${name}’s composer`, async () => {
      await (
        await openSlowly('/')
      )();
      await untilHydrated();
      await page.type('input', 'Hello\n');
      await page.waitForSelector('[data-key="1001"]');
      const { rows, bottom } = (await takeFrames()).at(-1);
      assert.equal(rows.at(-1).key, '1001');
      assert.ok(Math.abs(rows.at(-1).bottom - bottom) <= 1);
    });

    it(`returns to the reader’s place on Back in ${name}`, { timeout: 60_000 }, async () => {
      await (
        await openSlowly('/')
      )();
      await untilHydrated();
      await loadHistory();
      await inFeed((feed) => feed.scrollToItem(940, { offset: -17 }));
      const place = (await takeFrames()).at(-1);
      await page.click('a[href="/about"]');
      await until(() => document.body.textContent.includes('where you left it'));
      await takeFrames();

      await page.goBack();
      await untilHydrated();
      const frames = [...(await takeFrames()), ...(await takeFrames())];
      assertStill(
        frames.filter(({ rows }) => rows.some(({ key }) => Number(key))),
        place,
      );
      assertStill(frames.slice(-1), place);
    });

    if (name !== 'next') return;

    it(
      'loads history through the bare tag in next, under the Compiler',
      { timeout: 60_000 },
      async () => {
        await (
          await openSlowly('/transcript')
        )();
        await until(() => document.querySelector('chat-scroller').following);
        assertStill(await loadHistory());
        assert.deepEqual(cursors, ['951']);
      },
    );
  });
}
