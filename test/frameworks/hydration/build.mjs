// Renders an example's own App on the server, into a page that has no script. The test adds the
// element and the client, in either order.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { EXAMPLES } from '../../../demo/frameworks/examples.mjs';

const importFile = (path) => import(pathToFileURL(path));

export async function buildHydration(framework) {
  const root = EXAMPLES[framework];
  await buildEntry(root, `${framework}-client.js`, { ssr: false });
  await buildEntry(root, `${framework}-server.js`, { ssr: true });
  const { html } = await importFile(join(root, 'dist', `${framework}-server.js`));
  writeFileSync(
    join(root, 'dist', 'rendered.html'),
    `<!doctype html>
    <html lang="en">
      <head><meta charset="utf-8"><link rel="stylesheet" href="../../shared/style.css"></head>
      <body><div id="app">${html}</div></body>
    </html>`,
  );
}

async function buildEntry(root, entry, { ssr }) {
  const { build } = await importFile(createRequire(join(root, 'package.json')).resolve('vite'));
  await build({
    root,
    mode: 'development',
    logLevel: 'warn',
    // The entries lie outside the example, and this makes them import its framework.
    resolve: { dedupe: ['vue', 'react', 'react-dom'] },
    build: {
      ssr,
      minify: false,
      emptyOutDir: false,
      rollupOptions: { input: join(import.meta.dirname, entry), output: { entryFileNames: entry } },
    },
  });
}
