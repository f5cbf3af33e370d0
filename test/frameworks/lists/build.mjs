// Bundles the same small app in each framework, for the browser and for a server. These are
// development builds, because only they have the frameworks' warnings.
import { execFileSync } from 'node:child_process';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from '../../../demo/frameworks/examples.mjs';
import { importFile } from '../support/build-entry.mjs';
import { SERVED } from './served.js';

const HERE = import.meta.dirname;

const REACT = { client: 'react.jsx', server: 'react-server.jsx' };
const APPS = {
  react: REACT,
  'react-18': { ...REACT, alias: { react: 'react-18', 'react-dom': 'react-dom-18' } },
  'react-compiler': { ...REACT, plugins: [reactCompiler()] },
  vue: { client: 'vue.js', server: 'vue-server.js' },
  svelte: { client: 'svelte.svelte.js', server: 'svelte-server.js' },
  angular: { client: 'angular.js' },
};

/** An alias is resolved from this folder, so the adapters get its frameworks and not the root's. */
const ALIASES = {
  ...Object.fromEntries(
    ['react', 'react-dom', 'vue', 'svelte', '@angular/core'].map((name) => [name, name]),
  ),
  'chat-scroller/react': join(ROOT, 'src/frameworks/react.ts'),
  'chat-scroller/vue': join(ROOT, 'src/frameworks/vue.ts'),
  'chat-scroller/angular': join(ROOT, 'src/frameworks/angular.ts'),
  'chat-scroller/svelte': join(ROOT, 'src/frameworks/svelte/index.js'),
};

/** The adapters come from the source, and in a browser they share the element that the tests import. */
function fromSource(isServer) {
  const element = isServer
    ? { path: join(ROOT, 'src/index.ts') }
    : { path: '/src/index.ts', external: true };
  return {
    name: 'from-source',
    setup({ onResolve }) {
      onResolve({ filter: /^\.\.\/(\.\.\/\.\.\/dist\/)?index\.js$/ }, ({ importer }) =>
        importer.startsWith(join(ROOT, 'src')) ? element : undefined,
      );
      onResolve({ filter: /\/dist\/frameworks\.js$/ }, () => ({
        path: join(ROOT, 'src/frameworks/shared.ts'),
      }));
    },
  };
}

function svelte(isServer) {
  return {
    name: 'svelte',
    setup({ onLoad }) {
      onLoad({ filter: /\.svelte(\.js)?$/ }, async ({ path }) => {
        const { compile, compileModule } = await import('svelte/compiler');
        const options = { filename: path, dev: true, generate: isServer ? 'server' : 'client' };
        const compiler = path.endsWith('.js') ? compileModule : compile;
        const { js, warnings } = compiler(await readFile(path, 'utf8'), options);
        return { contents: js.code, errors: warnings.map(({ message }) => ({ text: message })) };
      });
    },
  };
}

function reactCompiler() {
  return {
    name: 'react-compiler',
    setup({ onLoad }) {
      onLoad({ filter: /react-app\.jsx$/ }, async ({ path }) => {
        const { transformAsync } = await import('@babel/core');
        const { code } = await transformAsync(await readFile(path, 'utf8'), {
          cwd: HERE,
          filename: path,
          parserOpts: { plugins: ['jsx'] },
          plugins: [['babel-plugin-react-compiler', { panicThreshold: 'all_errors' }]],
        });
        return { contents: code, loader: 'jsx' };
      });
    },
  };
}

async function bundle(entry, name, { alias, plugins = [] }, isServer) {
  const outfile = join(HERE, 'dist', name);
  await build({
    absWorkingDir: HERE,
    entryPoints: [join('apps', entry)],
    outfile,
    bundle: true,
    format: isServer ? 'cjs' : 'esm',
    platform: isServer ? 'node' : 'browser',
    conditions: ['development'],
    jsx: 'automatic',
    alias: { ...ALIASES, ...alias },
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: 'false',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    plugins: [fromSource(isServer), svelte(isServer), ...plugins],
    logLevel: 'error',
  });
  return outfile;
}

/** The HTML of a server, and whatever the framework warned of there. */
async function serve(file) {
  const { warn, error } = console;
  const warnings = [];
  console.warn = console.error = (text) => warnings.push(text);
  try {
    const { render } = (await importFile(file)).default;
    // Lit has said by now that it is a development build.
    warnings.length = 0;
    return { html: await render(SERVED), warnings };
  } finally {
    Object.assign(console, { warn, error });
  }
}

export async function buildLists(frameworks) {
  execFileSync(process.execPath, [join(ROOT, 'demo/server/install.mjs')], { cwd: HERE });
  for (const [name, app] of Object.entries(APPS)) {
    if (!frameworks.some((framework) => name.startsWith(framework))) continue;
    await bundle(app.client, `${name}.js`, app, false);
    if (!app.server) continue;
    const page = await serve(await bundle(app.server, `${name}-server.cjs`, app, true));
    await writeFile(join(HERE, 'dist', `${name}.json`), JSON.stringify(page));
  }
}
