import { startTestRunner } from '@web/test-runner';
import { outcomesOf } from './report.mjs';

/** Runs what web-test-runner.config.mjs describes, and resolves to each test's outcome. */
export async function runBrowserTests() {
  const runner = await startTestRunner({ readCliArgs: false, autoExitProcess: false });
  if (!runner) return ['failed'];
  await new Promise((resolve) => runner.on('stopped', resolve));
  return [...runner.sessions.all()].flatMap(outcomesOf);
}
