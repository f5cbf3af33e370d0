// What the test runner tells the page about this run.
const parameters = new URLSearchParams(location.search);

/** @type {'chromium' | 'firefox' | 'webkit'} */
export const engine = parameters.get('engine');

/** @type {{ scale: number, seed?: number, seeds?: number }} The options of those names. */
export const options = JSON.parse(parameters.get('options'));

/** The value of `--scale`: device pixels to a CSS pixel. */
export const { scale } = options;
