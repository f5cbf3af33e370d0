import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';

const withoutSpaces = (code) => code.replace(/\s/g, '');

/** Splitting at the links gives the introduction, and then each linked file and the text after it. */
const [, ...parts] = readFileSync('docs/frameworks.md', 'utf8').split(/\]\(\.\.\/(demo\/[^)]+)\)/);

while (parts.length > 0) {
  const [file, text] = parts.splice(0, 2);

  it(`docs/frameworks.md quotes ${file} as it is`, () => {
    const source = withoutSpaces(readFileSync(file, 'utf8'));
    const snippets = [...text.matchAll(/^```\w+\n(.*?)^```/gms)].map(([, code]) => code);
    assert.notEqual(snippets.length, 0);
    assert.deepEqual(
      snippets.filter((code) => !source.includes(withoutSpaces(code))),
      [],
    );
  });
}
