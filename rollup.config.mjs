import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { transformSync } from 'esbuild';
import { walk } from 'estree-walker';
import MagicString from 'magic-string';

/** Stands for a template's expressions while its text is minified. Valid as a CSS name. */
const HOLE = '__hole__';

/** By template tag. Only comments and spare spaces go, so the bundle renders like the source. */
const MINIFIERS = new Map([
  ['css', (text) => transformSync(text, { loader: 'css', minifyWhitespace: true }).code.trim()],
  ['html', (text) => text.replace(/\s*\n\s*/g, ' ')],
]);

const minifyTemplates = {
  name: 'minify-templates',
  transform(code) {
    const output = new MagicString(code);
    walk(this.parse(code), {
      enter: ({ type, tag, quasi }) => {
        const minify = type === 'TaggedTemplateExpression' && MINIFIERS.get(tag.name);
        if (!minify) return;
        const texts = minify(quasi.quasis.map(({ value }) => value.raw).join(HOLE)).split(HOLE);
        if (texts.length !== quasi.quasis.length) this.error('An expression was lost.', tag.start);
        quasi.quasis.forEach(({ start, end }, index) => {
          if (end > start) output.update(start, end, texts[index]);
        });
      },
    });
    return { code: output.toString(), map: output.generateMap({ hires: true }) };
  },
};

const modules = {
  input: ['src/index.ts', 'src/element.ts'],
  external: /^lit($|\/)/,
  plugins: [typescript({ noEmitOnError: true })],
  output: { dir: 'dist', chunkFileNames: '[name].js', sourcemap: true },
};

const bundle = {
  input: 'src/bundle.ts',
  plugins: [
    nodeResolve({ browser: true, exportConditions: ['production'] }),
    typescript({ declaration: false }),
    minifyTemplates,
    terser({ ecma: 2022, compress: { passes: 3 } }),
  ],
  output: {
    file: 'dist/chat-scroller.bundle.js',
    format: 'iife',
    // A second copy of Lit would ask for its Trusted Types policy again, which a page may forbid.
    banner: `if (!globalThis.customElements?.get('chat-scroller'))`,
    sourcemap: true,
  },
};

export default [modules, bundle];
