// Sets up the example apps as a user would: each gets its own dependencies and the packed package.
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

export const ROOT = pathOf('../..');

/** The folder of each example, by name. */
export const EXAMPLES = {
  vue: pathOf('vue'),
  react: pathOf('react'),
  svelte: pathOf('svelte'),
  angular: pathOf('angular'),
  assistant: pathOf('assistant'),
  next: pathOf('next'),
  nuxt: pathOf('nuxt'),
  htmx: pathOf('../htmx'),
};

// For every command that is run in an example.
Object.assign(process.env, { NEXT_TELEMETRY_DISABLED: '1', NUXT_TELEMETRY_DISABLED: '1' });

/** Ends the process with the list of names, unless this is one of them. */
export function exitUnlessExample(name) {
  if (Object.hasOwn(EXAMPLES, name)) return;
  const problem = name ? `There is no example called "${name}".` : 'Name an example.';
  console.error(`${problem} The examples are: ${Object.keys(EXAMPLES).join(', ')}.`);
  process.exit(2);
}

/** Runs the npm that is running this script, which needs no shell on any platform. */
export function npm(folder, args, options) {
  const script = process.env.npm_execpath;
  const [program, ...first] = script ? [process.execPath, script] : ['npm'];
  return execFileSync(program, [...first, ...args], { cwd: folder, encoding: 'utf8', ...options });
}

/** Packs dist as it is, and returns the tarball's path. */
export function pack() {
  const folder = join(ROOT, 'node_modules', '.cache');
  mkdirSync(folder, { recursive: true });
  const output = npm(ROOT, ['pack', '--ignore-scripts', '--silent', '--pack-destination', folder]);
  return join(folder, output.trim().split('\n').at(-1));
}

/** Installs what the folder's lock file lists, and the tarball, which changes too often to be in it. */
export function install(folder, tarball) {
  const flags = '--no-save --include=dev --ignore-scripts --prefer-offline --no-audit --no-fund';
  npm(folder, ['install', ...flags.split(' '), tarball]);
}
