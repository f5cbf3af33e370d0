// What the oldest supported browsers lack, simulated by taking it away from this one.
import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { message, messages, open, windowErrors } from '../support/app.js';
import { expectAtEnd, expectPixels, expectStill, frameByFrame, times } from '../support/checks.js';
import { engine } from '../support/engine.js';
import { pdfText, press } from '../support/input.js';
import { paints } from '../support/paint.js';

const undos = [];
const hasBox = (element) => element.getClientRects().length > 0;

/** Replaces a member until the test ends. With no value, removes it. */
function patch(owner, name, value) {
  const original = Object.getOwnPropertyDescriptor(owner, name);
  undos.push(() => (original ? Object.defineProperty(owner, name, original) : delete owner[name]));
  if (value) Object.defineProperty(owner, name, { value, configurable: true });
  else delete owner[name];
}

/** Defines the element from a fresh copy of its module, which looks at the browser as it loads. */
async function defineAfresh() {
  const tag = `fresh-scroller-${crypto.randomUUID()}`;
  (await import(`../../src/chat-scroller.ts?${tag}`)).ChatScroller.define(tag);
  const { createElement } = Document.prototype;
  patch(document, 'createElement', (name) =>
    createElement.call(document, name === 'chat-scroller' ? tag : name),
  );
}

afterEach(() => {
  for (const undo of undos.splice(0).reverse()) undo();
});

const STATELESS = {
  'no CustomStateSet'() {
    patch(window, 'CustomStateSet');
    patch(ElementInternals.prototype, 'states');
  },
  'a CustomStateSet that wants dashes'() {
    patch(CustomStateSet.prototype, 'add', (name) => {
      if (!name.startsWith('--')) throw new DOMException('No dashes', 'SyntaxError');
    });
  },
};
for (const [name, simulate] of Object.entries(STATELESS)) {
  describe(`With ${name}`, () => {
    beforeEach(() => {
      simulate();
      return defineAfresh();
    });

    it('the feed follows, jumps and holds its place', async () => {
      const app = await open();
      await expectAtEnd(app, () => app.append(messages(3)));
      expect(await app.feed.scrollToItem(app.rows[50].key)).to.be.true;
      await expectStill(app, app.middle, () => app.prepend(messages(30)));
      expect([app.shows('jump'), hasBox(app.feed.children[200])]).to.eql([true, false]);
    });

    it('refreshable contains the overscroll while it is on', async () => {
      const { feed } = await open();
      for (const isOn of [true, false]) {
        await frameByFrame(() => (feed.refreshable = isOn));
        expect(getComputedStyle(feed).overscrollBehaviorY).to.equal(isOn ? 'contain' : 'auto');
      }
    });

    // WebKit's driver cannot print.
    (engine === 'webkit' ? it.skip : it)('every child prints', async () => {
      const app = await open();
      expect((await pdfText()).match(/m\d+/g)).to.eql(app.rows.map(({ key }) => key));
    });
  });
}

describe('With no manual slot assignment', () => {
  async function expectPlainList(feed) {
    await paints(2);
    const rows = [...feed.querySelectorAll(':scope > :not([slot])')];
    expect([rows.length, rows.every(hasBox)]).to.eql([200, true]);
    expect(hasBox(feed.querySelector('[slot=header]'))).to.be.true;
    feed.scrollTop = feed.scrollHeight;
    expectPixels(rows[199].getBoundingClientRect().bottom, feed.getBoundingClientRect().bottom);
    expect(await feed.scrollToOldest()).to.be.false;
  }
  const slotted = '<p slot="header">Header</p>';

  it('the children are a plain scrolling list', async () => {
    patch(HTMLSlotElement.prototype, 'assign');
    await expectPlainList((await open({ slotted })).feed);
  });

  it('so they are in a declarative shadow root', async () => {
    const { frame } = await open({ rows: [] });
    frame.setHTMLUnsafe(`<late-scroller><template shadowrootmode="open"><i>Stale</i></template>
      ${slotted}${'<div>Message</div>'.repeat(200)}</late-scroller>`);
    customElements.get('chat-scroller').define('late-scroller');
    await expectPlainList(frame.firstElementChild);
    expect(frame.firstElementChild.shadowRoot.textContent).to.not.include('Stale');
  });
});

describe('With the getComposedRanges of Safari 17', () => {
  it('a feed in a shadow root follows while a field has the focus, and keeps a selection', async () => {
    const { getComposedRanges } = Selection.prototype;
    patch(Selection.prototype, 'getComposedRanges', function (...shadowRoots) {
      if (!shadowRoots.every((root) => root instanceof ShadowRoot)) throw new TypeError('No root');
      return getComposedRanges.call(this, { shadowRoots });
    });
    const outer = document.body.appendChild(document.createElement('div'));
    undos.push(() => outer.remove());
    const app = await open({ parent: outer.attachShadow({ mode: 'open' }) });
    app.frame.appendChild(document.createElement('input')).focus();
    await expectAtEnd(app, () => frameByFrame(times(3, () => app.append(messages(2)))));

    app.feed.focus();
    const row = app.element(app.newest);
    getSelection().setBaseAndExtent(row, 0, row, row.childNodes.length);
    await app.readAt(10);
    expect(hasBox(row)).to.be.true;
  });
});

describe('With no checkVisibility', () => {
  it('Tab reaches a far control, past one that styles hide', async () => {
    const control = (style) => message({ body: html`<button style=${style}>Reply</button>` });
    const rows = messages(400).with(0, control('')).with(399, control(''));
    const app = await open({
      rows: rows.with(100, control('display: none')).with(200, control('visibility: hidden')),
    });
    await app.readAt(0);
    patch(Element.prototype, 'checkVisibility');
    const buttons = app.feed.querySelectorAll('button');
    buttons[0].focus();
    await press('Tab');
    expect(document.activeElement === buttons[3]).to.be.true;
  });
});

describe('With no ARIA on ElementInternals', () => {
  it('attributes make the feed a log that is not live, unless the app has set its own', async () => {
    patch(ElementInternals.prototype, 'role');
    const ariaOf = ({ feed }) => ['role', 'aria-live'].map((name) => feed.getAttribute(name));
    expect(ariaOf(await open())).to.eql(['log', 'off']);
    expect(ariaOf(await open({ attributes: { role: 'feed' } }))).to.eql(['feed', 'off']);
  });
});

describe('An exception in one feature', () => {
  const fail = () => {
    throw new Error('Broken');
  };
  const faults = {
    'before the layout': () => patch(document, 'getSelection', fail),
    'while rows are chosen': () =>
      patch(Element.prototype, 'matches', function (selector) {
        return selector.includes('audio') ? fail() : this.webkitMatchesSelector(selector);
      }),
  };
  for (const [name, simulate] of Object.entries(faults)) {
    it(`${name} is reported once, and stops neither the rows nor the other features`, async () => {
      const app = await open();
      const changes = app.on('visible-change');
      // The test framework's handler would fail the test.
      const { onerror } = window;
      window.onerror = () => true;
      undos.push(() => (window.onerror = onerror));
      simulate();
      await expectAtEnd(app, () => frameByFrame(times(4, () => app.append(messages(30)))));
      expect(changes.at(-1).keys).to.include(app.newest);
      expect(windowErrors.splice(0).map((text) => /Broken/.test(text))).to.eql([true]);
    });
  }
});
