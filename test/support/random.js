import { expect } from '@open-wc/testing';
import { options } from './engine.js';

const QUICK_SEEDS = 2;

/** The seeds to run: `--seeds` of them, or else `usual`, counting up from `--seed`. */
function seeds(usual) {
  return Array.from({ length: options.seeds ?? usual }, (_, step) => options.seed + step);
}

/** Declares a test for each batch of seeds. Its runs share the page and its frames, which saves time. */
export function inBatches(title, size, run) {
  const all = seeds(options.quick ? QUICK_SEEDS : size);
  for (let start = 0; start < all.length; start += size) {
    const batch = all.slice(start, start + size);
    it(`${title}, with seeds ${batch.join(', ')}`, async () => {
      const results = await Promise.allSettled(batch.map(run));
      const failures = results.flatMap(({ reason }) => reason?.message ?? []);
      // The report cuts a long message short.
      for (const failure of failures.slice(1)) console.log(failure);
      expect(failures.length, failures[0]).to.equal(0);
    }).timeout(240_000);
  }
}

/** A linear congruential generator. Only its high bits are used, which are random enough. */
export function randomFrom(seed) {
  let state = Math.imul(seed, 2654435761);
  const fraction = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const between = (min, max) => min + Math.floor(fraction() * (max - min + 1));
  return { fraction, between, pick: (values) => values[between(0, values.length - 1)] };
}
