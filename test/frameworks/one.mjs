// `node test/frameworks/one.mjs NAME [options of npm test]`: builds the element and one example, and
// runs the tests that have the example's name in their title.
import { spawnSync } from 'node:child_process';
import { exitUnlessExample, npm, ROOT } from '../../demo/frameworks/examples.mjs';

function runOrExit(...args) {
  const { status } = spawnSync(process.execPath, args, { cwd: ROOT, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

const [name, ...options] = process.argv.slice(2);
exitUnlessExample(name);

if (!options.includes('--no-build')) npm(ROOT, ['run', 'build'], { stdio: 'inherit' });
runOrExit('test/frameworks/build.mjs', name);
runOrExit('test/run.mjs', '--no-build', 'test/frameworks', '--grep', name, ...options);
