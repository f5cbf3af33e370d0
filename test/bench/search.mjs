// How long a search of a million items takes, and its longest task. docs/companions.md has the figures.
import { parseArgs } from 'node:util';
import { launchChromium } from '../runner/browsers.mjs';
import { bundle } from './driver/bundle.mjs';
import { number, printTable } from './driver/markdown.mjs';
import { fail, parseCount } from './driver/options.mjs';
import { withPage } from './driver/page.mjs';

const MAX_COUNT_MS = 3000;
const MAX_TASK_MS = 50;

/** What is searched, and how many matches that gives in a list of `size`. */
const CASES = [
  { name: 'Every message matches', script: 'latin', query: 'MESSAGE', matches: (size) => size },
  { name: 'Only the oldest matches', script: 'latin', query: 'message 0:', matches: () => 1 },
  { name: 'Nothing matches', script: 'latin', query: 'absent', matches: () => 0 },
  {
    name: 'Every one, with accents and emoji',
    script: 'mixed',
    query: 'cafe',
    matches: (size) => size,
  },
];

async function main() {
  const { values } = parseArgs({ options: { size: { type: 'string', default: '1000000' } } });
  const size = parseCount('size', values.size);
  const script = await bundle(`export * from './page/searching.js';`);
  const browser = await launchChromium();
  const results = [];
  try {
    for (const each of CASES) {
      results.push(await withPage(browser, script, (page) => measure(page, each, size)));
    }
  } finally {
    await browser.close();
  }
  report(results);
}

async function measure(page, { name, script, query, matches }, size) {
  await page.call('open', script, size);
  await page.collectGarbage();
  let countMs;
  const counting = await tasksOf(page, async () => {
    countMs = await page.call('find', query, matches(size));
  });
  const tasks = [...counting, ...(await tasksOf(page, () => page.call('goOn')))];
  const cpuMs = counting.reduce((sum, task) => sum + task, 0);
  return { name, countMs, cpuMs, longestMs: Math.max(...tasks) };
}

/** The CPU time of each task on the page's main thread during `action`, in ms. */
async function tasksOf({ session }, action) {
  const events = [];
  const collect = ({ value }) => events.push(...value);
  session.on('Tracing.dataCollected', collect);
  const includedCategories = ['devtools.timeline', 'disabled-by-default-devtools.timeline'];
  await session.send('Tracing.start', { traceConfig: { includedCategories } });
  await action();
  const isComplete = new Promise((resolve) => session.once('Tracing.tracingComplete', resolve));
  await session.send('Tracing.end');
  await isComplete;
  session.off('Tracing.dataCollected', collect);
  const main = events.find(({ name }) => name === 'FireAnimationFrame');
  const isTask = ({ name, pid, tid }) => name === 'RunTask' && pid === main.pid && tid === main.tid;
  return events.filter(isTask).map(({ tdur = 0 }) => tdur / 1000);
}

const passes = ({ countMs, longestMs }) => countMs <= MAX_COUNT_MS && longestMs <= MAX_TASK_MS;

function report(results) {
  printTable(
    ['Search', 'Count, ms', 'Its CPU time', 'Longest task, CPU ms', 'Result'],
    results.map((result) => [
      result.name,
      number(result.countMs),
      number(result.cpuMs),
      number(result.longestMs),
      passes(result) ? 'met' : '**missed**',
    ]),
  );
  const passed = results.filter(passes).length;
  console.log(`${passed} passed, ${results.length - passed} failed`);
  if (passed < results.length) process.exitCode = 1;
}

await main().catch(fail);
