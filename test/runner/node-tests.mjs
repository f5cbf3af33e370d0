import { pipeline } from 'node:stream/promises';
import { run } from 'node:test';
import { spec } from 'node:test/reporters';

/** Runs these files with Node's test runner, and resolves to each test's outcome. */
export async function runNodeTests(files, grep) {
  const outcomes = [];
  const events = run({ files, concurrency: 1, testNamePatterns: grep });
  events.on('test:pass', ({ details, skip, todo }) => {
    if (details.type !== 'suite') outcomes.push(skip || todo ? 'skipped' : 'passed');
  });
  events.on('test:fail', ({ details }) => {
    if (details.error.failureType !== 'subtestsFailed') outcomes.push('failed');
  });
  await pipeline(events, new spec(), process.stdout, { end: false });
  return outcomes;
}
