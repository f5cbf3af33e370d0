// Builds the scripts that pages run, installing the benchmark's own dependencies on first use.
import { execFileSync } from 'node:child_process';
import { SourceMap } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const BENCH = fileURLToPath(new URL('..', import.meta.url));
const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

/** The components must get the same copy of a framework as the subjects do. */
const FRAMEWORKS = Object.fromEntries(
  ['react', 'react-dom', 'vue'].map((name) => [name, join(BENCH, 'node_modules', name)]),
);

/** In another build, the components lie beside the element. */
function componentsOf(element) {
  if (element === 'chat-scroller') return {};
  const beside = (name) => [`chat-scroller/${name}`, join(dirname(element), `${name}.js`)];
  return Object.fromEntries(['react', 'vue'].map(beside));
}

let isInstalled = false;

function installDependencies() {
  if (isInstalled) return;
  isInstalled = true;
  // Its output goes to stderr, which leaves stdout to the tables.
  execFileSync(process.execPath, ['../../demo/server/install.mjs'], {
    cwd: BENCH,
    stdio: ['ignore', 2, 2],
  });
}

/**
 * A production build of the module `source`, whose imports are relative to test/bench and whose
 * exports become the page's global `bench`. `element` is the module to take in place of the built
 * package.
 */
export async function bundle(source, { minify = true, element = 'chat-scroller' } = {}) {
  installDependencies();
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: BENCH },
    // An alias is resolved from the root: the built package, and the one copy of Lit that it uses.
    absWorkingDir: ROOT,
    alias: { 'chat-scroller': element, lit: 'lit', ...componentsOf(element), ...FRAMEWORKS },
    bundle: true,
    globalName: 'bench',
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
    minify,
    sourcemap: 'external',
    outfile: 'bench.js',
    write: false,
    logLevel: 'silent',
  });
  const textOf = (ending) => outputFiles.find(({ path }) => path.endsWith(ending)).text;
  return { code: textOf('.js'), sourceMap: new SourceMap(JSON.parse(textOf('.map'))) };
}
