import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export const FOLDER = join(import.meta.dirname, '..');
export const INSTALLED = join(FOLDER, 'node_modules', 'chat-scroller');

/** Runs an installed tool, and fails with what it printed. */
export function expectToPass(...command) {
  const { status, stdout, stderr } = spawnSync('npx', ['--no', '--', ...command], {
    cwd: FOLDER,
    encoding: 'utf8',
  });
  assert.equal(status, 0, stdout + stderr);
}
