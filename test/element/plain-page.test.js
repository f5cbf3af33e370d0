// What a plain page can do. The find bar and the system's clipboard are in test/desktop.
import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { App, inEveryMode, message, messages, open } from '../support/app.js';
import {
  expectAtEnd,
  expectPixels,
  expectStill,
  frameByFrame,
  rest,
  times,
  until,
} from '../support/checks.js';
import { click, press, type } from '../support/input.js';
import { nextPaint, paints } from '../support/paint.js';

const DOWNWARD = { directions: [false] };
const keysIn = (text) => text.match(/m\d+/g) ?? [];
const keysOf = (rows) => rows.map(({ key }) => key);
const textNodeOf = (row) =>
  document
    .createTreeWalker(row, NodeFilter.SHOW_TEXT, ({ data }) => (data.trim() ? 1 : 3))
    .nextNode();

/** A second of silence, as a WAV file. */
function silence() {
  const bytes = new Uint8Array(44 + 8000).fill(128);
  const view = new DataView(bytes.buffer);
  bytes.set(new TextEncoder().encode('RIFF....WAVEfmt '));
  bytes.set(new TextEncoder().encode('data'), 36);
  const fields = { 4: 8036, 16: 16, 20: 0x10001, 24: 8000, 28: 8000, 32: 0x80001, 40: 8000 };
  for (const [at, value] of Object.entries(fields)) view.setUint32(at, value, true);
  return URL.createObjectURL(new Blob([bytes], { type: 'audio/wav' }));
}

/** Presses Ctrl+C, and reads the clipboard by pasting it. */
async function copy(app) {
  await press('Control+c');
  const field = app.frame.appendChild(document.createElement('textarea'));
  const pasted = new Promise((resolve) => {
    field.onpaste = (event) => {
      event.preventDefault();
      resolve({
        text: event.clipboardData.getData('text/plain'),
        markup: event.clipboardData.getData('text/html'),
      });
    };
  });
  field.focus();
  await press('Control+v');
  return pasted;
}

inEveryMode(
  'Kept rows',
  (openApp) => {
    const withRow = async (row) => {
      const app = await openApp({ rows: messages(1000).with(100, row) });
      await app.readAt(99);
      return app;
    };
    const hasBox = (app, { key }) => Number.isFinite(app.top(key));

    it('keep focus and caret far from the view, and typing brings the row back', async () => {
      const row = message({ body: html`<input />` });
      const app = await withRow(row);
      const input = app.feed.querySelector('input');
      await click(input);
      await type('ac');
      await press('ArrowLeft');
      await app.readAt(900);
      await rest(app);
      expect(keysOf(app.visible())).to.not.include(row.key);
      await type('b');
      await until(() => keysOf(app.visible()).includes(row.key));
      expect([input.value, input.isConnected]).to.eql(['abc', true]);
      expectPixels(await nextPaint(() => app.blank()), 0, 'blank space');

      await app.readAt(900);
      await frameByFrame(() => input.blur());
      expect(hasBox(app, row)).to.be.false;
    });

    it('keep playing', async () => {
      const row = message({
        body: html`<button>Play</button><audio loop muted src=${silence()}></audio>`,
      });
      const app = await withRow(row);
      const audio = app.feed.querySelector('audio');
      await click(app.feed.querySelector('button'));
      document.activeElement.blur();
      audio.play().catch(() => {});
      await app.readAt(900);
      expect([audio.paused, hasBox(app, row)]).to.eql([false, true]);
      audio.pause();
      await until(() => !hasBox(app, row));
    });

    it('include those marked data-keep, until the mark goes', async () => {
      const row = message({ keep: true });
      const app = await withRow(row);
      const element = app.element(row.key);
      await expectAtEnd(app, () => app.feed.scrollToNewest());
      expect([hasBox(app, row), app.element(row.key) === element]).to.eql([true, true]);
      await frameByFrame(
        () => app.change(row.key, { keep: false }),
        () => {},
      );
      expect(hasBox(app, row)).to.be.false;
    });

    it('include the two that hold the ends of a selection', async () => {
      const app = await withRow(message());
      const ends = [app.rows[100], app.rows[103]];
      const [start, end] = ends.map(({ key }) => textNodeOf(app.element(key)));
      getSelection().setBaseAndExtent(start, 0, end, end.length);
      await app.readAt(900);
      expect(ends.map((row) => hasBox(app, row))).to.eql([true, true]);
      await app.readAt(99);
      expect(keysIn(String(getSelection()))).to.eql(keysOf(app.rows.slice(100, 104)));
    });
  },
  DOWNWARD,
);

