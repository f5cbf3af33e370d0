// The soak: does a feed stay the same size however long it runs? docs/benchmark.md has the method.
import { parseArgs } from 'node:util';
import { launchChromium } from '../runner/browsers.mjs';
import { bundle } from './driver/bundle.mjs';
import { number, printTable } from './driver/markdown.mjs';
import { fail, parseChoices, parseCount } from './driver/options.mjs';
import { withPage } from './driver/page.mjs';

const WAYS = { children: 'children', items: '`renderItem`', range: '`render-range`' };
const MEASURES = { heap: 'heap, MB', nodes: 'nodes', listeners: 'listeners' };
const MESSAGES_PER_ROUND = 2000;
const ALLOWED_CHANGE = 0.1;

async function main() {
  const { ways, ...amounts } = readOptions();
  const script = await bundle(`export * from './page/endurance.js';`);
  // V8 keeps compiling warm functions for minutes, and their machine code would count as growth.
  const browser = await launchChromium({ args: ['--js-flags=--jitless'] });
  const changes = [];
  try {
    for (const way of ways) {
      changes.push(...(await withPage(browser, script, (page) => soak(page, way, amounts))));
    }
  } finally {
    await browser.close();
  }
  report(changes);
}

function readOptions() {
  const { values } = parseArgs({
    options: {
      ways: { type: 'string' },
      messages: { type: 'string', default: '200000' },
      mounts: { type: 'string', default: '500' },
    },
  });
  return {
    ways: parseChoices('ways', values.ways, WAYS),
    rounds: Math.ceil(
      parseCount('messages', values.messages, 10 * MESSAGES_PER_ROUND) / MESSAGES_PER_ROUND,
    ),
    mounts: parseCount('mounts', values.mounts, 10),
  };
}

async function soak(page, way, { rounds, mounts }) {
  await page.call('open', way);
  const live = `${WAYS[way]}, ${number(rounds * MESSAGES_PER_ROUND)} messages`;
  return [
    ...(await runPhase(page, live, rounds, async () => {
      await page.call('wander');
      await page.call('receive', MESSAGES_PER_ROUND);
    })),
    ...(await runPhase(page, `${WAYS[way]}, ${number(mounts)} mounts`, mounts, () =>
      page.call('mountAndRemove', way),
    )),
  ];
}

/** Repeats `step`, and compares memory at the end with memory a tenth of the way in. */
async function runPhase(page, phase, steps, step) {
  async function memoryAfter(count) {
    for (let done = 0; done < count; done++) await step();
    await page.call('rest');
    return page.memory();
  }
  console.error(`Running ${phase}`);
  const tenth = Math.round(steps / 10);
  const early = await memoryAfter(tenth);
  const late = await memoryAfter(steps - tenth);
  return Object.keys(MEASURES).map((name) => ({
    phase,
    name,
    early: early[name],
    late: late[name],
  }));
}

const isSteady = ({ early, late }) => Math.abs(late - early) <= ALLOWED_CHANGE * early;

function report(changes) {
  printTable(
    ['Phase', 'Measure', 'A tenth in', 'At the end', 'Change', 'Result'],
    changes.map((change) => {
      const { phase, name, early, late } = change;
      const digits = name === 'heap' ? 2 : 0;
      return [
        phase,
        MEASURES[name],
        number(early, digits),
        number(late, digits),
        `${number((100 * (late - early)) / early, 1)}%`,
        isSteady(change) ? 'steady' : '**changed**',
      ];
    }),
  );
  const passed = changes.filter(isSteady).length;
  console.log(`${passed} passed, ${changes.length - passed} failed`);
  if (passed < changes.length) process.exitCode = 1;
}

await main().catch(fail);
