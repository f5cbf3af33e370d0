// Says where one subject's time goes.
import { number, printTable } from './markdown.mjs';
import { runTrial } from './measure.mjs';
import { SCRIPT_URL } from './page.mjs';

const FUNCTIONS_SHOWN = 20;
const SAMPLE_MICROSECONDS = 200;
const COUNTERS = {
  TaskDuration: 'CPU, ms',
  ScriptDuration: 'script, ms',
  RecalcStyleDuration: 'style, ms',
  LayoutDuration: 'layout, ms',
  RecalcStyleCount: 'RecalcStyleCount',
  LayoutCount: 'LayoutCount',
};

/** Sampling inflates the counters, so they come from a run of their own. */
export async function printProfile(browser, trial) {
  const counted = await runTrial(browser, trial, (page, perform) => page.costOf(perform));
  const sampled = await runTrial(browser, trial, sample);
  printTable(
    ['Workload', ...Object.values(COUNTERS)],
    Object.entries(counted.workloads)
      .filter(([, cost]) => 'TaskDuration' in cost)
      .map(([name, cost]) => [
        name,
        ...Object.keys(COUNTERS).map((counter) => number(cost[counter])),
      ]),
  );
  for (const [name, { profile }] of Object.entries(sampled.workloads)) {
    if (!profile) continue;
    const slowest = selfTimes(profile, trial.script.sourceMap).slice(0, FUNCTIONS_SHOWN);
    printTable(
      ['Self, ms', name],
      slowest.map(([label, time]) => [number(time, 1), label]),
    );
  }
  return [counted, sampled];
}

async function sample({ session }, perform) {
  await session.send('Profiler.enable');
  await session.send('Profiler.setSamplingInterval', { interval: SAMPLE_MICROSECONDS });
  await session.send('Profiler.start');
  await perform();
  return session.send('Profiler.stop');
}

/** Pairs of a function and its own ms, largest first. */
function selfTimes({ nodes, samples, timeDeltas }, sourceMap) {
  const labels = new Map(nodes.map(({ id, callFrame }) => [id, labelOf(callFrame, sourceMap)]));
  const times = new Map();
  samples.forEach((id, index) => {
    const label = labels.get(id);
    times.set(label, (times.get(label) ?? 0) + timeDeltas[index] / 1000);
  });
  times.delete('(idle)');
  return [...times].sort(([, a], [, b]) => b - a);
}

function labelOf({ functionName, url, lineNumber, columnNumber }, sourceMap) {
  const name = functionName || '(anonymous)';
  if (url !== SCRIPT_URL) return name;
  const { originalSource, originalLine } = sourceMap.findEntry(lineNumber, columnNumber);
  if (!originalSource) return name;
  return `${name} ${originalSource.split('node_modules/').at(-1)}:${originalLine + 1}`;
}
