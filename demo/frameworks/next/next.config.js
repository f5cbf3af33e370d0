import { join } from 'node:path';

export default {
  reactCompiler: true,
  // The examples share some files, one folder up.
  turbopack: { root: join(import.meta.dirname, '..') },
};
