import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';

const recipes = readFileSync('docs/recipes.md', 'utf8');
const squeeze = (code) => code.replace(/\s+/g, ' ').trim();

describe('each snippet in docs/recipes.md', () => {
  for (const { 1: snippet, index } of recipes.matchAll(/^```\w+\n(.*?)^```/gms)) {
    const above = recipes.slice(0, index);
    const [, heading] = [...above.matchAll(/^### (.*)/gm)].at(-1);
    const [, source] = [...above.matchAll(/\]\((\.\.\/[^)]+)\)/g)].at(-1);

    it(`is the code of ${source}, under "${heading}"`, () => {
      const code = squeeze(readFileSync(join('docs', source), 'utf8'));
      // A snippet may leave out whatever lies between its paragraphs.
      for (const paragraph of snippet.split('\n\n')) {
        assert.ok(code.includes(squeeze(paragraph)), `Not in ${source}:\n${paragraph}`);
      }
    });
  }
});
