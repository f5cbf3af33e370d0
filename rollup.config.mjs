import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import typescript from '@rollup/plugin-typescript';
import { transformSync } from 'esbuild';
import { walk } from 'estree-walker';
import MagicString from 'magic-string';
import { minifySync } from 'oxc-minify';
import ts from 'typescript';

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

/** These declare every property that an app reads or writes. */
const PUBLIC_FILES =
  /(chat-scroller|events|labels|destination|saved-position|companion|search|rail)\.ts$/;

const isMemberName = (node) =>
  ts.isIdentifier(node) &&
  node.parent.name === node &&
  [ts.isClassElement, ts.isTypeElement, ts.isObjectLiteralElement].some((is) => is(node.parent));

/** The text of each node in these files that `matches`. */
function namesIn(files, matches) {
  const names = [];
  const visit = (node) => {
    if (matches(node)) names.push(node.text);
    ts.forEachChild(node, visit);
  };
  for (const file of files) {
    visit(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true));
  }
  return names;
}

/** The source's property names that are safe to shorten: no app, browser, Lit or string has them. */
function internalNames(files) {
  const source = files.filter((file) => file.endsWith('.ts'));
  const lit = files.filter((file) => file.endsWith('.js'));
  const libraries = dirname(ts.getDefaultLibFilePath({}));
  const platform = readdirSync(libraries)
    .filter((name) => /^lib\.(dom|es)/.test(name))
    .map((name) => join(libraries, name));
  const api = readdirSync('src', { recursive: true })
    .filter((name) => PUBLIC_FILES.test(name))
    .map((name) => join('src', name));
  const taken = new Set([
    ...namesIn([...api, ...platform], isMemberName),
    ...namesIn(lit, ts.isIdentifier),
    ...namesIn(source, ts.isStringLiteral),
  ]);
  return [...new Set(namesIn(source, isMemberName))].filter((name) => !taken.has(name));
}

const minifyScript = {
  name: 'minify-script',
  renderChunk(script, { fileName, moduleIds }) {
    const { code, map, errors } = minifySync(fileName, script, {
      compress: { target: 'es2022' },
      mangleProps: { include: new RegExp(`^(${internalNames(moduleIds).join('|')})$`) },
      codegen: { legalComments: 'eof' },
      sourcemap: true,
    });
    if (errors.length > 0) this.error(errors[0].message);
    return { code, map };
  },
};

const modules = {
  input: {
    index: 'src/index.ts',
    element: 'src/element.ts',
    search: 'src/companions/search/index.ts',
    rail: 'src/companions/rail/index.ts',
  },
  external: /^lit($|\/)/,
  plugins: [typescript({ noEmitOnError: true })],
  output: { dir: 'dist', chunkFileNames: '[name].js', sourcemap: true },
};

/** `tag` is the last that the script registers. */
const classicScript = (name, tag) => ({
  input: `src/${name}.ts`,
  plugins: [
    nodeResolve({ browser: true, exportConditions: ['production'] }),
    typescript({ declaration: false }),
    minifyTemplates,
    minifyScript,
  ],
  output: {
    file: `dist/chat-scroller.${name}.js`,
    format: 'iife',
    // A second copy of Lit would ask for its Trusted Types policy again, which a page may forbid.
    banner: `if (!globalThis.customElements?.get('${tag}'))`,
    sourcemap: true,
  },
});

export default [
  modules,
  classicScript('bundle', 'chat-scroller'),
  classicScript('full', 'chat-scroller-search'),
];
