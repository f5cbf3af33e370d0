import { existsSync } from 'node:fs';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import serveStatic from 'koa-static';
import { demoRoutes } from './demo/server/routes.mjs';
import { freePort, LOOPBACK } from './test/runner/free-port.mjs';
import { EngineLauncher, inputPlugin } from './test/runner/launcher.mjs';
import { options } from './test/runner/options.mjs';
import { compactReporter } from './test/runner/report.mjs';

const SECOND = 1000;
const SAMPLE_LOG = '../shared/data/ubuntu-irc.jsonl';

const logFile = process.env.CHAT_LOG ?? (existsSync(SAMPLE_LOG) ? SAMPLE_LOG : undefined);
const { browserFiles, engines, grep, seed, seeds } = options;

/** Serves the demo and the build byte for byte, as their users get them. */
function untransformed() {
  const serve = serveStatic('.');
  return (context, next) =>
    /^\/(index\.html$|demo\/|dist\/)/.test(context.path) ? serve(context, () => {}) : next();
}

const testPage = (framework) => `<!doctype html>
<html lang="en">
  <head>
    <title>Tests</title>
    <script type="module">
      import '${framework}';
      import '/test/support/reportable-errors.js';
    </script>
  </head>
  <body></body>
</html>`;

export default {
  files: browserFiles,
  browsers: engines.map((engine) => new EngineLauncher(engine, { seed, seeds })),
  // A page in the background gets no frames.
  concurrency: 1,
  concurrentBrowsers: 1,
  hostname: LOOPBACK,
  port: await freePort(),
  nodeResolve: { exportConditions: ['browser', 'production'] },
  middleware: [await demoRoutes({ logFile }), untransformed()],
  plugins: [esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }), inputPlugin],
  testRunnerHtml: testPage,
  reporters: [compactReporter()],
  testFramework: { config: { ui: 'bdd', timeout: 20 * SECOND, grep } },
  browserStartTimeout: 60 * SECOND,
  testsStartTimeout: 60 * SECOND,
  testsFinishTimeout: 600 * SECOND,
};
