import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { pack, ROOT } from '../../demo/frameworks/examples.mjs';
import { expectToPass, INSTALLED } from './support/tools.js';

/** It guards against growth. The README gives the present size. */
const MAX_GZIPPED_BYTES = 64_100;

/** What an app gets. It is read in place, since esbuild hides warnings about node_modules. */
function bundleImportOf(entry) {
  return build({
    stdin: { contents: `import '${entry}';`, resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'silent',
  });
}

/** Node's own zlib gives a slightly different size. */
const gzippedSize = (input) => execFileSync('gzip', ['-9'], { input }).length;

describe('the packed package', () => {
  const tarball = pack();

  it('passes publint', () => expectToPass('publint', 'run', tarball, '--strict'));

  it('passes Are the Types Wrong, as an ES module', () => {
    expectToPass('attw', tarball, '--profile', 'esm-only');
  });

  it('types the tag, its events and its items', () => {
    expectToPass('node', join(ROOT, 'node_modules/typescript/bin/tsc'), '--project', 'types');
  });

  it(`adds at most ${MAX_GZIPPED_BYTES} bytes to an app, minified and gzipped`, async (test) => {
    const { outputFiles } = await bundleImportOf('chat-scroller');
    const size = gzippedSize(outputFiles[0].contents);
    test.diagnostic(`import 'chat-scroller' is ${size} bytes.`);
    for (const file of ['chat-scroller.bundle.js', 'chat-scroller.full.js']) {
      const script = readFileSync(join(INSTALLED, 'dist', file));
      test.diagnostic(`${file} is ${gzippedSize(script)} bytes.`);
    }
    assert.ok(size <= MAX_GZIPPED_BYTES, `It is ${size - MAX_GZIPPED_BYTES} bytes over.`);
  });

  it('bundles with no warning from esbuild', async () => {
    for (const entry of ['', '/search', '/rail']) {
      const { warnings } = await bundleImportOf(`chat-scroller${entry}`);
      assert.deepEqual(
        warnings.map(({ text }) => text),
        [],
      );
    }
  });

  it('imports the companions in Node', async () => {
    const { ChatScrollerSearch } = await import('chat-scroller/search');
    const { ChatScrollerRail } = await import('chat-scroller/rail');
    assert.deepEqual(ChatScrollerSearch.observedAttributes, [
      'for',
      'query',
      'shortcut',
      'match-case',
      'whole-word',
    ]);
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
