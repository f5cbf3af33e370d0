// What the test runner tells the page about this run.
const parameters = new URLSearchParams(location.search);

/** @type {'chromium' | 'firefox' | 'webkit'} */
export const engine = parameters.get('engine');

/** @type {{ quick: boolean, scale: number, seed: number, seeds?: number }} Those options. */
export const options = JSON.parse(parameters.get('options'));

/** The value of `--scale`: device pixels to a CSS pixel. */
export const { scale } = options;
