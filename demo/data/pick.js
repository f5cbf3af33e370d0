/* exported noise, pick */

// The scripts in this folder make up the demo's content. They are classic scripts, so that pages
// can load them from file://, and the demo server runs the same files.

/** A number in [0, 1) that looks random and is always the same for the same integers. */
function noise(...integers) {
  let hash = 0x811c9dc5;
  for (const integer of integers) {
    hash = Math.imul(hash ^ integer, 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 15), 0xc2b2ae35);
    hash ^= hash >>> 13;
  }
  return (hash >>> 0) / 2 ** 32;
}

/** One of `choices`, always the same for the same integers. */
function pick(choices, ...integers) {
  return choices[Math.floor(noise(...integers) * choices.length)];
}
