import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ChatList } from 'chat-scroller/react';
import { buildSync } from 'esbuild';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { FOLDER } from './support/tools.js';

const items = ['a', 'b', 'c'];
const render = (props, child = String) => renderToString(createElement(ChatList, props, child));
const keysIn = (html) => [...html.matchAll(/data-key="(\w+)"/g)].map(([, key]) => key);

describe('the packed ChatList, on a server', () => {
  it('renders the newest initialRows items, in either direction', () => {
    assert.deepEqual(keysIn(render({ items, initialRows: 2 })), ['b', 'c']);
    assert.deepEqual(keysIn(render({ items, initialRows: 2, newestFirst: true })), ['a', 'b']);
    assert.deepEqual(keysIn(render({ items, initialRows: 0 })), []);
  });

  it('names the cause of bad input', () => {
    assert.throws(() => render({ items, initialRows: -1 }), /initialRows must be a whole number/);
    assert.throws(() => render({ items }, 'text'), /its child must be a function/);
  });
});

it('gives an app with no framework none of the components’ code', () => {
  const { outputFiles } = buildSync({
    stdin: { contents: "import 'chat-scroller'", resolveDir: FOLDER },
    bundle: true,
    write: false,
  });
  assert.doesNotMatch(outputFiles[0].text, /ListBinding|initialRows|onLoadOlder/);
});
