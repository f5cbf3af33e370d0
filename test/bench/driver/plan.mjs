// What the command line picks to run.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { parseChoices, parseCount } from './options.mjs';
import { SUBJECTS } from './subjects.mjs';

/** In the order they run, with what each must follow. Each starts where the last left the view. */
export const WORKLOADS = {
  open: [],
  append: [],
  stream: ['append'],
  edit: [],
  capped: [],
  scroll: [],
  wheel: [],
  drag: [],
  prepend: ['scroll'],
};

export const DATA_SETS = {
  chat: { size: 100_000, unit: 'messages' },
  markdown: { size: 2000, unit: 'turns' },
};

/** `scroll`, `wheel` and `drag` need this many messages above the view. */
const SMALLEST_SIZE = 3000;

export function readPlan() {
  const text = { type: 'string' };
  const { values } = parseArgs({
    options: {
      subjects: text,
      data: text,
      workloads: text,
      size: text,
      against: text,
      json: text,
      runs: { type: 'string', default: '5' },
      jobs: { type: 'string', default: '2' },
      counts: { type: 'boolean', default: false },
      profile: { type: 'boolean', default: false },
    },
  });
  return {
    trials: trialsOf(values),
    workloads: withPrerequisites(parseChoices('workloads', values.workloads, WORKLOADS)),
    runs: parseCount('runs', values.runs, values.json ? 0 : 1),
    jobs: parseCount('jobs', values.jobs),
    file: values.json,
    counts: values.counts,
    profile: values.profile,
  };
}

/** A trial is a subject on a data set at a size. `build` is the folder of another build of ours. */
function trialsOf({ subjects, data, size, against, profile }) {
  const names = parseChoices('subjects', subjects, SUBJECTS).filter(
    (name) => subjects || !SUBJECTS[name].optional,
  );
  if (profile && !subjects) throw new Error('--profile needs subjects, as in --subjects items.');
  const chatSize = size && parseCount('size', size, SMALLEST_SIZE);
  const builds = against ? [undefined, checkBuild(against)] : [undefined];
  return parseChoices('data', data, DATA_SETS).flatMap((set) =>
    names.flatMap((name) => {
      const subject = SUBJECTS[name];
      if (!(subjects && data) && !(subject.data ?? ['chat']).includes(set)) return [];
      const size = (set === 'chat' && (chatSize || subject.size)) || DATA_SETS[set].size;
      return builds
        .slice(0, subject.isOurs ? 2 : 1)
        .map((build) => ({ name, data: set, size, build }));
    }),
  );
}

function checkBuild(folder) {
  if (!existsSync(resolve(folder, 'index.js'))) {
    throw new Error(`--against must be the dist folder of a build, but ${folder} has no index.js.`);
  }
  return resolve(folder);
}

function withPrerequisites(names) {
  const needed = ['open', ...names, ...names.flatMap((name) => WORKLOADS[name])];
  return Object.keys(WORKLOADS).filter((name) => needed.includes(name));
}
