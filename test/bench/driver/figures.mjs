// Turns runs into figures, and prints them.
import { number, printTable } from './markdown.mjs';
import { DATA_SETS, WORKLOADS } from './plan.mjs';
import { SUBJECTS } from './subjects.mjs';

export function nameOf({ name, data, size, build }) {
  const label = `${SUBJECTS[name].label}${build ? ' (other build)' : ''}`;
  return `${label}, ${number(size)}${data === 'chat' ? '' : ` ${DATA_SETS[data].unit}`}`;
}

function median(values) {
  if (values.length === 0) return undefined;
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

export const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Undefined if the workload was not timed, or its rows were not on screen. */
function timeOf({ time, lookTime = 0, fault } = {}) {
  return fault || time === undefined ? undefined : time - lookTime;
}

/** What each figure of a workload is, given the report of one run. */
const FIGURES = {
  time: timeOf,
  layouts: ({ layouts }) => layouts,
  styles: ({ styles }) => styles,
  slowFrames: ({ slowFrames }) => slowFrames,
};

/** The trials in the order of the table, each with medians: `heap`, and `FIGURES` by workload. */
export function figuresOf(trials) {
  const rank = ({ data, name, build }) =>
    Object.keys(DATA_SETS).indexOf(data) * 1000 + Object.keys(SUBJECTS).indexOf(name) * 2 + !!build;
  return trials
    .toSorted((a, b) => rank(a) - rank(b))
    .map((trial) => ({
      ...trial,
      ...mapValues(FIGURES, (read) => mediansOf(trial.runs, read)),
      heap: median(trial.runs.map((run) => run.heap)),
    }));
}

function mediansOf(runs, read) {
  return mapValues(WORKLOADS, (_, name) => {
    const counted = runs.flatMap((run) => run.workloads[name] ?? []).filter(({ fault }) => !fault);
    return median(counted.flatMap((report) => read(report) ?? []));
  });
}

const mapValues = (object, map) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));

export function workloadsIn(results) {
  const ran = (name) => results.some(({ runs }) => runs.some((run) => run.workloads[name]));
  return Object.keys(WORKLOADS).filter(ran);
}

const cell = (value, digits) => (Number.isFinite(value) ? number(value, digits) : '–');

/** Prints one of `FIGURES` for the results that have it. */
export function printCounts(title, figure, results) {
  const workloads = workloadsIn(results);
  const rows = results.flatMap((result) => {
    const counts = workloads.map((name) => result[figure][name]);
    if (!counts.some(Number.isFinite)) return [];
    return [[nameOf(result), ...[...counts, sum(counts)].map((count) => cell(count))]];
  });
  if (rows.length > 0) printTable([title, ...workloads, 'total'], rows);
}

export function printTimes(results) {
  if (results.length === 0) return;
  const workloads = workloadsIn(results);
  const cellsOf = ({ time, heap, runs }) => {
    const counted = workloads.filter((name) => time[name] !== undefined);
    const totals = runs
      .map((run) => sum(counted.map((name) => timeOf(run.workloads[name]))))
      .filter((total) => total > 0);
    const spread = (Math.max(...totals) - Math.min(...totals)) / median(totals);
    return [
      ...workloads.map((name) => cell(time[name])),
      cell(sum(workloads.map((name) => time[name]))),
      totals.length > 1 ? `${number(100 * spread)}%` : '–',
      cell(heap, 1),
    ];
  };
  printTable(
    ['Main-thread CPU, ms', ...workloads, 'total', 'spread', 'heap, MB'],
    results.map((result) => [nameOf(result), ...cellsOf(result)]),
  );
}

/** Lists the runs that did not count, and those that drew late. True if one of ours did not count. */
export function printRemarks(trial) {
  const { name, build, runs } = trial;
  let hasFailed = false;
  const late = [];
  const blank = [];
  for (const workload of Object.keys(WORKLOADS)) {
    const reports = runs.flatMap((run) => run.workloads[workload] ?? []);
    const faults = reports.flatMap(({ fault }) => fault ?? []);
    const waits = median(reports.flatMap(({ fault, waits = 0 }) => (fault ? [] : waits)));
    if (waits >= 1) late.push(`${number(waits)} in ${workload}`);
    const blanks = median(reports.map(({ blanks = 0 }) => blanks));
    if (blanks >= 1) blank.push(`${number(blanks)} in ${workload}`);
    if (faults.length === 0) continue;
    const when = `${workload} in ${faults.length} of ${reports.length} runs`;
    console.log(`- **Wrong rows** for ${nameOf(trial)}, ${when}: ${faults[0]}`);
    hasFailed ||= !SUBJECTS[name].peer && !build;
  }
  if (late.length > 0) console.log(`- Frames waited for ${nameOf(trial)}: ${late.join(', ')}.`);
  if (blank.length > 0) console.log(`- Blank frames for ${nameOf(trial)}: ${blank.join(', ')}.`);
  return hasFailed;
}