inEveryMode(
  'The keyboard',
  (openApp, { way }) => {
    it('reaches the feed by Tab, and scrolls it with every scroll key', async () => {
      const app = await openApp({ rows: messages(2000) });
      app.frame.insertAdjacentElement('afterbegin', document.createElement('input')).focus();
      await press('Tab');
      expect(document.activeElement === app.feed).to.be.true;
      for (const [key, sign] of [
        ['PageUp', 1],
        ['ArrowUp', 1],
        ['PageUp', 1],
        ['ArrowDown', -1],
        ['Space', -1],
        ['PageDown', -1],
      ]) {
        const watched = app.visible().at(sign > 0 ? 0 : -1);
        await press(key);
        await until(() => (app.top(watched.key) - watched.top) * sign > 10, key);
        await rest(app);
      }
      await press('Home');
      await until(() => Math.abs(app.top(app.oldest)) <= 1);
      await press('End');
      await until(() => app.feed.following);
      await press('Shift+Tab');
      expect(document.activeElement.localName).to.equal('input');
    });

    it('leaves keys that are typed in a field alone', async () => {
      const app = await openApp({
        rows: messages(200).with(102, message({ body: html`<textarea></textarea>` })),
      });
      await app.readAt(100);
      const field = app.feed.querySelector('textarea');
      field.focus();
      await expectStill(app, app.middle, async () => {
        for (const key of ['b', 'Home', 'a', 'End', 'Space', 'c']) await press(key);
      });
      expect(field.value).to.equal('ab c');
    });

    it('tabs through the rows in reading order', async () => {
      // Only children can be searched for controls while they are not rendered.
      const spacing = way === 'children' ? 150 : 2;
      const body = html`<button>Reply</button>`;
      const rows = messages(1500).map((row, at) => (at % spacing ? row : { ...row, body }));
      const app = await openApp({ rows });
      await app.readAt(300);
      app.element(rows[300].key).querySelector('button').focus();
      let index = 300;
      for (const step of [...times(6, 1), ...times(8, -1)]) {
        await press(step > 0 ? 'Tab' : 'Shift+Tab');
        const { key } = rows[(index += step * spacing)];
        expect(document.activeElement.closest('[data-key]')?.dataset.key).to.equal(key);
        await until(() => keysOf(app.visible()).includes(key));
        await nextPaint();
      }
    });
  },
  DOWNWARD,
);

describe('Copying children', () => {
  it('gives every message between the ends of a selection, as text and HTML', async () => {
    const rows = messages(1500).with(700, message({ hidden: true }));
    const app = await open({ rows, slotted: '<p slot="footer">m0</p>' });
    await app.readAt(200);
    app.feed.focus();
    getSelection().collapse(textNodeOf(app.element(rows[202].key)), 0);
    getSelection().extend(textNodeOf(app.element(rows[203].key)), 1);
    await app.readAt(1200);
    const end = textNodeOf(app.element(rows[1202].key));
    getSelection().extend(end, end.length);
    let copied;
    await expectStill(app, app.middle, async () => (copied = await copy(app)));
    const expected = keysOf(rows.slice(202, 1203).filter(({ hidden }) => !hidden));
    expect(keysIn(copied.text)).to.eql(expected);
    expect(copied.text).to.include(`${expected[5]}\n`);
    const pasted = new DOMParser().parseFromString(copied.markup, 'text/html').body;
    for (const unseen of pasted.querySelectorAll('[hidden]')) unseen.remove();
    expect(keysIn(pasted.textContent)).to.eql(expected);
    expect(app.rendered().length).to.be.below(60);
  });

  for (const count of [300, 100_000]) {
    it(`selects and copies all of ${count}, and renders no more than before`, async function () {
      this.timeout(60_000);
      const app = await open({ rows: [] });
      const keys = keysOf(messages(count));
      app.feed.innerHTML = keys.map((key) => `<div data-key="${key}">${key}</div>`).join('');
      await app.feed.scrollToItem(keys[count / 2]);
      app.feed.focus();
      await press('Control+a');
      await paints(3);
      expect(app.rendered().length).to.be.below(100);
      expect(keysIn((await copy(app)).text).join()).to.equal(keys.join());
    });
  }
});

