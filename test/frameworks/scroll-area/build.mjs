import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXAMPLES } from '../../../demo/frameworks/examples.mjs';
import { buildEntry } from '../support/build-entry.mjs';

/** Builds a page with the assistant example's React and Radix. */
export async function buildScrollArea() {
  const root = EXAMPLES.assistant;
  await buildEntry(root, join(import.meta.dirname, 'scroll-area.js'), { ssr: false });
  writeFileSync(
    join(root, 'dist', 'scroll-area.html'),
    `<!doctype html>
    <html lang="en">
      <head><meta charset="utf-8"><script type="module" src="scroll-area.js"></script></head>
      <body><div id="app"></div></body>
    </html>`,
  );
}
