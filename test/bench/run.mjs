// The benchmark. docs/performance.md has its method and options.
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { launchChromium } from '../runner/browsers.mjs';
import { figuresOf, nameOf, printFigures } from './driver/figures.mjs';
import { chooseLog } from './driver/log.mjs';
import { number } from './driver/markdown.mjs';
import { bundleSubject, measureHeights, runTrial } from './driver/measure.mjs';
import { fail } from './driver/options.mjs';
import { readPlan } from './driver/plan.mjs';
import { printProfile } from './driver/profile.mjs';
import { printTargets } from './driver/targets.mjs';

async function main() {
  const { trials, workloads, runs, profile } = readPlan();
  const { log, description } = await chooseLog();
  for (const trial of trials) {
    trial.script = await bundleSubject(trial.subject, { minify: !profile });
  }
  const browser = await launchChromium();
  try {
    const setting = { browser, log, workloads, heights: await measureHeights(browser, log) };
    console.log(`${await describeMachine(browser)} ${description}${describePeers(trials)}\n`);
    if (profile) reportFaults(trials[0], await printProfile(setting, trials[0]));
    else await compare(setting, trials, runs);
  } finally {
    await browser.close();
  }
}

async function compare(setting, trials, runCount) {
  const runs = new Map(trials.map((trial) => [trial, []]));
  for (let round = 0; round < runCount; round++) {
    // Each round starts further along, so that no subject always runs after the same pause.
    const first = Math.floor((round * trials.length) / runCount);
    for (const trial of [...trials.slice(first), ...trials.slice(0, first)]) {
      console.error(`Run ${round + 1} of ${runCount}: ${nameOf(trial)}`);
      runs.get(trial).push(await runTrial(setting, trial));
    }
  }
  const results = trials.map((trial) => figuresOf(trial, runs.get(trial)));
  const minutes = number(process.uptime() / 60, 1);
  console.log(`Main-thread CPU time in ms, median of ${runCount}. It took ${minutes} minutes.\n`);
  printFigures(results, setting.workloads);
  printTargets(results, setting.workloads);
  for (const trial of trials) reportFaults(trial, runs.get(trial));
}

/** Wrong rows put a subject's time in doubt. A peer's are reported; any other's fail the run. */
function reportFaults(trial, runs) {
  for (const name of Object.keys(runs[0].workloads)) {
    const faults = runs.flatMap((run) => run.workloads[name].fault ?? []);
    if (faults.length === 0) continue;
    const when = `after ${name} in ${faults.length} of ${runs.length} runs`;
    console.log(`- **Wrong rows** for ${nameOf(trial)}, ${when}: ${faults[0]}`);
    if (!trial.subject.peer) process.exitCode = 1;
  }
}

async function describeMachine(browser) {
  const cores = cpus();
  return `${await browser.version()} on ${cores.length} cores of ${cores[0].model.trim()}.`;
}

function describePeers(trials) {
  const peers = trials
    .flatMap(({ subject }) => subject.peer ?? [])
    .map((name) => {
      const manifest = new URL(`node_modules/${name}/package.json`, import.meta.url);
      return `${name} ${JSON.parse(readFileSync(manifest)).version}`;
    });
  return peers.length > 0 ? ` Peers: ${peers.join(', ')}.` : '';
}

await main().catch(fail);
