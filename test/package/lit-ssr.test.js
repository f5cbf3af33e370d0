import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { render } from '@lit-labs/ssr';
import { collectResult } from '@lit-labs/ssr/lib/render-result.js';
import 'chat-scroller';
import { buildSync } from 'esbuild';
import { launchChromium } from '../runner/browsers.mjs';
import { alone, withRoom } from './support/lit-page.js';
import { expectToPass, FOLDER } from './support/tools.js';

const CLIENTS = {
  'without hydrate support': [alone, 1, `import 'chat-scroller';`],
  'with hydrate support': [
    withRoom,
    2,
    `import '@lit-labs/ssr-client/lit-element-hydrate-support.js';
    import { hydrate } from '@lit-labs/ssr-client';
    import 'chat-scroller';
    import { withRoom } from './support/lit-page.js';
    hydrate(withRoom(), document.body);`,
  ],
};

const bundle = (contents) =>
  buildSync({ stdin: { contents, resolveDir: FOLDER }, bundle: true, write: false }).outputFiles[0]
    .text;

describe('a feed that Lit rendered on the server', () => {
  let browser;
  before(async () => (browser = await launchChromium()));
  after(() => browser?.close());

  it('has its rows and no shadow root, and leaves the next element to hydrate', async () => {
    const markup = await collectResult(render(withRoom()));
    assert.equal(markup.match(/<p /g).length, 1000);
    assert.deepEqual(markup.match(/<[\w-]+[^<]*<template/g), ['<chat-room><template']);
  });

  it('has none under Lit’s global DOM shim either', () => {
    const script = `await import('@lit-labs/ssr/lib/install-global-dom-shim.js');
      await import('chat-scroller');
      process.exit(customElements.get('chat-scroller') ? 1 : 0);`;
    expectToPass('node', '--input-type=module', '--eval', script);
  });

  for (const [name, [template, count, client]] of Object.entries(CLIENTS)) {
    it(`is virtualized and at its end, ${name}`, async () => {
      const page = await browser.newPage();
      const errors = [];
      page.on('pageerror', ({ message }) => errors.push(message));
      await page.setContent(`<!doctype html><body>${await collectResult(render(template()))}`);
      await page.addScriptTag({ content: bundle(client) });
      const feeds = await page.$$('pierce/chat-scroller');
      assert.equal(feeds.length, count);
      for (const feed of feeds) {
        const isAtEnd = ({ visibleKeys }) => visibleKeys?.includes('499');
        await page.waitForFunction(isAtEnd, { timeout: 10_000 }, feed);
        const [rows, boxes, hasOlder] = await feed.evaluate(({ children, hasOlder }) => [
          children.length,
          [...children].filter((row) => row.checkVisibility()).length,
          hasOlder,
        ]);
        assert.deepEqual([rows, boxes < 60, hasOlder], [500, true, true]);
      }
      assert.deepEqual(errors, []);
    });
  }
});
