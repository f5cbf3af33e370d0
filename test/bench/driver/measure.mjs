// Takes one subject through the workloads in a fresh page.
import { join } from 'node:path';
import { bundle } from './bundle.mjs';
import { withPage } from './page.mjs';
import { SUBJECTS } from './subjects.mjs';

export function bundleSubject({ name, build }, { minify }) {
  const source = `
    import * as subject from './subjects/${SUBJECTS[name].file}';
    import { load as loadSubject } from './page/workloads.js';
    export { prepare, perform, check } from './page/workloads.js';
    export const load = (options) => loadSubject(subject, options);`;
  return bundle(source, { minify, element: build && join(build, 'index.js') });
}

export async function measureHeights(browser, messages, workloads) {
  const script = await bundle(`export * from './page/heights.js';`);
  return withPage(browser, script, (page) => page.call('measureHeights', messages, workloads));
}

/**
 * One run of a trial. `observe(page, perform)` says what to record of each workload.
 * @returns `workloads` by name, each with what was observed and what its check found; and the
 *   `heap` that the subject added to the app's own data.
 */
export function runTrial(
  browser,
  { name, size, script, messages, workloads },
  observe = observeCost,
) {
  const { variant = {}, untimed, skips, slowdown } = SUBJECTS[name];
  return withPage(browser, script, async (page) => {
    await page.acceptInput();
    await page.call('load', { ...messages, size, variant, countsFrames: !!slowdown });
    const before = await page.memory();
    const results = {};
    if (slowdown) await page.throttle(slowdown);
    for (const workload of workloads.filter((each) => each !== skips)) {
      // Throttling spins the thread, so its CPU time then means nothing.
      const watch = workload === untimed || slowdown ? (_, perform) => perform() : observe;
      results[workload] = await runWorkload(page, workload, watch).catch((error) => ({
        fault: error.message.split('\n')[0],
      }));
      if (workload === 'open' && results.open.fault) break;
    }
    return { workloads: results, heap: (await page.memory()).heap - before.heap };
  });
}

async function runWorkload(page, workload, observe) {
  await page.call('prepare', workload);
  await page.collectGarbage();
  const observed = await observe(page, () => page.call('perform'));
  return { ...observed, ...(await page.call('check')) };
}

async function observeCost(page, perform) {
  const cost = await page.costOf(perform);
  return { time: cost.TaskDuration, layouts: cost.LayoutCount, styles: cost.RecalcStyleCount };
}
