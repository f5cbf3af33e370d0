import { readFile } from 'node:fs/promises';
import { resolve, sep } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import typescript from '@rollup/plugin-typescript';
import virtual from '@rollup/plugin-virtual';
import { minifySync } from 'oxc-minify';
import { minifyTemplates } from './minify-literals.config.mjs';

/** Each becomes `dist/<name>.js`. */
const ENTRIES = {
  index: 'src/index.ts',
  element: 'src/element.ts',
  search: 'src/companions/search/index.ts',
  rail: 'src/companions/rail/index.ts',
  react: 'src/frameworks/react.ts',
  vue: 'src/frameworks/vue.ts',
  angular: 'src/frameworks/angular.ts',
  frameworks: 'src/frameworks/shared.ts',
};

const modules = {
  input: ENTRIES,
  external: /^(lit|react|react-dom|vue|@angular\/core)($|\/)/,
  plugins: [typescript({ noEmitOnError: true }), minifyTemplates()],
  output: {
    dir: 'dist',
    chunkFileNames: '[name].js',
    // It lets a React Server Component render ChatList. Rollup drops a directive in the source.
    banner: ({ name }) => (name === 'react' ? "'use client';" : ''),
    // Hoisting adds bare imports of files that have no side effects, and esbuild warns of those.
    hoistTransitiveImports: false,
    sourcemap: true,
  },
};

/** Loads the modules with their source maps, so that a script's map leads back to `src`. */
const moduleMaps = {
  name: 'module-maps',
  async load(id) {
    if (!id.startsWith(resolve('dist') + sep)) return null;
    return { code: await readFile(id, 'utf8'), map: await readFile(`${id}.map`, 'utf8') };
  },
};

const minify = {
  name: 'minify',
  renderChunk(source, { fileName }) {
    const { code, map, errors } = minifySync(fileName, source, {
      compress: { target: 'es2022' },
      codegen: { legalComments: 'eof' },
      sourcemap: true,
    });
    if (errors.length > 0) this.error(errors[0].message);
    return { code, map };
  },
};

/**
 * One minified classic script, made from these built entries, with Lit inside. It does nothing on a
 * page that has `tag`.
 */
const script = (file, entries, tag) => ({
  input: 'script',
  plugins: [
    virtual({ script: entries.map((name) => `import './dist/${name}.js';`).join('') }),
    nodeResolve({ browser: true, exportConditions: ['production'] }),
    moduleMaps,
    minify,
  ],
  output: {
    file,
    format: 'iife',
    // A second copy of Lit would ask for its Trusted Types policy again, which a page may forbid.
    banner: `if (!globalThis.customElements?.get('${tag}'))`,
    sourcemap: true,
  },
});

// Rollup builds these in order.
export default [
  modules,
  script('dist/chat-scroller.bundle.js', ['index'], 'chat-scroller'),
  script('dist/chat-scroller.full.js', ['index', 'rail', 'search'], 'chat-scroller-search'),
];
