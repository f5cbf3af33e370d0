import { relative } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { run } from 'node:test';
import { spec } from 'node:test/reporters';
import { failuresIn } from './report.mjs';

/**
 * Runs these files with Node's test runner, and resolves to each test's result. With `bail`, a file
 * that fails still runs to its end, so that it stops the servers and browsers that it started.
 */
export async function runNodeTests(files, { bail, grep, quick, jobs }) {
  // Each file runs in a process of its own, which inherits this.
  process.env.QUICK_TESTS = String(quick);
  if (!bail) return runFiles(files, grep, jobs);
  const results = [];
  for (const file of files) {
    results.push(...(await runFiles([file], grep, 1)));
    if (failuresIn(results).length > 0) break;
  }
  return results;
}

async function runFiles(files, grep, concurrency) {
  const results = [];
  const events = run({ files, concurrency, testNamePatterns: grep });
  const add = ({ name, file, details: { duration_ms: duration, error } }, outcome) =>
    results.push({ outcome, place: relative('.', file ?? '.'), name, duration, error });
  events.on('test:pass', (test) => {
    if (test.details.type !== 'suite') add(test, test.skip || test.todo ? 'skipped' : 'passed');
  });
  events.on('test:fail', (test) => {
    if (test.details.error.failureType !== 'subtestsFailed') add(test, 'failed');
  });
  await pipeline(events, new spec(), process.stdout, { end: false });
  return results;
}
