import { startTestRunner } from '@web/test-runner';
import { hasFailed, outcomesOf } from './report.mjs';

/** Runs what web-test-runner.config.mjs describes, and resolves to each test's outcome. */
export async function runBrowserTests({ bail }) {
  const runner = await startTestRunner({ readCliArgs: false, autoExitProcess: false });
  if (!runner) return ['failed'];
  const sessions = await new Promise((resolve) => {
    runner.on('stopped', () => resolve([...runner.sessions.all()]));
    runner.sessions.on('session-status-updated', (session) => {
      if (!bail || session.status !== 'FINISHED' || !hasFailed(session)) return;
      resolve([...runner.sessions.forStatus('FINISHED')]);
    });
  });
  await Promise.all(runner.browsers.map((launcher) => launcher.stop()));
  return sessions.flatMap(outcomesOf);
}
