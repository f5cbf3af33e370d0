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

describe('Kept children', () => {
  it('include one marked data-keep that was never near the view, unless the mark is "false"', async () => {
    const app = new App({ rows: messages(1000) });
    const [on, off] = [100, 200].map((index) => app.element(app.rows[index].key));
    on.dataset.keep = 'true';
    off.dataset.keep = 'false';
    expect(await nextPaint(() => [on.checkVisibility(), off.checkVisibility()])).to.eql([
      true,
      false,
    ]);
  });

  it('do not include a muted clip that plays by itself, so a trim may drop it', async () => {
    const clip = message({
      body: html`<video loop autoplay .muted=${true} src=${silence()}></video>`,
    });
    const app = await open({ rows: messages(40).with(5, clip), attributes: { overscan: 5000 } });
    const trims = app.on('trim');
    await click(app.element(app.newest));
    const video = app.feed.querySelector('video');
    video.play().catch(() => {});
    expect([video.paused, video.checkVisibility()]).to.eql([false, true]);
    await frameByFrame(() => (app.feed.maxItems = 20));
    expect(trims[0].keys).to.include(clip.key);
  });

  it('include the one last clicked, from which Shift and a click would select', async () => {
    const app = await open({ rows: messages(1000) });
    await app.readAt(100);
    const row = app.element(app.middle);
    await click(row);
    await app.readAt(900);
    expect(row.checkVisibility()).to.be.true;
  });
});

describe('A kept row in a squeezed scroll range', () => {
  it('is where the browser puts it when it scrolls there', async () => {
    const row = message({ keep: true });
    const app = await open({ way: 'renderItem', rows: messages(200_000).with(100_000, row) });
    await app.feed.scrollToItem(row.key);
    await app.feed.scrollToItem(app.rows[150_000].key);
    app.element(row.key).scrollIntoView({ block: 'center' });
    expectPixels(
      await paints(3, () => (app.top(row.key) + app.bottom(row.key)) / 2),
      app.height / 2,
    );
  });
});

describe('Home and End', () => {
  it('go to the top and the bottom when the newest is first', async () => {
    const app = await open({ newestFirst: true });
    await app.readAt(100);
    app.feed.focus();
    await press('End');
    expectPixels(await nextPaint(() => app.bottom(app.oldest)), app.height);
    await press('Home');
    await expectAtEnd(app, () => {});
  });

  const claims = {
    'the app has taken the key': ({ feed, frame }) => {
      frame.addEventListener('keydown', (event) => event.preventDefault());
      feed.focus();
    },
    'the focus is outside the feed': ({ frame }) =>
      frame.appendChild(document.createElement('button')).focus(),
    'the focus is in a block that scrolls': ({ feed }) => {
      const block = feed.querySelector('pre');
      block.scrollTop = 400;
      block.focus();
    },
  };
  for (const [when, claim] of Object.entries(claims)) {
    it(`leave the feed still when ${when}`, async () => {
      const body = html`<pre
        tabindex="0"
        style="height: 100px; overflow: auto"
      ><div style="height: 900px"></div></pre>`;
      const app = await open({ rows: messages(200).with(102, message({ body })) });
      const key = await app.readAt(100);
      claim(app);
      await expectStill(app, key, () => press('Home'));
    });
  }
});

describe('Tab among children', () => {
  it('passes a far control that styles hide', async () => {
    const withButton = (style) => message({ body: html`<button .style=${style}>Reply</button>` });
    const rows = messages(1000)
      .with(100, withButton(''))
      .with(300, withButton('visibility: hidden'))
      .with(500, withButton(''));
    const app = await open({ rows });
    await app.readAt(100);
    const [first, , last] = app.feed.querySelectorAll('button');
    first.focus();
    await press('Tab');
    expect(document.activeElement === last).to.be.true;
  });
});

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
    it(`selects and copies all of ${count}, and renders no more than before`, async () => {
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

  it('goes on to a control near the view, and not to the first child’s', async () => {
    const rows = messages(200, { body: html`<button>Reply</button>` });
    const { app } = await tabFromAbove({ rows }, (opened) => opened.readAt(100));
    for (let count = 0; count < 2; count++) await press('Tab');
    const { key } = document.activeElement.closest('[data-key]').dataset;
    expect(app.indexOf(key)).to.be.within(40, 100);
  });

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

  it('stops following for a search, as a match may be in view already', async () => {
    const app = await open();
    pressFind();
    await expectStill(app, app.middle, () => app.append(messages(3)));
    expect(app.feed.following).to.be.false;
  });

  it('goes on following when the app has a search of its own', async () => {
    const app = await open();
    app.frame.addEventListener('keydown', (event) => event.preventDefault());
    app.feed.focus();
    await press('Control+f');
    await expectAtEnd(app, () => app.append(messages(3)));
  });

  it('gives a far match a box at once, in a search that began from a menu', async () => {
    const app = await open({ rows: messages(1000) });
    dispatchEvent(new Event('blur'));
    // The first match is in the stand-in text, and brings in the children.
    wrappers(app)[0].dispatchEvent(new Event('beforematch', { bubbles: true }));
    const { key } = app.rows[300];
    const match = app.element(key);
    const wrapper = match.assignedSlot.closest('[hidden=until-found]');
    wrapper.dispatchEvent(new Event('beforematch', { bubbles: true }));
    expect(keysOf(app.rendered())).to.include(key);
    match.scrollIntoView({ block: 'center' });
    expectPixels(await paints(3, () => (app.top(key) + app.bottom(key)) / 2), app.height / 2);
  });

  it('still offers the children that a jump rendered only to measure them', async () => {
    const app = await open({
      rows: [...messages(600, { height: 900 }), ...messages(400, { height: 10 })],
    });
    pressFind();
    await app.readAt(300);
    expect(searchable(app)).to.eql(keysOf(app.rows));
  });

  it('still offers every child after a print', async () => {
    const app = await open({ rows: messages(1000) });
    pressFind();
    for (const type of ['beforeprint', 'afterprint']) dispatchEvent(new Event(type));
    await nextPaint();
    expect(searchable(app)).to.eql(keysOf(app.rows));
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

  it('that a script sets shows the child, and brings the feed into the window', async () => {
    const app = await open({ rows: rowsWithTarget(), frameStyle: 'margin-top: 200vh' });
    location.hash = 'é';
    await until(() => Math.abs(app.edges(document.getElementById('é'))?.top) <= 1);
    expect(app.feed.getBoundingClientRect().top).to.be.within(0, innerHeight - app.height + 1);
  });

  it("in the address gives way to the app's own jump", async () => {
    history.replaceState(null, '', '#é');
    const app = new App({ rows: rowsWithTarget() });
    const { key } = app.rows[1000];
    app.feed.scrollToItem(key);
    expectPixels(await paints(3, () => app.top(key)), 0);
  });

  it('in the address opens the feed there', async () => {
    history.replaceState(null, '', '#é');
    const app = new App({ rows: rowsWithTarget() });
    expectPixels(await paints(3, () => app.edges(document.getElementById('é'))?.top), 0);
  });
});
