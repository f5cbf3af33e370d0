// Real keys and a real mouse, sent by the X server to a browser with its own windows and find bar.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchChromium, launchFirefox } from '../runner/browsers.mjs';

const PAGE = new URL('feed.html', import.meta.url).href;

const xdotool = (...words) => execFileSync('xdotool', words.map(String));
const clipboard = (type) =>
  execFileSync('xclip', ['-out', '-selection', 'clipboard', '-target', type], {
    encoding: 'utf8',
    stdio: 'pipe',
  });
const numbersIn = (text) =>
  [...text.matchAll(/Message\s+(\d+)/g)].map(([, number]) => Number(number));

async function until(condition) {
  for (const deadline = Date.now() + 15_000; Date.now() < deadline; await sleep(50)) {
    if (
      await Promise.resolve()
        .then(condition)
        .catch(() => false)
    )
      return;
  }
  assert.fail(`Never came true: ${condition}`);
}

for (const [name, launch] of Object.entries({ Chromium: launchChromium, Firefox: launchFirefox })) {
  describe(`In headed ${name}`, () => {
    let browser;
    let page;
    const errors = [];
    const onFeed = (use, ...values) => page.$eval('chat-scroller', use, ...values);
    const shows = (key) => onFeed((feed, wanted) => feed.visibleKeys.includes(wanted), String(key));

    /** Waits until the window's height has held for ten frames, as a bar may slide. */
    const settle = () =>
      page.evaluate(async () => {
        for (let still = 0, last; still < 10; last = innerHeight) {
          await new Promise(requestAnimationFrame);
          still = innerHeight === last ? still + 1 : 0;
        }
      });

    /** Clicks at `x` pixels into the first line of a row. */
    async function clickRow(key, x) {
      const point = await onFeed((feed, index) => {
        const { left, top } = feed.children[index].getBoundingClientRect();
        const originX = window.mozInnerScreenX ?? screenX + (outerWidth - innerWidth) / 2;
        const originY =
          window.mozInnerScreenY ??
          screenY + outerHeight - innerHeight - (outerWidth - innerWidth) / 2;
        return [Math.round(originX + left), Math.round(originY + top + 9)];
      }, key);
      xdotool('mousemove', point[0] + x, point[1], 'click', 1);
    }

    before(async () => {
      browser = await launch({ headless: false, defaultViewport: null });
      [page] = await browser.pages();
      page.on('pageerror', ({ message }) => errors.push(message));
    });
    after(() => browser.close());

    beforeEach(async () => {
      await page.goto(PAGE);
      await until(() => shows(9999));
      await clickRow(9995, 5);
      await until(() => onFeed((feed) => feed.matches(':focus')));
    });
    afterEach(() => assert.deepEqual(errors.splice(0), []));

    it('copies a selection of 1,000 messages to the clipboard, with none missing', async () => {
      await onFeed((feed) => feed.scrollToItem(2000, { block: 'center' }));
      await clickRow(2000, 1);
      await until(() =>
        page.evaluate(() => getSelection().anchorNode.data.startsWith('Message 2000')),
      );
      await onFeed((feed) => feed.scrollToItem(2999, { block: 'center' }));
      xdotool('keydown', 'shift');
      await clickRow(2999, 400);
      xdotool('keyup', 'shift');
      await until(() => page.evaluate(() => !getSelection().isCollapsed));
      xdotool('key', 'ctrl+c');

      await until(() => numbersIn(clipboard('UTF8_STRING')).length > 0);
      const expected = Array.from({ length: 1000 }, (_, step) => 2000 + step);
      assert.deepEqual(numbersIn(clipboard('UTF8_STRING')), expected);
      assert.deepEqual(numbersIn(clipboard('text/html')), expected);
    });

    const openers = {
      'a field': () => page.$eval('input', (input) => input.focus()),
      // The page sees no key then, just as when the bar is opened from a menu.
      'outside the page': () =>
        page.evaluate(() =>
          addEventListener('keydown', (event) => event.stopImmediatePropagation(), true),
        ),
    };
    for (const [place, prepare] of Object.entries(openers)) {
      it(`finds a far word, pasted whole, in a search begun from ${place}`, async () => {
        const word = place === 'a field' ? 'numbat' : 'wombat';
        await onFeed((feed, text) => feed.children[4000].append(` ${text}`), word);
        execFileSync('xclip', ['-selection', 'clipboard'], {
          input: word,
          stdio: ['pipe', 'ignore', 'ignore'],
        });
        await prepare();
        xdotool('key', 'ctrl+f');
        await until(() => page.evaluate(() => !document.hasFocus()));
        xdotool('key', 'ctrl+a', 'ctrl+v');
        await until(() => shows(4000));
        xdotool('key', 'Escape');
        await until(() => page.evaluate(() => document.hasFocus()));
        assert.ok(await shows(4000));
        assert.equal(await onFeed((feed) => feed.following), false);
      });
    }

    it('offers the children to a bar that was left open, if it takes room, and not once it is closed', async () => {
      const height = () => page.evaluate(() => innerHeight);
      const slottedOnBlur = () =>
        onFeed((feed) => {
          dispatchEvent(new Event('blur'));
          return [...feed.children].filter((row) => row.assignedSlot).length;
        });
      const full = await height();
      xdotool('key', 'ctrl+f');
      await until(() => page.evaluate(() => !document.hasFocus()));
      // Chromium's bar floats over the page.
      if (name === 'Firefox') {
        await until(async () => (await height()) < full);
        await settle();
        await clickRow(9995, 5);
        await until(() => page.evaluate(() => document.hasFocus()));
        assert.equal(await slottedOnBlur(), 10_000);
        xdotool('key', 'ctrl+f');
        await until(() => page.evaluate(() => !document.hasFocus()));
      }
      xdotool('key', 'Escape');
      await until(() => page.evaluate((all) => document.hasFocus() && innerHeight === all, full));
      await settle();
      assert.ok((await slottedOnBlur()) < 200);
    });

    it('finds a word 5,000 messages away, steps through its matches, and stays on one', async () => {
      const match = async () => {
        for (const key of [1000, 3000, 5000]) if (await shows(key)) return key;
      };
      xdotool('key', 'ctrl+f');
      await until(() => page.evaluate(() => !document.hasFocus()));
      xdotool('type', 'quokka');
      // The search starts at the click, and wraps around to the first match.
      await until(async () => (await match()) === 1000);
      for (const [keys, expected] of [
        ['Return', 3000],
        ['Return', 5000],
        ['shift+Return', 3000],
      ]) {
        xdotool('key', keys);
        await until(async () => (await match()) === expected);
      }

      xdotool('key', 'Escape');
      await until(() => page.evaluate(() => document.hasFocus()));
      await page.evaluate(() => window.addMessage());
      await until(() => onFeed((feed) => feed.unseenCount === 1));
      assert.equal(await match(), 3000);
      assert.equal(await page.evaluate(() => String(getSelection())), 'quokka');
      assert.ok(
        (await onFeed((feed) => [...feed.children].filter((row) => row.checkVisibility()).length)) <
          200,
      );
    });
  });
}
