// Compares subjects within one record, since times alone depend on the machine.
import { nameOf, sum, workloadsIn } from './figures.mjs';
import { number, printTable } from './markdown.mjs';

/** A measure gives a label and the figures of two results. */
const timeOf =
  (name) =>
  (...pair) => ({ label: name, figures: pair.map(({ time }) => time[name]) });
const HEAP = (...pair) => ({ label: 'heap', figures: pair.map(({ heap }) => heap), digits: 1 });

/** Only the workloads that counted for both are added up. */
const totalOf =
  (figure, label) =>
  (...pair) => {
    const all = workloadsIn(pair);
    const lacking = all.filter((name) => pair.some((each) => each[figure][name] === undefined));
    const shared = all.filter((name) => !lacking.includes(name));
    return {
      label: lacking.length > 0 ? `${label} without ${lacking.join(', ')}` : label,
      figures: pair.map((each) => sum(shared.map((name) => each[figure][name]))),
    };
  };
const TOTAL = totalOf('time', 'total');
const SLOW_FRAMES = totalOf('slowFrames', 'frames over 25 ms');

/** A subject, what it is set against, and by which measures. */
const COMPARISONS = [
  ['items', 'virtua', [TOTAL, timeOf('wheel'), HEAP]],
  ['react', 'virtua', [TOTAL]],
  ['vue', 'virtua-vue', [TOTAL]],
  ['page', 'virtua-page', [TOTAL]],
  ['children', 'div', [TOTAL]],
  ['throttled', 'virtua-throttled', [SLOW_FRAMES]],
  ['range', 'virtua', [TOTAL]],
  ['paged', 'items', [TOTAL]],
  ['separators', 'items', [TOTAL]],
  ['million', 'items', [TOTAL, timeOf('open'), HEAP]],
  ['many-children', 'children', [timeOf('open'), HEAP]],
];

/** Prints each comparison whose subjects both ran, for each data set that they ran on. */
export function printRatios(results) {
  const present = results.filter(({ build }) => !build);
  const on = (data, name) => present.find((each) => each.data === data && each.name === name);
  const rows = [
    ...COMPARISONS.flatMap(([name, rival, measures]) =>
      present
        .filter((ours) => ours.name === name)
        .flatMap((ours) => compare(ours, on(ours.data, rival), measures)),
    ),
    ...results
      .filter(({ build }) => build)
      .flatMap((other) => compare(on(other.data, other.name), other, [TOTAL, SLOW_FRAMES])),
  ];
  if (rows.length > 0)
    printTable(['Subject, rows', 'Against', 'Measure', 'Figures', 'Ratio'], rows);
}

function compare(ours, rival, measures) {
  if (!ours || !rival) return [];
  return measures.flatMap((measure) => {
    const { label, figures, digits } = measure(ours, rival);
    if (!figures.every(Number.isFinite) || figures.every((figure) => figure === 0)) return [];
    const both = figures.map((figure) => number(figure, digits)).join(' / ');
    return [[nameOf(ours), nameOf(rival), label, both, number(figures[0] / figures[1], 2)]];
  });
}
