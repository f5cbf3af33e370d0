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

/** The trial with medians: `time` by workload, and `heap`. `total` adds up `time`. */
export function figuresOf(trial, runs) {
  const workloads = Object.keys(runs[0].workloads);
  const time = Object.fromEntries(
    workloads.map((name) => [name, median(runs.map((run) => run.workloads[name].time))]),
  );
  const totals = runs.map((run) => sum(workloads.map((name) => run.workloads[name].time)));
  return {
    ...trial,
    time,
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
  printTable(
    [
      'Subject, rows',
      ...workloads.map((name) => WORKLOADS[name]),
      'total',
      'range of totals',
      'heap, MB',
    ],
    results.map((result) => [nameOf(result), ...cellsOf(result)]),
  );
}
