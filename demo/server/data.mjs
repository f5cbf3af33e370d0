import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { createContext, runInContext } from 'node:vm';

// demo/data holds classic scripts that share one global scope, as they do in a page. Their timers
// must not keep the process alive.
const scope = createContext({
  setTimeout: (callback, delay) => setTimeout(callback, delay).unref(),
  setInterval: (callback, delay) => setInterval(callback, delay).unref(),
  clearInterval,
});

const folder = new URL('../data/', import.meta.url);
for (const name of readdirSync(folder).filter((name) => name.endsWith('.js'))) {
  const filename = fileURLToPath(new URL(name, folder));
  runInContext(readFileSync(filename, 'utf8'), scope, { filename });
}

export const { generateHistories, generatePhoto, generatePosts, simulateNetwork } = scope;
export const { HttpError, Visit } = runInContext('({ HttpError, Visit })', scope);
