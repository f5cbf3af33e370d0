// `npm test`: builds if need be, runs the browser tests and then the Node tests, and prints one total.
import { spawnSync } from 'node:child_process';
import { runBrowserTests } from './runner/browser-tests.mjs';
import { runNodeTests } from './runner/node-tests.mjs';
import { options } from './runner/options.mjs';
import { failuresIn, listFailures, listTimes, summarize } from './runner/report.mjs';

const { bail, build, browserFiles, nodeFiles, nodeJobs, grep, quick, times } = options;

// Exiting, unlike being ended by a signal, lets the launchers stop their browsers.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

if (build && spawnSync('npm run build', { shell: true, stdio: 'inherit' }).status !== 0) {
  process.exit(1);
}

const results = browserFiles.length > 0 ? await runBrowserTests({ bail }) : [];
if (nodeFiles.length > 0 && !(bail && failuresIn(results).length > 0)) {
  results.push(...(await runNodeTests(nodeFiles, { bail, grep, quick, jobs: nodeJobs })));
}

if (results.length === 0) console.error('No test ran.');
if (times) process.stdout.write(`\n${listTimes(results)}`);
const succeeded = results.length > 0 && failuresIn(results).length === 0;
process.stdout.write(`\n${listFailures(results)}${summarize(results)}\n`, () =>
  process.exit(succeeded ? 0 : 1),
);
