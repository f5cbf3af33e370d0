import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noImportCycle } from './test/lint/no-import-cycle.mjs';
import { supportedBrowsers } from './test/lint/supported-browsers.mjs';

/** What the files in each folder of src may import from outside it. */
const ALLOWED_IMPORTS = {
  // Companions know the feed by its public types alone. `dom/` knows nothing of feeds.
  companions: ['element.js', 'dom/'],
  // Adapters drive the element by its public API, and read keys and settings as it does.
  frameworks: ['(element|index).js', 'items/source.js', 'dom/', 'model/', '../dist/'],
  // Features reach the layout and the items only through the types of `feed/`.
  features: [
    'feed/(feed|feature|hooks|requests).js',
    'dom/',
    'model/',
    'styles/',
    'events.js',
    'labels.js',
  ],
  feed: ['layout/', 'items/', 'dom/', 'model/', 'events.js', 'labels.js'],
  layout: ['items/', 'dom/', 'model/'],
  items: ['dom/', 'model/'],
  dom: [],
  model: [],
};

/** What a browser in the browserslist lacks, and the source may still use anywhere. */
const HARMLESS_IF_MISSING = [
  // It reads as undefined, and a change of zoom is then noticed as a resize.
  'Element.currentCSSZoom',
  // Safari has no forced colours, and no scroll anchoring to turn off.
  'forced-color-adjust',
  'overflow-anchor',
  // The rail's scrollbar then has the browser's usual look.
  'scrollbar-color',
  'scrollbar-width',
  // Safari's scrollbars take no room by default.
  'scrollbar-gutter',
  // Safari has it with a prefix, which the styles give too.
  'user-select',
  // In Safari 16 the box then has no default size.
  'contain-intrinsic-size',
];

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
  globalIgnores(['**/dist/', '**/.{angular,next,nuxt,output}/', '**/next-env.d.ts']),
  js.configs.recommended,
  { rules: { eqeqeq: ['error', 'smart'], 'no-var': 'error', 'prefer-const': 'error' } },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/typings/**'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: {
      project: {
        rules: { 'supported-browsers': supportedBrowsers, 'no-import-cycle': noImportCycle },
      },
    },
    rules: {
      'project/no-import-cycle': 'error',
      'project/supported-browsers': ['error', ...HARMLESS_IF_MISSING],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  Object.entries(ALLOWED_IMPORTS).map(importRules),
  forbidImports('src/{events,labels}.ts', '^\\./(?!model/)', 'Every layer imports this file.'),
  {
    files: ['src/companions/**'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [{ regex: '/element.js$', allowTypeImports: true, message: 'Only its types.' }],
        },
      ],
      'no-restricted-properties': [
        'error',
        ...['shadowRoot', 'renderRoot'].map((property) => ({ object: 'feed', property })),
      ],
    },
  },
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
