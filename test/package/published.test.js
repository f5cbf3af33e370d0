import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { pack, ROOT } from '../../demo/frameworks/examples.mjs';
import { expectToPass, INSTALLED } from './support/tools.js';

const MAX_GZIPPED_BYTES = 44_000;

describe('the packed package', () => {
  const tarball = pack();

  it('passes publint', () => expectToPass('publint', 'run', tarball, '--strict'));

  it('passes Are the Types Wrong, as an ES module', () => {
    expectToPass('attw', tarball, '--profile', 'esm-only');
  });

  it('types the tag, its events and its items', () => {
    expectToPass('node', join(ROOT, 'node_modules/typescript/bin/tsc'), '--project', 'types');
  });

  it(`has a bundle of at most ${MAX_GZIPPED_BYTES} bytes gzipped`, (test) => {
    const { length } = gzipSync(readFileSync(join(INSTALLED, 'dist/chat-scroller.bundle.js')));
    test.diagnostic(`The bundle is ${length} bytes gzipped.`);
    assert.ok(length <= MAX_GZIPPED_BYTES, `It is ${length - MAX_GZIPPED_BYTES} bytes over.`);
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
