// Command-line values and failures, for both commands.

/** The keys of `choices` that a comma-separated option names; all of them when it is absent. */
export function parseChoices(option, text, choices) {
  const known = Object.keys(choices);
  const names = text?.split(',') ?? known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new Error(`--${option} has no "${unknown}". Choose from ${known.join(', ')}.`);
  }
  return known.filter((name) => names.includes(name));
}

export function parseCount(option, text, least = 1) {
  const count = Number(text);
  if (!Number.isInteger(count) || count < least) {
    throw new Error(`--${option} must be a whole number of at least ${least}, not "${text}".`);
  }
  return count;
}

export function fail(error) {
  console.error(error.message);
  process.exitCode = 1;
}
