// Runs each example's own type check with one more file in it. Exactly the lines of that file
// that say "wrong" must be rejected.
import assert from 'node:assert/strict';
import { copyFileSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { EXAMPLES, npm } from '../../../demo/frameworks/examples.mjs';

const FIXTURES = {
  vue: 'Typings.vue',
  react: 'Typings.tsx',
  svelte: 'Typings.svelte',
  assistant: 'Typings.tsx',
  angular: 'typings.ts',
};

/** Matches each checker's way to name a place: `File.tsx(3,5)`, `"File.svelte" 3:5`, `file.ts:3:5`. */
const PROBLEM = /(\w+\.\w+)(?:\(|" |:)(\d+)[,:]\d+/g;

function typeErrors(folder) {
  try {
    npm(folder, ['run', 'typecheck'], { stdio: 'pipe' });
    return '';
  } catch ({ stdout, stderr }) {
    return stripVTControlCharacters(stdout + stderr);
  }
}

describe('the template typings', () => {
  for (const [framework, name] of Object.entries(FIXTURES)) {
    it(`accept the ${framework} example, and reject wrong types`, (test) => {
      const copy = join(EXAMPLES[framework], 'src', name);
      copyFileSync(join(import.meta.dirname, 'typings', name), copy);
      const lines = readFileSync(copy, 'utf8').split('\n');
      test.after(() => rmSync(copy));

      const output = typeErrors(EXAMPLES[framework]);
      const rejected = [...output.matchAll(PROBLEM)].map(([, file, line]) => `${file}:${line}`);
      const wrong = lines.flatMap((line, at) => (/wrong/.test(line) ? `${name}:${at + 1}` : []));
      assert.deepEqual(new Set(rejected), new Set(wrong), output);
    });
  }
});
