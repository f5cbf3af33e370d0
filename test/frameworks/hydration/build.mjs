// Renders an example's view of the bare tag on the server, into a page that has no script. The test adds the
// element and the client, in either order.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXAMPLES } from '../../../demo/frameworks/examples.mjs';
import { buildEntry, importFile } from '../support/build-entry.mjs';

export async function buildHydration(framework) {
  const root = EXAMPLES[framework];
  await buildEntry(root, join(import.meta.dirname, `${framework}-client.js`), { ssr: false });
  await buildEntry(root, join(import.meta.dirname, `${framework}-server.js`), { ssr: true });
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
