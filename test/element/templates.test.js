import { expect } from '@open-wc/testing';
import { open } from '../support/app.js';
import { addCompanion } from '../support/companions.js';
import { paints } from '../support/paint.js';

/** The parents of the text nodes that are only white space and still take room. */
function shownSpaces({ shadowRoot }) {
  const walker = document.createTreeWalker(shadowRoot, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  const parents = [];
  while (walker.nextNode()) {
    const { data, parentNode } = walker.currentNode;
    range.selectNode(walker.currentNode);
    if (/^\s+$/.test(data) && range.getClientRects().length > 0) parents.push(parentNode);
  }
  return parents.map(({ id, className, nodeName }) => id || className || nodeName);
}

it('shows no space between its own tags, under an inherited white-space: pre', async () => {
  const app = await open({ frameStyle: 'white-space: pre' });
  const companions = ['search', 'rail'].map((name) => addCompanion(app, name));
  await app.readAt(100);
  await paints(2);
  expect(app.shows('jump')).to.be.true;
  expect([app.feed, ...companions].flatMap(shownSpaces)).to.eql([]);
});
