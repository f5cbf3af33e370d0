// Turns a trial's runs into its figures, and prints them.
import { number, printTable } from './markdown.mjs';
import { WORKLOADS } from './plan.mjs';

export const nameOf = ({ subject, size }) => `${subject.label}, ${number(size)}`;

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

const sum = (values) => values.reduce((total, value) => total + value, 0);

/** The trial with medians: `time` and `scan` by workload, and `heap`. `total` adds up `time`. */
export function figuresOf(trial, runs) {
  const workloads = Object.keys(runs[0].workloads);
  const medians = (field) =>
    Object.fromEntries(
      workloads.map((name) => [name, median(runs.map((run) => run.workloads[name][field]))]),
    );
  const time = medians('time');
  const totals = runs.map((run) => sum(workloads.map((name) => run.workloads[name].time)));
  return {
    ...trial,
    time,
    scan: medians('scan'),
    total: sum(Object.values(time)),
    range: [Math.min(...totals), Math.max(...totals)],
    heap: median(runs.map((run) => run.heap)),
  };
}

export function printFigures(results, workloads) {
  const cellsOf = (result) => [
    ...workloads.map((name) => number(result.time[name])),
    number(result.total),
    result.range.map((total) => number(total)).join('–'),
    number(result.heap, 1),
  ];
  const scanRowOf = (result) => [
    `one scan a step, ${number(result.size)}`,
    ...workloads.map((name) => number(result.scan[name])),
    ...['', '', ''],
  ];
  printTable(
    [
      'Subject, rows',
      ...workloads.map((name) => WORKLOADS[name]),
      'total',
      'range of totals',
      'heap, MB',
    ],
    [
      ...results.map((result) => [nameOf(result), ...cellsOf(result)]),
      ...results.filter(({ subject }) => subject.scans).map(scanRowOf),
    ],
  );
}
