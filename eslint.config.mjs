import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What the files in each folder of src may import from outside it. */
const ALLOWED_IMPORTS = {
  // Features reach the layout and the items only through the types of `feed/`.
  features: ['feed/(feed|feature|hooks|requests).js', 'dom/', 'model/', 'events.js', 'labels.js'],
  feed: ['layout/', 'items/', 'dom/', 'model/', 'events.js', 'labels.js'],
  layout: ['items/', 'dom/', 'model/'],
  items: ['dom/', 'model/'],
  dom: [],
  model: [],
};

const DOM_GLOBALS = Object.keys(globals.browser).filter(
  (name) => !(name in globals['shared-node-browser']),
);

function forbidImports(files, regex, message) {
  return {
    files: [files],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
}

/** One rule for the folder's own files, and one for those of its subfolders. */
function importRules([folder, allowed]) {
  const message = `${folder}/ may import only from: ${[`${folder}/`, ...allowed].join(', ')}.`;
  const outside = allowed.length > 0 ? `(?!${allowed.join('|')})` : '';
  const lit = folder === 'model' ? '|^lit' : '';
  return [
    forbidImports(`src/${folder}/*`, `^\\.\\./${outside}${lit}`, message),
    forbidImports(`src/${folder}/*/*`, `^\\.\\./\\.\\./${outside}${lit}`, message),
  ];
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
  Object.entries(ALLOWED_IMPORTS).map(importRules),
  forbidImports('src/{events,labels}.ts', '^\\./(?!model/)', 'Every layer imports this file.'),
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
