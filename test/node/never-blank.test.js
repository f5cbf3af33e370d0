// Reads the screen, since the compositor scrolls on while the page's scripts are held up.
// Only Chromium's driver has a screencast.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchChromium } from '../runner/browsers.mjs';

const IS_QUICK = process.env.QUICK_TESTS === 'true';
const WAYS = ['children', 'renderItem', 'render-range'];
const VIEW = { width: 300, height: 800 };
const MIDDLE = { x: 150, y: 200 };

const GESTURES = {
  'a wheel': (send) =>
    send('Input.synthesizeScrollGesture', {
      ...MIDDLE,
      yDistance: 10_000,
      speed: 8000,
      gestureSourceType: 'mouse',
    }),
  async 'a touch fling'(send) {
    const start = Date.now() / 1000;
    const touch = (type, step) =>
      send('Input.dispatchTouchEvent', {
        type,
        touchPoints: [{ x: 150, y: 20 + 90 * step }],
        timestamp: start + step / 60,
      });
    await Promise.all([
      touch('touchStart', 0),
      ...[1, 2, 3, 4].map((step) => touch('touchMove', step)),
      touch('touchEnd', 4),
    ]);
    await sleep(1000);
  },
  async 'the thumb'(send) {
    const mouse = (type, y) =>
      send('Input.dispatchMouseEvent', {
        type,
        x: VIEW.width - 6,
        y,
        button: 'left',
        buttons: 1,
        clickCount: 1,
      });
    await mouse('mousePressed', VIEW.height - 24);
    for (let y = VIEW.height - 30; y > 100; y -= 10) {
      // Not awaited, as the answer waits for the main thread.
      mouse('mouseMoved', y);
      await sleep(35);
    }
    await mouse('mouseReleased', 100);
  },
};

/**
 * On a busy machine Chromium may show a frame before it has drawn all the tiles of the rows. It leaves
 * those transparent, which would look like missing rows. With debug borders it makes them grey.
 */
async function markLateTiles(send) {
  await send('DOM.enable');
  await send('Overlay.enable');
  await send('Overlay.setShowDebugBorders', { show: true });
}

/** Runs in the page. The height of the red in each picture. */
function blankHeights(pictures) {
  const measure = async (data) => {
    const image = await createImageBitmap(
      await (await fetch(`data:image/png;base64,${data}`)).blob(),
    );
    const context = new OffscreenCanvas(1, image.height).getContext('2d');
    context.drawImage(image, -200, 0);
    const pixels = context.getImageData(0, 0, 1, image.height).data;
    return pixels.filter((green, at) => at % 4 === 1 && green < 100).length;
  };
  return Promise.all(pictures.map(measure));
}

describe('On a busy page, no frame on screen has a gap between the rows and the view’s edge', () => {
  let browser;
  before(async () => (browser = await launchChromium({ defaultViewport: VIEW })));
  after(() => browser.close());

  async function expectNoBlank(query, gesture) {
    const page = await browser.newPage();
    await page.goto(new URL(`never-blank.html?${query}`, import.meta.url).href);
    const firstKey = () => page.$eval('chat-scroller', (feed) => Number(feed.visibleKeys[0]));
    await page.$eval('chat-scroller', (feed) => feed.scrollToNewest());
    const start = await firstKey();

    const session = await page.createCDPSession();
    const send = session.send.bind(session);
    const pictures = [];
    session.on('Page.screencastFrame', ({ data, sessionId }) => {
      pictures.push(data);
      send('Page.screencastFrameAck', { sessionId }).catch(() => {});
    });
    await markLateTiles(send);
    await send('Page.startScreencast', { format: 'png' });
    const rest = await page.evaluateHandle('keepBusy()');
    await gesture(send);
    await rest.evaluate((stop) => stop());
    await page.waitForFunction(
      (key) => document.querySelector('chat-scroller').visibleKeys[0] < key - 20,
      {},
      start,
    );
    await send('Page.stopScreencast');

    const blanks = await page.evaluate(blankHeights, pictures);
    await page.close();
    assert.ok(blanks.length > 5, `Only ${blanks.length} frames were recorded.`);
    assert.deepEqual(
      blanks.filter((height) => height > 1),
      [],
      `Of ${blanks.length} frames`,
    );
  }

  for (const [index, [name, gesture]] of Object.entries(GESTURES).entries()) {
    for (const way of IS_QUICK ? [WAYS[index % WAYS.length]] : WAYS) {
      it(`under ${name} (${way})`, () => expectNoBlank(`way=${way}`, gesture));
    }
  }
  it('under a wheel, with the page as the scroller', () =>
    expectNoBlank('way=renderItem&scroller=page', GESTURES['a wheel']));
});
