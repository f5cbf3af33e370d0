// What the test runner tells the page about this run.
const parameters = new URLSearchParams(location.search);

/** @type {'chromium' | 'firefox' | 'webkit'} */
export const engine = parameters.get('engine');

/** @type {{ seed?: number, seeds?: number }} The values of `--seed` and `--seeds`. */
export const options = JSON.parse(parameters.get('options'));
