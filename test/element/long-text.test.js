// Anyone in a chat can send any text, so the work must be linear in it. The inputs here are so long
// that linear work takes a moment, and quadratic work runs far past the test's time limit.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { textMatcher } from '../../src/companions/search/matcher.ts';
import { rangesIn } from '../../src/companions/search/row-text.ts';
import { holds, textOf } from '../../src/dom/content.ts';
import { applySetting, SETTING_NAMES } from '../../src/model/settings.ts';
import { message } from '../support/app.js';
import { until } from '../support/checks.js';
import {
  addCompanion,
  conversation,
  find,
  highlighted,
  openWithText,
  partOf,
  saying,
} from '../support/companions.js';
import { options } from '../support/engine.js';
import { paints } from '../support/paint.js';

const LENGTH = 600_000;
const SPACES = [' ', '\n', '\t', '\xa0'];
/** Of several combining classes, which normalizing has to sort. */
const MARKS = ['\u0301', '\u0323', '\u05b0', '\u3099', '\uff9e'];
const OTHERS = ['a', '1', '0', '.', "'", '東', 'ก', '👍', '🏽', '\ud83d', '\udc4d', '\u200d', 'ﬁ'];

const unit = fc.string({
  unit: fc.constantFrom(...SPACES, ...MARKS, ...OTHERS),
  minLength: 1,
  maxLength: 3,
});
const run = (text, length = LENGTH) => text.repeat(length / text.length);

/** `examples` are the worst inputs known. They are tried first, on every run. */
const check = (property, numRuns, examples) =>
  fc.assert(property, { seed: options.seed, numRuns, examples, endOnFailure: true });

function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

/** The feed is hidden, because a browser's own layout of such text is not linear. */
async function openHidden() {
  const app = await openWithText({ rows: conversation(3), frameStyle: 'display: none' });
  const row = app.element(app.oldest).appendChild(element('span'));
  return { row, search: addCompanion(app, 'search') };
}

describe('work is linear', () => {
  it('in the text of a row that is read out, copied or compared', () => {
    const property = fc.property(unit, (text) => {
      expect(textOf(element('p', `<${run(text)}>`))).to.match(/^<[^]*>$/);
    });
    check(property, 12, [[' '], [' \t'], ['\n ']]);
  });

  it('in the value of an attribute', () => {
    const property = fc.property(unit, (text) => {
      for (const name of SETTING_NAMES) applySetting({}, name, `1${run(text)}!`);
    });
    check(property, 12, [['1'], ['0'], [' ']]);
  });

  it('in the text that is searched, and in the query', async () => {
    const { row, search } = await openHidden();
    const lengths = fc.constantFrom(3, 200, LENGTH / 2);
    const property = fc.asyncProperty(
      unit,
      lengths,
      fc.boolean(),
      async (text, length, isStrict) => {
        search.matchCase = search.wholeWord = isStrict;
        row.textContent = `${run(text)} needle`;
        // All but its last character matches at every place in the text.
        await find(search, `${run(text, length)}!`);
        expect(search.count).to.equal(0);
        await find(search, 'needle');
        expect(search.count).to.equal(1);
      },
    );
    await check(property, 9, [
      ['\u0301\u0323', 3, false],
      ['\u0301\uff9e', LENGTH / 2, true],
      ['a', 200, true],
      ['a ', LENGTH / 2, false],
      [' ', 3, false],
    ]);
  });

  it('in the number of matches that are not whole words', () => {
    for (const letter of ['A', '𐐀']) {
      expect(textMatcher(letter, { wholeWord: true }).find(run(letter, LENGTH / 3))).to.be.empty;
    }
  });

  it('in the text of a row that is highlighted', () => {
    const property = fc.property(unit, (text) => {
      const node = new Text(`${run(text, LENGTH / 3)} needle`);
      const [{ startOffset, endOffset }] = rangesIn([node], textMatcher('needle', {}));
      expect(node.data.slice(startOffset, endOffset)).to.equal('needle');
    });
    check(property, 5, [['\u0301\u0323'], ['a\u0301']]);
  });

  it('in the number of a row’s nodes', async () => {
    const { row, search } = await openHidden();
    for (let count = 0; count < 70_000; count++) row.append(element('b'), 'x');
    expect(textOf(row)).to.have.length(70_000);
    expect(holds(row, 'i')).to.be.false;
    await find(search, 'xx');
    expect(search.count).to.equal(35_000);
  });

  it('in their depth', () => {
    // Out of the page, since browsers themselves fail on a tree this deep.
    const chain = Array.from({ length: 8000 }, () => element('p', 'x'));
    const root = chain.reduce((inner, outer) => (outer.append(inner), outer));
    expect(textOf(root).split('\n')).to.have.length(chain.length);
    expect(holds(root, 'i')).to.be.false;
    for (const each of chain) each.remove();
  });
});

describe('a search in long text', () => {
  it('finds nothing for a query of 40,000 characters, and works again after it', async () => {
    const app = await openWithText({ rows: conversation(30) });
    const search = addCompanion(app, 'search');
    await find(search, run('line ', 40_000));
    expect(partOf(search, 'count').textContent).to.equal('No matches');
    await find(search, 'line');
    expect(search.count).to.equal(30);
  });

  it('has no more ranges than the rendered rows need, however many it has been through', async () => {
    const rows = Array.from({ length: 200 }, () => message(saying(run('e ', 100))));
    const app = await openWithText({ rows });
    const search = addCompanion(app, 'search');
    const seen = new Set();
    await find(search, 'e');
    let most = 0;
    for (const index of [150, 100, 50]) {
      await app.readAt(index);
      for (const range of CSS.highlights.get('chat-scroller-match')) seen.add(range);
      expect(highlighted('match')).to.have.length(50 * app.feed.renderedItems.length);
      most = Math.max(most, highlighted('match').length);
    }
    expect(seen.size).to.be.below(1.5 * most);
  });

  it('counts every match of a huge row, and highlights those around the current one', async () => {
    const app = await openWithText({ rows: [message(saying(run('e ', 60_000)))] });
    const search = addCompanion(app, 'search');
    await find(search, 'e');
    expect(search.count).to.equal(30_000);
    for (const offset of [59_998, 0]) {
      await until(() => highlighted('current')[0].startOffset === offset);
      const offsets = highlighted('match').map(({ startOffset }) => startOffset);
      expect(offsets.length).to.be.within(250, 1000);
      expect(offsets).to.include(offset);
      search.next();
      await paints(2);
    }
  });
});
