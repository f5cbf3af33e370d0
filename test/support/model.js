import fc from 'fast-check';
import { options } from './engine.js';

/** fast-check prints the seed of a failure, and `--seed` runs it again. */
export const check = (property) => fc.assert(property, { seed: options.seed });

export const readerOf = (items) => ({
  itemAt: (index) => items[index],
  keyOf: ({ key }) => key,
  kindOf: ({ kind = 'message' }) => kind,
});
