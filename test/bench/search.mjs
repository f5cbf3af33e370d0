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
  return { name, ...(await page.call('find', query, matches(size))) };
}

const passes = ({ countMs, longestMs }) => countMs <= MAX_COUNT_MS && longestMs <= MAX_TASK_MS;

function report(results) {
  printTable(
    ['Search', 'Complete count, ms', 'Longest task, ms', 'Result'],
    results.map((result) => [
      result.name,
      number(result.countMs),
      number(result.longestMs),
      passes(result) ? 'met' : '**missed**',
    ]),
  );
  const passed = results.filter(passes).length;
  console.log(`${passed} passed, ${results.length - passed} failed`);
  if (passed < results.length) process.exitCode = 1;
}

await main().catch(fail);
