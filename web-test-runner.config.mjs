import { existsSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { fromRollup } from '@web/dev-server-rollup';
import serveStatic from 'koa-static';
import { demoRoutes } from './demo/server/routes.mjs';
import { minifyTemplates } from './minify-literals.config.mjs';
import { freePort, LOOPBACK } from './test/runner/free-port.mjs';
import { EngineLauncher, inputPlugin } from './test/runner/launcher.mjs';
import { options } from './test/runner/options.mjs';
import { compactReporter } from './test/runner/report.mjs';

const SECOND = 1000;
const SAMPLE_LOG = '../shared/data/ubuntu-irc.jsonl';

const logFile = process.env.CHAT_LOG ?? (existsSync(SAMPLE_LOG) ? SAMPLE_LOG : undefined);
const { bail, browserFiles, bundle, engines, grep, jobs, usesDist } = options;
const { quick, scale, seed, seeds } = options;

/** Hands a page to the test that framed it, before any of the page's own scripts can run. */
const HANDOVER = `<script>frameElement?.dispatchEvent(new Event('handover'))</script>`;

/** Serves the demo and the build as their users get them, but for the handover. */
function untransformed() {
  const serve = serveStatic('.');
  return async (context, next) => {
    if (!/^\/(index\.html$|demo\/|dist\/)/.test(context.path)) return next();
    if (!usesDist && context.path.startsWith('/dist/')) {
      context.throw(
        500,
        'A test asked for dist, which was not built. See needsDist in options.mjs.',
      );
    }
    await serve(context, () => {});
    if (!context.body || !context.response.is('html')) return;
    context.body = (await text(context.body)).replace('<script', `${HANDOVER}<script`);
  };
}

/** A browser runs many files, and need not ask again for each module. Its cache ends with the run. */
async function cacheModules(context, next) {
  await next();
  if (/^\/(src|node_modules|test\/support)\//.test(context.path)) {
    context.set('Cache-Control', 'max-age=3600');
  }
}

const BUNDLE_AS_MODULE = `import '/dist/chat-scroller.bundle.js';
export const ChatScroller = customElements.get('chat-scroller');`;

/** Answers a request for an entry of the source with the bundle. */
function bundleForSource(context, next) {
  if (!/^\/src\/(index|element)\.ts$/.test(context.path)) return next();
  context.type = 'js';
  context.body = BUNDLE_AS_MODULE;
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
  // Groups start in the order given, which a list of files does not.
  groups: browserFiles.map((file) => ({ name: file, files: file })),
  browsers: engines.map(
    (engine) => new EngineLauncher(engine, jobs[engine], { quick, scale, seed, seeds }),
  ),
  concurrentBrowsers: 1,
  hostname: LOOPBACK,
  port: await freePort(),
  nodeResolve: { exportConditions: ['browser', 'production'] },
  middleware: [
    cacheModules,
    await demoRoutes({ logFile }),
    untransformed(),
    ...(bundle ? [bundleForSource] : []),
  ],
  plugins: [
    fromRollup(minifyTemplates)(),
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    inputPlugin,
  ],
  testRunnerHtml: testPage,
  reporters: [compactReporter({ bail })],
  // Only a guard against a hang, so it leaves a slow machine several times what any test needs.
  testFramework: { config: { ui: 'bdd', timeout: 60 * SECOND, grep, bail } },
  browserStartTimeout: 60 * SECOND,
  testsStartTimeout: 60 * SECOND,
  testsFinishTimeout: (600 + 20 * (seeds ?? 0)) * SECOND,
};
