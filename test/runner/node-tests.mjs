import { pipeline } from 'node:stream/promises';
import { run } from 'node:test';
import { spec } from 'node:test/reporters';

/**
 * Runs these files with Node's test runner, and resolves to each test's outcome. With `bail`, a file
 * that fails still runs to its end, so that it stops the servers and browsers that it started.
 */
export async function runNodeTests(files, { bail, grep }) {
  if (!bail) return runFiles(files, grep);
  const outcomes = [];
  for (const file of files) {
    outcomes.push(...(await runFiles([file], grep)));
    if (outcomes.includes('failed')) break;
  }
  return outcomes;
}

async function runFiles(files, grep) {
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