describe('Tab into the feed', () => {
  async function tabFromAbove(options, prepare) {
    const app = await open(options);
    const [above, below] = [0, 1].map(() => document.createElement('input'));
    app.frame.prepend(above);
    app.frame.append(below);
    await prepare?.(app);
    above.focus();
    return { app, below };
  }

  for (const index of [0, 100, 199]) {
    it(`scrolls neither it nor the page, from row ${index}`, async () => {
      const frameStyle = 'margin-block: 150vh';
      const { app } = await tabFromAbove({ frameStyle }, async ({ feed, frame, rows }) => {
        await feed.scrollToItem(rows[index].key);
        frame.scrollIntoView({ block: 'center' });
      });
      const pageOffset = scrollY;
      await expectStill(app, app.middle, () => press('Tab').then(() => rest(app)));
      expect(document.activeElement === app.feed).to.be.true;
      expectPixels(scrollY, pageOffset);
    });
  }

  it('passes one that is invisible', async () => {
    const { below } = await tabFromAbove({ style: 'visibility: hidden' });
    await press('Tab');
    expect(document.activeElement === below).to.be.true;
  });
});

describe('Finding in children', () => {
  const wrappers = ({ feed }) => [...feed.shadowRoot.querySelectorAll('[hidden=until-found]')];
  const pressFind = () => dispatchEvent(new KeyboardEvent('keydown', { key: 'f', ctrlKey: true }));
  const searchable = ({ feed }) =>
    [...feed.shadowRoot.querySelectorAll('slot:not([hidden])')]
      .flatMap((slot) => slot.assignedElements())
      .map((row) => row.dataset.key);

  it('offers every child in reading order during a search, and nothing outside one', async () => {
    const app = await open({ rows: messages(1000) });
    expect(wrappers(app)).to.have.lengthOf(0);
    pressFind();
    await expectStill(app, app.middle, () => frameByFrame(times(3, () => app.append(messages(2)))));
    await app.readAt(400);
    await frameByFrame(() => app.set([...messages(7), ...app.rows.toSpliced(800, 3, message())]));
    expect(searchable(app)).to.eql(keysOf(app.rows));
    await click(app.feed);
    expect(wrappers(app)).to.have.lengthOf(0);
  });
});

describe('A #fragment link', () => {
  afterEach(() => history.replaceState(null, '', location.pathname + location.search));

  const rowsWithTarget = () =>
    messages(2000).with(
      300,
      message({
        body: html`<div style="height: 600px"></div>
          <p id="é" style="margin: 0">Here</p>`,
      }),
    );

  it('shows a far child, again when it is followed twice', async () => {
    const app = await open({ rows: rowsWithTarget() });
    const link = Object.assign(document.createElement('a'), { href: '#é', textContent: 'Link' });
    app.frame.prepend(link);
    for (let time = 0; time < 2; time++) {
      await click(link);
      await until(() => Math.abs(app.edges(document.getElementById('é'))?.top) <= 1);
      await app.feed.scrollToNewest();
    }
    expectPixels(app.endGap(), 0);
  });

  it('in the address opens the feed there', async () => {
    history.replaceState(null, '', '#é');
    const app = new App({ rows: rowsWithTarget() });
    expectPixels(await paints(3, () => app.edges(document.getElementById('é'))?.top), 0);
  });
});
