// The benchmark. docs/benchmark.md has its method and options.
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { launchChromium } from '../runner/browsers.mjs';
import { figuresOf, nameOf, printCounts, printRemarks, printTimes } from './driver/figures.mjs';
import { chooseLog } from './driver/log.mjs';
import { number } from './driver/markdown.mjs';
import { bundleSubject, measureHeights, runTrial } from './driver/measure.mjs';
import { fail } from './driver/options.mjs';
import { readPlan } from './driver/plan.mjs';
import { printProfile } from './driver/profile.mjs';
import { printRatios } from './driver/ratios.mjs';
import { Record } from './driver/record.mjs';
import { SUBJECTS } from './driver/subjects.mjs';
import { composeTurns } from './driver/turns.mjs';

/** The size of the box, so that a list on the page's own scrollbar has the same view. */
const WINDOW = { width: 420, height: 600 };

const isThrottled = ({ name }) => !!SUBJECTS[name].slowdown;

async function main() {
  const plan = readPlan();
  const record = new Record(plan.file);
  if (plan.runs > 0) await measure(plan, record);
  if (!plan.profile) report(record, plan);
}

async function measure(plan, record) {
  const { log, description } = await chooseLog();
  const browser = await launchChromium({ defaultViewport: WINDOW });
  try {
    const pace = plan.jobs > 1 ? ` ${plan.jobs} pages at a time.` : '';
    const trials = await equip(browser, plan, log);
    record.begin(`${await describeMachine(browser)}${pace} ${description} ${describePeers()}`);
    console.error(`Set-up: ${number(process.uptime(), 1)} s`);
    if (plan.profile) await profile(browser, trials);
    else await runRounds(browser, trials, plan, record);
  } finally {
    await browser.close();
  }
}

/** The plan's trials, each with its script, its messages and the workloads. */
async function equip(browser, { trials, workloads, profile }, log) {
  const sets = {};
  for (const data of new Set(trials.map((trial) => trial.data))) {
    const messages = data === 'chat' ? { log } : composeTurns(log);
    sets[data] = { ...messages, heights: await measureHeights(browser, messages, workloads) };
  }
  return Promise.all(
    trials.map(async (trial) => ({
      ...trial,
      workloads,
      messages: sets[trial.data],
      script: await bundleSubject(trial, { minify: !profile }),
    })),
  );
}

async function runRounds(browser, trials, { runs, jobs }, record) {
  const timed = trials.filter((trial) => !isThrottled(trial));
  for (let round = 0; round < runs; round++) {
    await runRound(browser, timed, jobs, record);
    // These run alone, since a page beside them would take frames from them.
    await runRound(browser, trials.filter(isThrottled), 1, record);
  }
}

async function runRound(browser, trials, jobs, record) {
  // Each round has its own order, so that no subject always runs after or beside the same one.
  const waiting = trials
    .map((trial) => ({ trial, place: Math.random() }))
    .sort((a, b) => a.place - b.place);
  const work = async () => {
    while (waiting.length > 0) {
      const { trial } = waiting.pop();
      const start = process.uptime();
      record.add(trial, await runTrial(browser, trial));
      const seconds = number(process.uptime() - start, 1);
      console.error(`Run ${record.runsOf(trial).length} of ${nameOf(trial)}: ${seconds} s`);
    }
  };
  await Promise.all(Array.from({ length: jobs }, work));
}

async function profile(browser, trials) {
  for (const trial of trials) {
    console.log(`## ${nameOf(trial)}\n`);
    if (printRemarks({ ...trial, runs: await printProfile(browser, trial) })) process.exitCode = 1;
  }
}

function report({ setting, trials }, plan) {
  if (trials.length === 0) throw new Error('There are no runs to report.');
  const results = figuresOf(trials);
  const counts = results.map(({ runs }) => runs.length);
  const range = [...new Set([Math.min(...counts), Math.max(...counts)])].join(' to ');
  console.log(`${setting}\n\nEach figure is the median of ${range}.\n`);
  printTimes(results.filter((result) => !isThrottled(result)));
  printCounts('Frames over 25 ms', 'slowFrames', results);
  if (plan.counts) {
    printCounts('Layouts', 'layouts', results);
    printCounts('Style recalculations', 'styles', results);
  }
  printRatios(results);
  for (const result of results) if (printRemarks(result)) process.exitCode = 1;
}

async function describeMachine(browser) {
  const cores = cpus();
  return `${await browser.version()} on ${cores.length} cores of ${cores[0].model.trim()}.`;
}

function describePeers() {
  const names = new Set(Object.values(SUBJECTS).flatMap(({ peer }) => peer ?? []));
  const peers = [...names].map((name) => {
    const manifest = new URL(`node_modules/${name}/package.json`, import.meta.url);
    return `${name} ${JSON.parse(readFileSync(manifest)).version}`;
  });
  return `Peers: ${peers.join(', ')}.`;
}

await main().catch(fail);
