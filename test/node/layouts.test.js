// Counts the layouts and style recalculations of the commonest frames. Only Chromium's driver tells them.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { launchChromium } from '../runner/browsers.mjs';

const STEPS = 30;

/** For each step of layouts.html, the most that it may cost on average. */
const LIMITS = {
  'nothing changes': 0,
  'a word is streamed': 1.2,
  'a paragraph is streamed': 1.4,
  'a message arrives': 2.2,
  'the view moves by 10 px': 0.3,
  'the view leaps by 3,000 px': 2.8,
  'a page lands above the reader': 1.2,
};

describe('The layouts and style recalculations of a frame', () => {
  let browser;
  before(async () => (browser = await launchChromium()));
  after(() => browser.close());

  for (const [name, limit] of Object.entries(LIMITS)) {
    it(`are at most ${limit} when ${name}`, async () => {
      const page = await browser.newPage();
      await page.goto(new URL('layouts.html', import.meta.url).href);
      await page.evaluate((step) => window.prepare(step), name);
      const start = await page.metrics();
      await page.evaluate((step, count) => window.repeat(step, count), name, STEPS);
      const end = await page.metrics();
      await page.close();
      for (const counter of ['LayoutCount', 'RecalcStyleCount']) {
        const each = (end[counter] - start[counter]) / STEPS;
        assert.ok(each <= limit, `${counter} rose by ${each} a frame.`);
      }
    });
  }
});
