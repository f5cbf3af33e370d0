import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { after, before, describe, it } from 'node:test';
import { routes } from '../../../demo/htmx/routes.mjs';
import { launchChromium } from '../../runner/browsers.mjs';

const PAINT_PROBE = `data:text/javascript;base64,${readFileSync('test/support/paint.js', 'base64')}`;

/** In the page: goes to the oldest row, and gives its top in each frame until a page is above it. */
async function loadOnePage(feed, probe) {
  const { nextPaint } = await import(probe);
  const oldest = feed.querySelector('[data-key]');
  await feed.scrollToOldest();
  const tops = [];
  const read = () => tops.push(oldest.getBoundingClientRect().top);
  while (feed.hasOlder && feed.querySelector('[data-key]') === oldest) await nextPaint(read);
  for (let frame = 0; frame < 5; frame++) await nextPaint(read);
  return tops;
}

describe('the htmx example', { timeout: 60_000 }, () => {
  const cursors = [];
  let failing = false;
  let browser;

  const server = createServer((request, response) => {
    const [, cursor] = request.url.match(/^\/messages\?before=(.*)/) ?? [];
    if (cursor !== undefined) cursors.push(cursor);
    if (failing) response.writeHead(503).end('Unavailable');
    else routes(request, response);
  });

  before(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    browser = await launchChromium();
  });

  after(async () => {
    await browser?.close();
    server.close();
  });

  async function open() {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', ({ message }) => errors.push(message));
    cursors.length = 0;
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.waitForSelector('[data-key="500"]', { visible: true });
    const feed = await page.$('chat-scroller');
    const keys = () =>
      feed.$$eval('[data-key]', (rows) => rows.map((row) => Number(row.dataset.key)));
    return { page, feed, errors, keys };
  }

  it('reads its history as HTML, with one request a page and the rows still', async () => {
    const { page, feed, errors, keys } = await open();
    while (await feed.evaluate(({ hasOlder }) => hasOlder)) {
      const tops = await feed.evaluate(loadOnePage, PAINT_PROBE);
      assert.ok(Math.max(...tops) - Math.min(...tops) <= 1, `The row moved: ${tops}`);
    }
    await feed.evaluate((feed) => feed.scrollToOldest());
    await page.waitForSelector('[slot="older-end"]', { visible: true });

    assert.deepEqual(
      await keys(),
      Array.from({ length: 500 }, (_, index) => index + 1),
    );
    assert.deepEqual(cursors, ['', '451', '401', '351', '301', '251', '201', '151', '101', '51']);
    assert.deepEqual(errors, []);
  });

  it('shows a failed load, and retries it', async () => {
    const { page, feed, keys } = await open();
    await page.waitForNetworkIdle();
    const [oldest] = await keys();
    failing = true;
    await feed.evaluate((feed) => feed.scrollToOldest());
    await page.waitForFunction((feed) => feed.olderState === 'error', {}, feed);
    assert.doesNotMatch(await feed.evaluate(({ textContent }) => textContent), /Unavailable/);

    failing = false;
    await page.locator('chat-scroller >>> [part~="older-error"] [part~="retry"]').click();
    await page.waitForSelector(`[data-key="${oldest - 1}"]`);
  });
});
