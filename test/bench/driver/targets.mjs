// The targets, each a ratio within one record. A target is left out when its subjects did not run.
import { nameOf, sum, workloadsIn } from './figures.mjs';
import { number, printTable } from './markdown.mjs';
import { DATA_SETS } from './plan.mjs';

const BOX_PEERS = ['virtua', 'tanstack', 'virtuoso', 'lit'];

/** A measure gives a label and the figures of two results. */
const timeOf =
  (name) =>
  (...pair) => ({ label: name, figures: pair.map(({ time }) => time[name]) });
const HEAP = (...pair) => ({ label: 'heap', figures: pair.map(({ heap }) => heap), digits: 1 });

/** Only the workloads that counted for both are added up. */
const TOTAL = (...pair) => {
  const all = workloadsIn(pair);
  const lacking = all.filter((name) => pair.some(({ time }) => time[name] === undefined));
  const shared = all.filter((name) => !lacking.includes(name));
  return {
    label: lacking.length > 0 ? `total without ${lacking.join(', ')}` : 'total',
    figures: pair.map(({ time }) => sum(shared.map((name) => time[name]))),
  };
};

export function printTargets(results) {
  const each = workloadsIn(results).map(timeOf);
  const rows = Object.keys(DATA_SETS).flatMap((data) =>
    targetsFor(
      results.filter((result) => result.data === data),
      each,
    ),
  );
  if (rows.length === 0) return;
  printTable(
    ['Subject, rows', 'Measure', 'Against', 'Figures', 'Ratio', 'At most', 'Result'],
    rows,
  );
}

function targetsFor(results, each) {
  const named = (...names) => results.filter(({ name, build }) => names.includes(name) && !build);
  const hold = (name, rivals, measures, limit) =>
    named(name).flatMap((ours) => compare(ours, named(...rivals), measures, limit));
  return [
    ...hold('items', BOX_PEERS, each, 1),
    ...hold('items', BOX_PEERS, [TOTAL], 0.85),
    ...hold('items', ['floor'], [TOTAL], 1.1),
    ...hold('items', ['virtua'], [HEAP], 1),
    ...hold('range', ['virtua'], each, 1.1),
    ...hold('range', ['virtua'], [TOTAL], 0.95),
    ...['paged', 'separators'].flatMap((name) => [
      ...hold(name, ['items'], each, 1.2),
      ...hold(name, ['items'], [TOTAL], 1.2),
    ]),
    ...hold('page', ['virtua-page', 'tanstack-page'], [TOTAL], 1),
    ...hold('children', ['div'], [TOTAL], 1 / 6),
    ...hold('million', ['items'], [TOTAL], 1.2),
    ...hold('million', ['items'], [timeOf('open'), HEAP], 10),
    ...hold('many-children', ['children'], [timeOf('open'), HEAP], 10),
    ...results
      .filter(({ build }) => build)
      .flatMap((other) => named(other.name).flatMap((ours) => compare(ours, [other], [TOTAL], 1))),
  ];
}

/** Rows that hold `ours` to `limit` times the best of `rivals`: each miss, or else the closest call. */
function compare(ours, rivals, measures, limit) {
  const byRatio = (a, b) => b.ratio - a.ratio;
  const ratios = measures.flatMap((measure) =>
    rivals
      .map((rival) => {
        const {
          figures: [value, base],
          ...wording
        } = measure(ours, rival);
        return { ...wording, rival, value, base, ratio: value / base };
      })
      .filter(({ ratio }) => Number.isFinite(ratio))
      .sort(byRatio)
      .slice(0, 1),
  );
  const misses = ratios.filter(({ ratio }) => ratio > limit);
  const isClosest = misses.length === 0 && ratios.length > 1;
  return (misses.length > 0 ? misses : ratios.sort(byRatio).slice(0, 1)).map(
    ({ label, digits, rival, value, base, ratio }) => [
      nameOf(ours),
      isClosest ? `worst: ${label}` : label,
      nameOf(rival),
      `${number(value, digits)} / ${number(base, digits)}`,
      number(ratio, 2),
      number(limit, 2),
      ratio <= limit ? 'met' : '**missed**',
    ],
  );
}
