// The targets, each a ratio within one run. A target is left out when its subjects did not run.
import { nameOf } from './figures.mjs';
import { number, printTable } from './markdown.mjs';
import { SUBJECTS, WORKLOADS } from './plan.mjs';

const FLAT_WORKLOADS = ['append', 'stream', 'scroll'];

export function printTargets(results, workloads) {
  const find = (name, tenfold = false) =>
    results.find((result) => result.subject === SUBJECTS[name] && result.tenfold === tenfold);
  const [items, children, floor] = [find('items'), find('children'), find('floor')];
  const peers = results.filter(({ subject }) => subject.peer);
  const targets = [
    ...workloads.map((name) => against(items, peers, timeOf(name), 1)),
    against(items, peers, TOTAL, 0.85),
    against(items, [floor], TOTAL, 1.1),
    against(items, [find('virtua')], HEAP, 1),
    against(children, [find('div')], TOTAL, 1 / 6),
    ...growthTargets(items, find('items', true), floor, workloads),
    ...growthTargets(children, find('children', true), floor, workloads),
  ].filter(Boolean);
  if (targets.length === 0) return;
  printTable(
    ['Subject, rows', 'Measure', 'Against', 'Figures', 'Ratio', 'At most', 'Result'],
    targets,
  );
}

const TOTAL = { label: 'total', read: (result) => result.total };
const HEAP = { label: 'heap', read: (result) => result.heap, digits: 1 };

const timeOf = (name) => ({ label: WORKLOADS[name], read: (result) => result.time[name] });

const timeAbove = (floor, name) => ({
  label: `${name}, above the floor`,
  read: (result) => result.time[name] - floor.time[name],
});

function growthTargets(small, large, floor, workloads) {
  const flat = floor ? workloads.filter((name) => FLAT_WORKLOADS.includes(name)) : [];
  return [
    ...flat.map((name) => against(large, [small], timeAbove(floor, name), 2)),
    against(large, [small], timeOf('open'), 10),
    against(large, [small], HEAP, 10),
  ];
}

/** The table row that holds `ours` to `limit` times the best of `rivals`. */
function against(ours, rivals, { label, read, digits }, limit) {
  const [best] = rivals.filter(Boolean).sort((a, b) => read(a) - read(b));
  if (!ours || !best) return undefined;
  const [value, base] = [read(ours), read(best)];
  return [
    nameOf(ours),
    label,
    nameOf(best),
    `${number(value, digits)} / ${number(base, digits)}`,
    // Noise can put a time at or below the floor, and then there is no ratio.
    base > 0 ? number(value / base, 2) : 'none',
    number(limit, 2),
    value <= limit * Math.max(base, 0) ? 'met' : '**missed**',
  ];
}
