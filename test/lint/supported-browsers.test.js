import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ESLint } from 'eslint';

/** What the project's own settings find missing, if `code` were a file of the source. */
async function missingIn(code) {
  const [{ messages }] = await new ESLint().lintText(code, { filePath: 'src/dom/warn.ts' });
  return messages
    .filter(({ ruleId, fatal }) => fatal || ruleId === 'project/supported-browsers')
    .map(({ message }) => message.split(' ')[0]);
}

describe('the lint for supported browsers', () => {
  it('names globals, members and styles that are too new, and lets the rest pass', async () => {
    const missing = await missingIn(`
      document.body.checkVisibility();
      export const { ariaHidden } = document.body;
      requestIdleCallback(() => new Highlight());
      URL.canParse('');
      css\`:host(:state(on)) { color: light-dark(red, blue); field-sizing: content; top: 0 }\`;

      (document.body as Partial<Element>).checkVisibility?.();
      [1].toSorted();
      new ResizeObserver(() => {}).observe(document.body);
      export let states: CustomStateSet;
    `);
    assert.deepEqual(missing.sort(), [
      'Element.ariaHidden',
      'Element.checkVisibility',
      'Highlight',
      'URL.canParse',
      'field-sizing',
      'light-dark',
      'requestIdleCallback',
      'state',
    ]);
  });
});
