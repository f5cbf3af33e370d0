import { expect } from '@open-wc/testing';
import { violations } from './support/axe.js';
import { openDemo } from './support/demo-page.js';

const PAGES = {
  chat: ['/index.html', { room: 'design', live: 0 }, '.reply'],
  assistant: ['/demo/assistant/index.html', {}, '[data-key="answer-13"]'],
  million: ['/demo/million/index.html', {}, '.message'],
  blog: ['/demo/blog/index.html', {}, 'article'],
  'failed blog': ['/demo/blog/index.html', { fail: true }, '[slot="error"]'],
  photos: ['/demo/photos/index.html', {}, '.tile img'],
  log: ['/demo/log/index.html', { rate: 100 }, '.line.error'],
};

describe('axe', () => {
  for (const [name, [path, controls, content]] of Object.entries(PAGES)) {
    it(`finds nothing on a page of the demo, light or dark (${name})`, async () => {
      const page = await openDemo(path, { delay: 0, ...controls });
      const scheme = () => getComputedStyle(page.feed).colorScheme;
      await page.until(() =>
        [...page.feed.querySelectorAll(content)].some((each) => each.checkVisibility()),
      );
      // Axe reads the page over many frames, so it has to hold still.
      if (controls.rate) page.set('rate', 0);
      const first = scheme();
      expect(await violations(page.window), first).to.equal('');
      await page.click('#theme');
      await page.until(() => scheme() !== first);
      expect(await violations(page.window), scheme()).to.equal('');
    });
  }
});
