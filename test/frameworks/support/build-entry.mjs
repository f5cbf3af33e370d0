import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** The entries lie outside the example, and these are imported from it all the same. */
const FROM_EXAMPLE = ['vue', 'react', 'react-dom', '@radix-ui/react-scroll-area', 'chat-scroller'];

export const importFile = (path) => import(pathToFileURL(path));

/** Builds a script of the tests into the dist folder of the example at `root`. */
export async function buildEntry(root, input, { ssr }) {
  const { build } = await importFile(createRequire(join(root, 'package.json')).resolve('vite'));
  await build({
    root,
    mode: 'development',
    logLevel: 'warn',
    resolve: { dedupe: FROM_EXAMPLE },
    build: {
      ssr,
      minify: false,
      emptyOutDir: false,
      rollupOptions: { input, output: { entryFileNames: basename(input) } },
    },
  });
}
