// The command line of `npm test`.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { parseArgs } from 'node:util';

const USAGE = `Usage: npm test -- [options] [files or folders]

  --engines LIST  any of chromium,firefox,webkit (default: chromium)
  --grep PATTERN  run only the tests whose name matches
  --no-build      use dist as it is
  --seed N        the seed for random tests
  --seeds N       how many seeds random tests try`;

const ENGINES = ['chromium', 'firefox', 'webkit'];
/** The other folders need more than Node, and have scripts of their own. */
const DEFAULT_FOLDERS = ['harness', 'model', 'element', 'e2e', 'node'];
/** A test in a folder with one of these names runs in Node, and any other in the browsers. */
const NODE_FOLDERS = ['node', 'package', 'desktop'];

function parseOptions() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      engines: { type: 'string', default: 'chromium' },
      grep: { type: 'string' },
      'no-build': { type: 'boolean' },
      seed: { type: 'string' },
      seeds: { type: 'string' },
    },
  });
  const paths = positionals.length
    ? positionals
    : DEFAULT_FOLDERS.map((name) => join('test', name)).filter(existsSync);
  const files = paths.flatMap(testFilesAt);
  return {
    engines: parseEngines(values.engines),
    grep: values.grep,
    build: !values['no-build'],
    seed: parseInteger('--seed', values.seed),
    seeds: parseInteger('--seeds', values.seeds),
    browserFiles: files.filter((file) => !isNodeTest(file)),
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

function testFilesAt(path) {
  if (!existsSync(path)) throw new Error(`There is no file or folder at ${path}.`);
  if (statSync(path).isFile()) return [relative('.', path)];
  return readdirSync(path)
    .filter((name) => name !== 'node_modules')
    .flatMap((name) => testFilesAt(join(path, name)))
    .filter((file) => file.endsWith('.test.js'));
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
