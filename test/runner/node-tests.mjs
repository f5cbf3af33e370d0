import { relative } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { run } from 'node:test';
import { spec } from 'node:test/reporters';
import { failuresIn } from './report.mjs';

/**
 * Runs these files with Node's test runner, and resolves to each test's result. With `bail`, a file
 * that fails still runs to its end, so that it stops the servers and browsers that it started.
 */
export async function runNodeTests(files, { bail, grep }) {
  if (!bail) return runFiles(files, grep);
  const results = [];
  for (const file of files) {
    results.push(...(await runFiles([file], grep)));
    if (failuresIn(results).length > 0) break;
  }
  return results;
}

async function runFiles(files, grep) {
  const results = [];
  const events = run({ files, concurrency: 1, testNamePatterns: grep });
  events.on('test:pass', ({ details, skip, todo }) => {
    if (details.type !== 'suite') results.push({ outcome: skip || todo ? 'skipped' : 'passed' });
  });
  events.on('test:fail', ({ name, file, details: { error } }) => {
    if (error.failureType === 'subtestsFailed') return;
    results.push({ outcome: 'failed', place: relative('.', file ?? '.'), name, error });
  });
  await pipeline(events, new spec(), process.stdout, { end: false });
  return results;
}
