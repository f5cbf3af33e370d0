import { startTestRunner } from '@web/test-runner';
import { hasFailed, resultsOf } from './report.mjs';

/** Runs what web-test-runner.config.mjs describes, and resolves to each test's result. */
export async function runBrowserTests({ bail }) {
  const runner = await startTestRunner({ readCliArgs: false, autoExitProcess: false });
  if (!runner) throw new Error('The test runner did not start.');
  const sessions = await new Promise((resolve) => {
    runner.on('stopped', () => resolve([...runner.sessions.all()]));
    runner.sessions.on('session-status-updated', (session) => {
      if (!bail || session.status !== 'FINISHED' || !hasFailed(session)) return;
      resolve([...runner.sessions.forStatus('FINISHED')]);
    });
  });
  await Promise.all(runner.browsers.map((launcher) => launcher.stop()));
  return sessions.flatMap(resultsOf);
}
