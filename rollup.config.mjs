import { nodeResolve } from '@rollup/plugin-node-resolve';
import typescript from '@rollup/plugin-typescript';
import { minifyScript } from './.build/minify-script.mjs';
import { minifyTemplates } from './.build/minify-templates.mjs';
import { shortenProperties } from './.build/shorten-properties.mjs';

const COMPANIONS = {
  search: 'src/companions/search/index.ts',
  rail: 'src/companions/rail/index.ts',
};

const shorten = (program) =>
  shortenProperties(program, {
    publicFiles: ['src/element.ts', 'src/events.ts', ...Object.values(COMPANIONS)],
    forwardingFiles: ['src/feed/hooks.ts'],
  });

const modules = {
  input: { index: 'src/index.ts', element: 'src/element.ts', ...COMPANIONS },
  external: /^lit($|\/)/,
  plugins: [typescript({ noEmitOnError: true })],
  output: { dir: 'dist', chunkFileNames: '[name].js', sourcemap: true },
};

/** One minified classic script, with Lit inside. It does nothing on a page that has `tag`. */
const bundle = (input, file, tag = 'chat-scroller') => ({
  input,
  plugins: [
    nodeResolve({ browser: true, exportConditions: ['production'] }),
    typescript({
      declaration: false,
      transformers: { before: [{ type: 'program', factory: shorten }] },
    }),
    minifyTemplates,
    minifyScript,
  ],
  output: {
    file,
    format: 'iife',
    // A second copy of Lit would ask for its Trusted Types policy again, which a page may forbid.
    banner: `if (!globalThis.customElements?.get('${tag}'))`,
    sourcemap: true,
  },
});

export default [
  modules,
  bundle('src/bundle.ts', 'dist/chat-scroller.bundle.js'),
  bundle('src/full.ts', 'dist/chat-scroller.full.js', 'chat-scroller-search'),
];
