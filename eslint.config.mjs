import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of src. Each may import from those after it, and the top-level files from all. */
const LAYERS = ['features', 'layout', 'items', 'model'];
/** Top-level files that import no layer, so features may import them. */
const LEAVES = ['events', 'labels'];

const DOM_GLOBALS = Object.keys(globals.browser).filter(
  (name) => !(name in globals['shared-node-browser']),
);

function forbidImports(files, regex) {
  const message = `Imports point one way: ${['element', ...LAYERS].join(' → ')}.`;
  return {
    files,
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
}

function layerImports(layer, index) {
  const below = LAYERS.slice(index + 1).map((name) => `${name}/`);
  const leaves = layer === 'features' ? LEAVES.map((name) => `${name}\\.js$`) : [];
  const allowed = [`${layer}/`, ...below, ...leaves].join('|');
  const lit = layer === 'model' ? '|^lit' : '';
  return forbidImports([`src/${layer}/**`], `^\\.\\./(?!${allowed})${lit}`);
}

export default defineConfig(
  globalIgnores(['**/dist/', '**/.angular/']),
  js.configs.recommended,
  { rules: { eqeqeq: ['error', 'smart'], 'no-var': 'error', 'prefer-const': 'error' } },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/typings/**'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  LAYERS.map(layerImports),
  forbidImports(
    LEAVES.map((name) => `src/${name}.ts`),
    `^\\./(?!model/|(${LEAVES.join('|')})\\.js$)`,
  ),
  { files: ['src/model/**'], rules: { 'no-restricted-globals': ['error', ...DOM_GLOBALS] } },
  {
    // Their types come from frameworks that the root does not install.
    files: ['{demo,test,src/typings}/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommended],
  },
  {
    files: ['**/*.{js,jsx}'],
    languageOptions: { globals: globals.browser, parserOptions: { ecmaFeatures: { jsx: true } } },
  },
  {
    // Classic scripts, so that the demo also works from file://.
    files: ['demo/**/*.js'],
    ignores: ['demo/frameworks/**'],
    languageOptions: { sourceType: 'script' },
  },
  {
    // ESLint 9 does not count a JSX tag as a use of its component.
    files: ['**/*.jsx'],
    rules: { 'no-unused-vars': ['error', { varsIgnorePattern: '^[A-Z]' }] },
  },
  {
    files: ['test/{harness,model,element,e2e,frameworks,support}/**'],
    languageOptions: { globals: globals.mocha },
  },
  {
    files: ['**/*.mjs', 'test/**/{node,package,desktop}/**'],
    languageOptions: { globals: globals.nodeBuiltin },
  },
  {
    // These run in Node, and hand functions to a page.
    files: ['test/{bench,node,package,desktop}/**/*.mjs'],
    languageOptions: { globals: globals.browser },
  },
);
