// Counts and prints results. A test's outcome is 'passed', 'failed' or 'skipped'.
import { relative } from 'node:path';
import { format } from 'node:util';

const MAX_STACK_LINES = 4;
const MAX_VALUE_LENGTH = 400;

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

/** A Web Test Runner reporter: one line for each session, then its logs and failures. */
export function compactReporter() {
  return {
    start({ sessions }) {
      let startTime = performance.now();
      sessions.on('session-status-updated', (session) => {
        if (session.status !== 'FINISHED') return;
        printSession(session, (performance.now() - startTime) / 1000);
        startTime = performance.now();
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
  console.group(`${title}: ${summarize(outcomesOf(session))} (${seconds.toFixed(1)} s)`);
  for (const values of session.logs) console.log(format(...values));
  if (failures.length > 0) for (const url of session.request404s) console.log(`Not found: ${url}`);
  for (const { name, error } of failures) {
    console.group(`✖ ${name}`);
    console.log(describeError(error).join('\n'));
    console.groupEnd();
  }
  console.groupEnd();
}

function describeError({ message, actual, expected, stack }) {
  const values = Object.entries({ actual, expected })
    .filter(([, value]) => typeof value === 'string' && !message.includes(value))
    .map(([label, value]) => `${label}: ${value.replace(/\s+/g, ' ').slice(0, MAX_VALUE_LENGTH)}`);
  const frames = (stack ?? '')
    .split('\n')
    .filter((line) => line.trim() && !line.includes('node_modules'))
    .slice(0, MAX_STACK_LINES);
  return [message, ...values, ...frames];
}
