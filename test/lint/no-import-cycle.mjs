// The published rules against import cycles all pass over `import type`.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import typescript from 'typescript';

/** The TypeScript file that a relative specifier names. */
function resolveImport(from, specifier) {
  const file = resolve(dirname(from), specifier.replace(/\.js$/, '.ts'));
  return specifier.startsWith('.') && existsSync(file) ? file : undefined;
}

const imports = new Map();

function importsOf(file) {
  const text = readFileSync(file, 'utf8');
  if (imports.get(file)?.text !== text) {
    const { importedFiles } = typescript.preProcessFile(text);
    const files = importedFiles.flatMap(({ fileName }) => resolveImport(file, fileName) ?? []);
    imports.set(file, { text, files });
  }
  return imports.get(file).files;
}

/** The files that lead from `file` to `goal`, if any do. */
function pathFrom(file, goal, seen) {
  if (file === goal) return [file];
  if (seen.has(file)) return undefined;
  seen.add(file);
  for (const next of importsOf(file)) {
    const path = pathFrom(next, goal, seen);
    if (path) return [file, ...path];
  }
  return undefined;
}

export const noImportCycle = {
  meta: { type: 'problem', messages: { cycle: 'This import closes a circle: {{path}}.' } },
  create({ filename, cwd, report }) {
    const seen = new Set();
    const check = ({ source }) => {
      const file = source && resolveImport(filename, source.value);
      const path = file && pathFrom(file, filename, seen);
      if (!path) return;
      const names = path.map((each) => relative(cwd, each));
      report({ node: source, messageId: 'cycle', data: { path: names.join(' → ') } });
    };
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check };
  },
};
