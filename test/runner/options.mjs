// The command line of `npm test`.
import { randomInt } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, relative, sep } from 'node:path';
import { parseArgs } from 'node:util';

const USAGE = `Usage: npm test -- [options] [files or folders]

  --engines LIST  any of chromium,firefox,webkit (default: chromium)
  --grep PATTERN  run only the tests whose name matches
  --bail          stop at the first failure
  --bundle        run the element tests on the minified bundle, in place of src (as a quick run of the whole suite does)
  --jobs N        how many files run at once, each in a browser of its own
  --quick         run each case in only one of its modes (the default for the whole suite)
  --full          run each case in all its modes (the default for named files or a pattern)
  --scale N       the device scale factor, such as 1.25 (default: 1)
  --no-build      use dist as it is
  --seed N        the first seed of random tests, or "fresh" (default: 1)
  --seeds N       how many seeds random tests try
  --times         list how long each file and each test took`;

/** About as many as keep the cores busy. More would only drop frames, which the tests look at. */
const JOBS_PER_CORE = { chromium: 2, firefox: 1.5, webkit: 1 };
const MAX_DEFAULT_JOBS = 8;
const ENGINES = Object.keys(JOBS_PER_CORE);
const SCALES = { min: 0.5, max: 4 };
/** The other folders need more than Node, and have scripts of their own. */
const DEFAULT_FOLDERS = ['harness', 'model', 'element', 'e2e', 'node'];
/** A test in a folder with one of these names runs in Node, and any other in the browsers. */
const NODE_FOLDERS = ['node', 'package', 'desktop'];
/** Tests in these folders import src, and need the build only for a page of their own. */
const SOURCE_FOLDERS = ['harness', 'model', 'element'];

function parseOptions() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      engines: { type: 'string', default: 'chromium' },
      grep: { type: 'string' },
      bail: { type: 'boolean', default: false },
      bundle: { type: 'boolean', default: false },
      jobs: { type: 'string' },
      quick: { type: 'boolean' },
      full: { type: 'boolean' },
      scale: { type: 'string', default: '1' },
      'no-build': { type: 'boolean' },
      seed: { type: 'string' },
      seeds: { type: 'string' },
      times: { type: 'boolean', default: false },
    },
  });
  const paths = positionals.length
    ? positionals
    : DEFAULT_FOLDERS.map((name) => join('test', name)).filter(existsSync);
  const files = [...new Set(paths.flatMap(testFilesAt))];
  const engines = parseEngines(values.engines);
  const jobs = parseJobs(values.jobs);
  const quick = isQuick(values, positionals);
  // The whole suite builds anyway, and one script loads faster than the source's many modules.
  const bundle = values.bundle || (quick && positionals.length === 0);
  const usesDist = bundle || files.some(needsDist);
  return {
    engines,
    grep: values.grep,
    bail: values.bail,
    bundle,
    jobs,
    nodeJobs: files.some(needsMachine) ? 1 : jobs.chromium,
    scale: parseScale(values.scale, engines),
    usesDist,
    build: usesDist && !values['no-build'],
    quick,
    ...parseSeeds(values),
    times: values.times,
    browserFiles: files.filter((file) => !isNodeTest(file)).sort(longestFirst),
    nodeFiles: files.filter(isNodeTest),
  };
}

function parseEngines(list) {
  const engines = list.split(',');
  const unknown = engines.find((engine) => !ENGINES.includes(engine));
  if (unknown !== undefined) throw new Error(`There is no engine called "${unknown}".`);
  return engines;
}

function parseInteger(flag, text) {
  if (text === undefined) return undefined;
  if (!/^-?\d+$/.test(text)) throw new Error(`${flag} takes a whole number, not "${text}".`);
  return Number(text);
}

function isQuick({ quick, full, grep }, paths) {
  if (quick && full) throw new Error('Choose one of --quick and --full.');
  return quick ?? (!full && !grep && paths.length === 0);
}

/** A seed that is named runs alone. With no `seeds`, each test tries its usual number. */
function parseSeeds(values) {
  const seeds = parseInteger('--seeds', values.seeds);
  if (values.seed === undefined) return { seed: 1, seeds };
  if (values.seed === 'fresh') return { seed: randomInt(1e9), seeds };
  return { seed: parseInteger('--seed', values.seed), seeds: seeds ?? 1 };
}

/** The number for each engine. */
function parseJobs(text) {
  const jobs = parseInteger('--jobs', text);
  if (jobs < 1) throw new Error(`--jobs takes 1 or more, not "${text}".`);
  const fitting = (engine) =>
    Math.min(Math.floor(JOBS_PER_CORE[engine] * availableParallelism()), MAX_DEFAULT_JOBS);
  return Object.fromEntries(ENGINES.map((engine) => [engine, jobs ?? fitting(engine)]));
}

function parseScale(text, engines) {
  const scale = Number(text);
  if (!(scale >= SCALES.min && scale <= SCALES.max)) {
    throw new Error(`--scale takes a number from ${SCALES.min} to ${SCALES.max}, not "${text}".`);
  }
  if (engines.includes('webkit') && !Number.isInteger(scale)) {
    throw new Error(`WebKitGTK has only whole device scales, so it cannot run at ${text}.`);
  }
  return scale;
}

function needsDist(file) {
  const importsSource = SOURCE_FOLDERS.some((name) => file.startsWith(join('test', name, sep)));
  return !importsSource || /\/dist\/|\.html\b/.test(readFileSync(file, 'utf8'));
}

/**
 * A long file that started last would finish alone. End-to-end and random tests are long for their
 * size, and otherwise size stands in for duration.
 */
function longestFirst(a, b) {
  const isLong = (file) =>
    Number(
      file.startsWith(join('test', 'e2e', sep)) || /inBatches/.test(readFileSync(file, 'utf8')),
    );
  return isLong(b) - isLong(a) || statSync(b).size - statSync(a).size;
}

function testFilesAt(path) {
  if (!existsSync(path)) throw new Error(`There is no file or folder at ${path}.`);
  if (statSync(path).isFile()) return [relative('.', path)];
  return readdirSync(path)
    .filter((name) => name !== 'node_modules')
    .flatMap((name) => testFilesAt(join(path, name)))
    .filter((file) => file.endsWith('.test.js'));
}

/** The desktop tests share one screen and its focus, and the package's share one installed copy. */
function needsMachine(file) {
  return isNodeTest(file) && !file.startsWith(join('test', 'node', sep));
}

function isNodeTest(file) {
  return file.split(sep).some((folder) => NODE_FOLDERS.includes(folder));
}

function parseOrExit() {
  try {
    return parseOptions();
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(2);
  }
}

export const options = parseOrExit();
