import { expect } from '@open-wc/testing';
import { listen, quiet } from '../support/announcements.js';
import { message, WAYS } from '../support/app.js';
import { until } from '../support/checks.js';
import { conversation, inEveryPairing, openWithText, saying } from '../support/companions.js';
import { press } from '../support/input.js';
import { paints } from '../support/paint.js';

function textIn(row) {
  return [...row.firstElementChild.childNodes].find(({ nodeType }) => nodeType === Node.TEXT_NODE);
}

/** What a real copy and paste gives. */
async function copied(app) {
  await press('Control+c');
  const field = app.frame.appendChild(document.createElement('textarea'));
  field.focus();
  await press('Control+v');
  await until(() => field.value);
  return field.value;
}

inEveryPairing(
  'itemText',
  (open) => {
    it('gives a copy every message between the ends of a selection', async () => {
      const rows = conversation(400);
      rows[200] = message({ ...saying('A date'), kind: 'separator' });
      const app = await open({ rows });
      const start = textIn(app.element(await app.readAt(50)));
      app.feed.focus();
      getSelection().setBaseAndExtent(start, 2, start, 4);
      const end = textIn(app.element(await app.readAt(350)));
      getSelection().extend(end, 4);
      await paints(2);
      const between = rows
        .slice(51, 350)
        .filter(({ kind }) => !kind)
        .map(({ text }) => text);
      expect((await copied(app)).split('\n')).to.eql(['ne 50.', ...between, 'line']);
    });

    it('reads out a message that has no row, and what streams into it', async () => {
      const app = await open({ rows: conversation(400) });
      await app.readAt(200);
      const said = listen(app);
      app.addNewer([message(saying('Far away'))]);
      await until(() => said.length === 1);
      app.change(app.newest, saying('Far away, and more'));
      await until(() => said.length === 2);
      expect(said).to.eql(['Far away', ', and more']);
    });
  },
  WAYS.slice(1),
);

describe('itemText', () => {
  it('is not read out again from a row that words it otherwise', async () => {
    const app = await openWithText({ way: 'renderItem', rows: conversation(400) });
    await app.readAt(200);
    const said = listen(app);
    app.append([message(saying('Hello', 'Somebody wrote: Hello'))]);
    await until(() => said.length === 1);
    await app.feed.scrollToNewest();
    app.set([...app.rows]);
    await quiet();
    expect(said).to.eql(['Hello']);
  });

  it('tells that new keys are the same messages', async () => {
    const rows = conversation(200).map(({ key, text }) => ({ key, height: 30, words: [text] }));
    const app = await openWithText({ way: 'renderItem', rows });
    app.feed.itemText = ({ words }) => words[0];
    const key = await app.readAt(100);
    app.set(rows.map((row) => ({ ...row, key: `saved-${row.key}` })));
    await paints(2);
    expect(app.feed.visibleKeys[0]).to.equal(`saved-${key}`);
  });

  it('must be a function', async () => {
    const { feed } = await openWithText();
    expect(() => (feed.itemText = 'text')).to.throw(TypeError, 'itemText must be a function');
  });
});

inEveryPairing('what a feed tells of its items', (open, { way }) => {
  it('has each rendered item, the key of any, and an event for a far change', async () => {
    const app = await open({ rows: conversation(400) });
    const itemAt = (at) => (way === 'children' ? app.element(app.rows[at].key) : app.rows[at]);
    const key = await app.readAt(200);
    const { index, item, element } = app.feed.renderedItems.find((row) => row.key === key);
    expect([index, item === itemAt(200), element.textContent.trim()]).to.eql([
      200,
      true,
      'line 200.',
    ]);
    expect([app.feed.keyOf(itemAt(9)), app.feed.keyOf(app.frame)]).to.eql([
      app.rows[9].key,
      undefined,
    ]);
    const changes = app.on('items-change');
    app.remove(app.rows[9].key);
    await paints(1);
    expect(changes).to.not.be.empty;
  });
});
