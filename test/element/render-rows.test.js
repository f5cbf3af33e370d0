import { expect } from '@open-wc/testing';
import { App, message, messages, open, windowErrors } from '../support/app.js';
import { expectAtEnd, expectPixels, expectStill, frameByFrame } from '../support/checks.js';
import { nextPaint, paints } from '../support/paint.js';

const way = 'renderRows';

/** Notes each call of `renderRows`. The call goes through while `answers()` says so. */
function watchCalls({ feed }, answers = () => true) {
  const { renderRows } = feed;
  const calls = [];
  feed.renderRows = (rows) => calls.push(rows) && answers() && renderRows(rows);
  return calls;
}

describe('renderRows', () => {
  it('has the rows in the first frame, and after a far jump', async () => {
    const app = new App({ way, rows: messages(5000) });
    expectPixels(await paints(2, () => app.endGap()), 0);
    const { key } = app.rows[1000];
    app.feed.scrollToItem(key);
    expectPixels((await paints(2, () => [app.top(key), app.blank()])).flat(), 0);
  });

  it('is given each row’s key, its present index and its item', async () => {
    const app = await open({ way });
    const calls = watchCalls(app);
    const key = await app.readAt(100);
    await expectStill(app, key, () => app.prepend(messages(7)));
    const rowOf = (rows) => rows.find((row) => row.key === key);
    expect(rowOf(calls.at(-1))).to.eql({ key, index: 107, item: app.rows[107] });
    await frameByFrame(() => app.change(key, { note: 'new content' }));
    expect(rowOf(calls.at(-1)).item.note).to.equal('new content');
  });

  it('takes the children that it inserts for no further change', async () => {
    const app = await open({ way });
    const changes = app.on('items-change');
    await app.readAt(20);
    expect(changes.length).to.equal(0);
    await app.feed.scrollToNewest();
    await expectAtEnd(app, () => app.append([message()]));
    expect(changes.length).to.equal(1);
  });

  it('takes in a named slot that it fills', async () => {
    const app = await open({ way });
    const footer = Object.assign(document.createElement('p'), {
      slot: 'footer',
      textContent: 'End',
    });
    watchCalls(app, () => footer.isConnected || app.feed.appendChild(footer));
    expect(await nextPaint(() => footer.checkVisibility())).to.be.true;
  });

  it('leaves the rows last shown in view until it can answer', async () => {
    const app = await open({ way, rows: messages(5000) });
    const { renderRows } = app.feed;
    const calls = watchCalls(app, () => false);
    const { key } = app.rows[1000];
    app.feed.scrollToItem(key);
    expect(await paints(3, () => app.visible().length)).to.not.include(0);
    renderRows(calls.at(-1));
    expectPixels(await nextPaint(() => app.top(key)), 0);
  });

  it('reports an exception, and goes on', async () => {
    const app = await open({ way });
    const { renderRows } = app.feed;
    const { onerror } = window;
    window.onerror = () => true;
    await expectAtEnd(app, () => {
      app.feed.renderRows = (rows) => {
        renderRows(rows);
        throw new Error('Broken adapter');
      };
      app.append([message()]);
    }).finally(() => (window.onerror = onerror));
    expect(windowErrors.splice(0).join()).to.include('Broken adapter');
    expect(() => (app.feed.renderRows = 'text')).to.throw(
      TypeError,
      'renderRows must be a function',
    );
  });
});
