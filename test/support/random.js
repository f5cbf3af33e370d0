import { options } from './engine.js';

/** The seeds to run: `--seeds` of them, or else `usual`, counting up from `--seed` or a fresh one. */
export function seeds(usual) {
  const first = options.seed ?? Math.floor(Math.random() * 1e9);
  const length = options.seeds ?? (options.seed === undefined ? usual : 1);
  return Array.from({ length }, (_, step) => first + step);
}

/** A linear congruential generator. Only its high bits are used, which are random enough. */
export function randomFrom(seed) {
  let state = Math.imul(seed, 2654435761);
  const fraction = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const between = (min, max) => min + Math.floor(fraction() * (max - min + 1));
  return { fraction, between, pick: (values) => values[between(0, values.length - 1)] };
}
