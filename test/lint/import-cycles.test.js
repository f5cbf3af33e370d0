import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ESLint } from 'eslint';

test('ESLint refuses an import circle, even one of types', async () => {
  const code = `import type { Geometry } from './geometry.js';\nexport type Kept = Geometry;\n`;
  const [{ messages }] = await new ESLint().lintText(code, { filePath: 'src/model/entry.ts' });
  assert.deepEqual(
    messages.map(({ ruleId }) => ruleId),
    ['project/no-import-cycle'],
  );
});
