// Takes one subject through the workloads in a fresh page.
import { bundle } from './bundle.mjs';
import { withPage } from './page.mjs';

export function bundleSubject({ file }, options) {
  const source = `
    import * as subject from './subjects/${file}';
    import { load as loadSubject } from './page/workloads.js';
    export { prepare, perform, check } from './page/workloads.js';
    export const load = (options) => loadSubject(subject, options);`;
  return bundle(source, options);
}

export async function measureHeights(browser, log) {
  const script = await bundle(`export * from './page/heights.js';`);
  return withPage(browser, script, (page) => page.call('measureHeights', log));
}

/**
 * One run of a trial. `observe(page, perform)` says what to record of each workload.
 * @returns `workloads` by name, each with what was observed and any `fault`; and the `heap` that
 *   the subject added to the app's own data.
 */
export function runTrial({ browser, log, heights, workloads }, trial, observe = observeCost) {
  return withPage(browser, trial.script, async (page) => {
    await page.call('load', { log, heights, size: trial.size });
    const before = await page.memory();
    const results = {};
    for (const name of workloads) {
      await page.call('prepare', name);
      await page.collectGarbage();
      results[name] = {
        ...(await observe(page, () => page.call('perform'))),
        fault: await page.call('check').catch((error) => error.message.split('\n')[0]),
      };
    }
    return { workloads: results, heap: (await page.memory()).heap - before.heap };
  });
}

async function observeCost(page, perform) {
  return { time: (await page.costOf(perform)).TaskDuration };
}
