// Builds the examples against the packed package. These are development builds, because only
// they have the frameworks' warnings. Arguments name the examples to build; the default is all.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  EXAMPLES,
  exitUnlessExample,
  install,
  npm,
  pack,
} from '../../demo/frameworks/examples.mjs';
import { buildHydration } from './hydration/build.mjs';
import { buildLists } from './lists/build.mjs';
import { buildScrollArea } from './scroll-area/build.mjs';

const VITE_ARGS = '--mode development --minify false --base ./ --logLevel warn'.split(' ');
const BUILD_ARGS = {
  vue: VITE_ARGS,
  react: VITE_ARGS,
  svelte: VITE_ARGS,
  assistant: VITE_ARGS,
  angular: ['--configuration', 'development'],
};
const SERVER_RENDERED = ['vue', 'react'];
const WITH_A_SERVER = ['next', 'nuxt'];
const RECORDER = '<script src="/test/frameworks/support/record-console.js"></script>';

function addConsoleRecorder(folder) {
  for (const name of readdirSync(folder).filter((name) => name.endsWith('.html'))) {
    const page = join(folder, name);
    writeFileSync(page, readFileSync(page, 'utf8').replace('<head>', `$&${RECORDER}`));
  }
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(EXAMPLES);
names.forEach(exitUnlessExample);

await buildLists(names);

const tarball = pack();
for (const name of names) install(EXAMPLES[name], tarball);

// These are served as they would be deployed.
for (const name of names.filter((name) => WITH_A_SERVER.includes(name))) {
  npm(EXAMPLES[name], ['run', 'build']);
}

process.env.NODE_ENV = 'development';
for (const name of names.filter((name) => name in BUILD_ARGS)) {
  npm(EXAMPLES[name], ['run', 'build', '--', ...BUILD_ARGS[name]], { stdio: 'inherit' });
  if (SERVER_RENDERED.includes(name)) await buildHydration(name);
  if (name === 'assistant') await buildScrollArea();
  addConsoleRecorder(join(EXAMPLES[name], 'dist'));
}
