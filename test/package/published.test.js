import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { pack, ROOT } from '../../demo/frameworks/examples.mjs';
import { expectToPass, INSTALLED } from './support/tools.js';

/** These stop growth. The budgets are lower, and not met: see docs/performance.md. */
const MAX_GZIPPED_BYTES = { 'chat-scroller.bundle.js': 52_700, 'chat-scroller.full.js': 60_000 };

describe('the packed package', () => {
  const tarball = pack();

  it('passes publint', () => expectToPass('publint', 'run', tarball, '--strict'));

  it('passes Are the Types Wrong, as an ES module', () => {
    expectToPass('attw', tarball, '--profile', 'esm-only');
  });

  it('types the tag, its events and its items', () => {
    expectToPass('node', join(ROOT, 'node_modules/typescript/bin/tsc'), '--project', 'types');
  });

  for (const [file, most] of Object.entries(MAX_GZIPPED_BYTES)) {
    it(`has a ${file} of at most ${most} bytes gzipped`, (test) => {
      const { length } = gzipSync(readFileSync(join(INSTALLED, 'dist', file)));
      test.diagnostic(`${file} is ${length} bytes gzipped.`);
      assert.ok(length <= most, `It is ${length - most} bytes over.`);
    });
  }

  it('imports the companions in Node', async () => {
    const { ChatScrollerSearch } = await import('chat-scroller/search');
    const { ChatScrollerRail } = await import('chat-scroller/rail');
    assert.deepEqual(ChatScrollerSearch.observedAttributes, ['for', 'query', 'shortcut']);
    assert.deepEqual(ChatScrollerRail.observedAttributes, ['for']);
  });

  it('imports in Node, with no DOM', async () => {
    assert.equal(globalThis.document, undefined);
    const { ChatScroller } = await import('chat-scroller/element');
    assert.equal(typeof ChatScroller.define, 'function');
    for (const entry of ['', '/vue', '/react', '/svelte']) {
      assert.equal((await import(`chat-scroller${entry}`)).ChatScroller, ChatScroller);
    }
  });

  for (const dom of ['jsdom', 'happy-dom']) {
    it(`works in a user's unit test under ${dom}`, () => {
      expectToPass('vitest', 'run', 'unit.spec.js', '--environment', dom);
    });
  }
});
