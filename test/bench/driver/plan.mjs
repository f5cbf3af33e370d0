// What the benchmark can run, and what the command line picks from it.
import { parseArgs } from 'node:util';
import { parseChoices, parseCount } from './options.mjs';

/** In the order they run. Each starts where the one before it left the view. */
export const WORKLOADS = {
  open: 'open at the newest',
  append: '60 appends',
  stream: '120 streamed tokens',
  scroll: '180 scroll steps of 120 px',
  prepend: '30 prepends of 50',
};

export const SUBJECTS = {
  floor: { file: 'floor.js', label: 'floor', size: 100_000 },
  items: { file: 'items.js', label: '`items`', size: 100_000, alsoTenfold: true },
  virtua: { file: 'virtua.jsx', label: 'virtua', size: 100_000, peer: 'virtua' },
  tanstack: {
    file: 'tanstack.jsx',
    label: 'TanStack',
    size: 100_000,
    peer: '@tanstack/react-virtual',
  },
  virtuoso: { file: 'virtuoso.jsx', label: 'Virtuoso', size: 100_000, peer: 'react-virtuoso' },
  lit: { file: 'lit.js', label: 'Lit virtualizer', size: 100_000, peer: '@lit-labs/virtualizer' },
  children: { file: 'children.js', label: 'children', size: 10_000, alsoTenfold: true },
  div: { file: 'div.js', label: 'plain `<div>`', size: 10_000 },
};

/** The scroll workload needs this many rows above the view. */
const SMALLEST_SIZE = 1000;

export function readPlan() {
  const { values } = parseArgs({
    options: {
      subjects: { type: 'string' },
      workloads: { type: 'string' },
      runs: { type: 'string', default: '5' },
      size: { type: 'string' },
      profile: { type: 'boolean', default: false },
    },
  });
  const subjects = parseChoices('subjects', values.subjects, SUBJECTS).map(
    (name) => SUBJECTS[name],
  );
  const size =
    values.size === undefined ? undefined : parseCount('size', values.size, SMALLEST_SIZE);
  if (values.profile && subjects.length !== 1) {
    throw new Error('--profile takes one subject, as in --subjects items.');
  }
  return {
    trials: subjects.flatMap((subject) => trialsOf(subject, size)),
    workloads: withPrerequisites(parseChoices('workloads', values.workloads, WORKLOADS)),
    runs: parseCount('runs', values.runs),
    profile: values.profile,
  };
}

/** A trial is a subject at a size. */
function trialsOf(subject, size) {
  const trial = { subject, size: size ?? subject.size, tenfold: false };
  if (size || !subject.alsoTenfold) return [trial];
  return [trial, { subject, size: subject.size * 10, tenfold: true }];
}

/** Tokens go into the last arrival, and history is prepended while the reader is scrolled up. */
function withPrerequisites(names) {
  const prerequisites = { stream: 'append', prepend: 'scroll' };
  const needed = ['open', ...names, ...names.map((name) => prerequisites[name])];
  return Object.keys(WORKLOADS).filter((name) => needed.includes(name));
}
