// Counts and prints results. A test's result has its `name`, its `error` if any, and its `outcome`:
// 'passed', 'failed' or 'skipped'. Its `place` is its engine and file, and its `duration` is in ms.
import { Console } from 'node:console';
import { relative } from 'node:path';
import { format } from 'node:util';

const MAX_STACK_LINES = 4;
const MAX_TEXT_LENGTH = 1500;

/** The runner wraps the global console in cursor movements, which only a terminal can use. */
const output = process.stdout.isTTY ? console : new Console(process.stdout);

export function summarize(results) {
  const count = (kind) => results.filter(({ outcome }) => outcome === kind).length;
  const skipped = count('skipped') > 0 ? `, ${count('skipped')} skipped` : '';
  return `${count('passed')} passed, ${count('failed')} failed${skipped}`;
}

export const failuresIn = (results) => results.filter(({ outcome }) => outcome === 'failed');

/** Every failure once more, since a long log is read from its end. */
export function listFailures(results) {
  return failuresIn(results)
    .map(
      ({ place, name, error }) => `✖ ${place}: ${name}\n  ${describeError(error).join('\n  ')}\n`,
    )
    .join('');
}

/** The time of each file's tests, longest first, and under it that of each test. */
export function listTimes(results) {
  const line = ({ duration = 0, name }) =>
    `${(duration / 1000).toFixed(1).padStart(6)} s  ${name}\n`;
  const longestFirst = (a, b) => (b.duration ?? 0) - (a.duration ?? 0);
  const files = [...new Set(results.map(({ place }) => place))].map((name) => {
    const tests = results.filter(({ place }) => place === name).sort(longestFirst);
    return { name, tests, duration: tests.reduce((sum, { duration = 0 }) => sum + duration, 0) };
  });
  return files
    .sort(longestFirst)
    .flatMap((file) => [line(file), ...file.tests.map((test) => `    ${line(test)}`)])
    .join('');
}

export const hasFailed = (session) => failuresIn(resultsOf(session)).length > 0;

/** A Web Test Runner reporter: one line for each session, then its logs and failures. */
export function compactReporter({ bail }) {
  let hasBailed = false;
  return {
    start({ sessions }) {
      const runStart = performance.now();
      const startTimes = new Map();
      sessions.on('session-status-updated', (session) => {
        const now = performance.now();
        if (session.status === 'INITIALIZING') startTimes.set(session.id, now);
        if (session.status !== 'FINISHED' || hasBailed) return;
        printSession(session, (now - (startTimes.get(session.id) ?? runStart)) / 1000);
        hasBailed = bail && hasFailed(session);
      });
    },
  };
}

/**
 * The results of a session, which is one file in one engine. A file that does not load, a failed hook
 * and a run cut short each count as a failed test.
 */
export function resultsOf(session) {
  const { status, errors, testResults } = session;
  const fileErrors = status === 'FINISHED' ? errors : [{ message: 'The file did not finish.' }];
  const wasReached = ({ passed, skipped, error }) => passed || skipped || error;
  return [
    ...(testResults ? testsIn(testResults).filter(wasReached) : []),
    ...fileErrors.map((error) => ({ name: 'outside any test', error })),
  ].map((test) => ({ ...test, place: placeOf(session), outcome: outcomeOf(test) }));
}

function placeOf({ browser, testFile }) {
  return `${browser.name} ${relative('.', testFile)}`;
}

function outcomeOf({ error, skipped }) {
  if (error) return 'failed';
  return skipped ? 'skipped' : 'passed';
}

function testsIn({ tests, suites }, prefix = '') {
  return [
    ...tests.map((test) => ({ ...test, name: prefix + test.name })),
    ...suites.flatMap((suite) => testsIn(suite, `${prefix}${suite.name} > `)),
  ];
}

function printSession(session, seconds) {
  const results = resultsOf(session);
  const failures = failuresIn(results);
  const title = `${failures.length > 0 ? '✖' : '✔'} ${placeOf(session)}`;
  output.group(`${title}: ${summarize(results)} (${seconds.toFixed(1)} s)`);
  for (const values of session.logs) output.log(format(...values));
  if (failures.length > 0) for (const url of session.request404s) output.log(`Not found: ${url}`);
  for (const { name, error } of failures) {
    output.group(`✖ ${name}`);
    output.log(describeError(error).join('\n'));
    output.groupEnd();
  }
  output.groupEnd();
}

function describeError({ message = 'Unknown error', actual, expected, stack }) {
  const values = Object.entries({ actual, expected })
    .filter(([, value]) => typeof value === 'string' && !message.includes(value))
    .map(([label, value]) => `${label}: ${value.replace(/\s+/g, ' ')}`);
  const frames = (stack ?? '')
    .split('\n')
    .filter((line) => line.trim() && !line.includes('node_modules'))
    .slice(0, MAX_STACK_LINES);
  return [message, ...values, ...frames].map(shorten);
}

/** Keeps both ends, since an assertion's verdict comes last. */
function shorten(text) {
  const half = MAX_TEXT_LENGTH / 2;
  return text.length > MAX_TEXT_LENGTH ? `${text.slice(0, half)} … ${text.slice(-half)}` : text;
}
