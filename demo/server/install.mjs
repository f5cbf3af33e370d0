// Installs the dependencies unless they already match the lock file, so that `npm start` and
// `npm test` work in a fresh clone. It can import nothing but Node's own modules.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function isInstalled([folder, { version, optional }]) {
  const manifest = `${folder}/package.json`;
  return existsSync(manifest) ? readJson(manifest).version === version : optional;
}

const dependencies = Object.entries(readJson('package-lock.json').packages).filter(
  ([folder]) => folder !== '',
);

if (!dependencies.every(isInstalled)) {
  // Without --ignore-scripts, `prepare` would build what the caller is about to build.
  execSync('npm install --prefer-offline --include=dev --ignore-scripts --no-audit --no-fund', {
    stdio: 'inherit',
  });
}
