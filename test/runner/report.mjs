// Counts and prints results. A test's outcome is 'passed', 'failed' or 'skipped'.
import { Console } from 'node:console';
import { relative } from 'node:path';
import { format } from 'node:util';

const MAX_STACK_LINES = 4;
const MAX_TEXT_LENGTH = 1500;

/** The runner wraps the global console in cursor movements, which only a terminal can use. */
const output = process.stdout.isTTY ? console : new Console(process.stdout);

export function summarize(outcomes) {
  const count = (kind) => outcomes.filter((outcome) => outcome === kind).length;
  const skipped = count('skipped') > 0 ? `, ${count('skipped')} skipped` : '';
  return `${count('passed')} passed, ${count('failed')} failed${skipped}`;
}

/** The outcomes of a session, which is one file in one engine. */
export function outcomesOf(session) {
  return resultsOf(session).map(({ error, skipped }) => {
    if (error) return 'failed';
    return skipped ? 'skipped' : 'passed';
  });
}

export const hasFailed = (session) => outcomesOf(session).includes('failed');

/** A Web Test Runner reporter: one line for each session, then its logs and failures. */
export function compactReporter({ bail }) {
  let hasBailed = false;
  return {
    start({ sessions }) {
      const startTimes = new Map();
      sessions.on('session-status-updated', (session) => {
        const now = performance.now();
        if (session.status === 'TEST_STARTED') startTimes.set(session.id, now);
        if (session.status !== 'FINISHED' || hasBailed) return;
        printSession(session, (now - (startTimes.get(session.id) ?? now)) / 1000);
        hasBailed = bail && hasFailed(session);
      });
    },
  };
}

/** A file that does not load, a failed hook and a run cut short each count as a failed test. */
function resultsOf({ status, errors, testResults }) {
  const fileErrors = status === 'FINISHED' ? errors : [{ message: 'The file did not finish.' }];
  const wasReached = ({ passed, skipped, error }) => passed || skipped || error;
  return [
    ...(testResults ? testsIn(testResults).filter(wasReached) : []),
    ...fileErrors.map((error) => ({ name: 'outside any test', error })),
  ];
}

function testsIn({ tests, suites }, prefix = '') {
  return [
    ...tests.map((test) => ({ ...test, name: prefix + test.name })),
    ...suites.flatMap((suite) => testsIn(suite, `${prefix}${suite.name} > `)),
  ];
}

function printSession(session, seconds) {
  const failures = resultsOf(session).filter(({ error }) => error);
  const title = `${failures.length > 0 ? '✖' : '✔'} ${session.browser.name} ${relative('.', session.testFile)}`;
  output.group(`${title}: ${summarize(outcomesOf(session))} (${seconds.toFixed(1)} s)`);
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
