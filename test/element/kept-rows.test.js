import { expect } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import { inEveryMode, message, messages, open } from '../support/app.js';
import { frameByFrame, until } from '../support/checks.js';
import { click, mouseDown, mouseMove, mouseUp } from '../support/input.js';
import { paints } from '../support/paint.js';

const body = html`<div popover="manual">Menu</div>
  <dialog>Dialog</dialog>
  <button aria-haspopup="menu" aria-expanded="false">More</button>
  <h3 aria-expanded="true" draggable="true">Accordion</h3>
  <menu-row></menu-row>`;

customElements.define(
  'menu-row',
  class extends LitElement {
    render = () => html`<div popover="manual">Menu</div>`;
  },
);

const inner = (row) => row.querySelector('menu-row').shadowRoot.querySelector('[popover]');
const drag = (row, type, init) => {
  const event = new DragEvent(type, { bubbles: true, composed: true, ...init });
  row.querySelector('h3').dispatchEvent(event);
};
const USES = {
  'an open popover': [
    (row) => row.querySelector('[popover]').showPopover(),
    (row) => row.querySelector('[popover]').hidePopover(),
  ],
  'a popover in a shadow root': [
    (row) => inner(row).showPopover(),
    (row) => inner(row).hidePopover(),
  ],
  'a popover that is removed while open': [
    (row) => inner(row).showPopover(),
    (row) => inner(row).remove(),
  ],
  'a modal dialog': [
    (row) => {
      row.querySelector('dialog').showModal();
      document.activeElement.blur();
    },
    (row) => row.querySelector('dialog').close(),
  ],
  'an expanded menu button': [
    (row) => (row.querySelector('button').ariaExpanded = 'true'),
    (row) => (row.querySelector('button').ariaExpanded = 'false'),
  ],
  'the source of a drag': [(row) => drag(row, 'dragstart'), (row) => drag(row, 'dragend')],
};

async function openWithRow(openApp) {
  const app = await openApp();
  const { key } = message();
  await frameByFrame(() => app.addNewer([message({ key, body })]));
  const hasBox = () => app.rendered().some((row) => row.key === key);
  const pushAway = () =>
    frameByFrame(
      () => app.addNewer(messages(60)),
      () => {},
    );
  return { app, key, row: app.element(key), hasBox, pushAway };
}

inEveryMode('A far row', (openApp) => {
  for (const [use, [begin, end]] of Object.entries(USES)) {
    it(`is kept from removal and trims while it has ${use}, and no longer`, async () => {
      const { app, key, row, hasBox, pushAway } = await openWithRow(openApp);
      begin(row);
      await pushAway();
      const trims = app.on('trim', ({ detail }) => app.remove(...detail.keys));
      await frameByFrame(
        () => (app.feed.maxItems = 30),
        () => {},
        () => {},
      );
      expect([hasBox(), app.element(key) === row, app.oldest]).to.eql([true, true, key]);
      end(row);
      await until(() => trims.some(({ keys }) => keys.includes(key)));
    });
  }

  it('is not kept for an open accordion, or a drag that the app refused', async () => {
    const { row, hasBox, pushAway } = await openWithRow(openApp);
    row.addEventListener('dragstart', (event) => event.preventDefault());
    drag(row, 'dragstart', { cancelable: true });
    await pushAway();
    expect(hasBox()).to.be.false;
  });
});

describe('A far row', () => {
  it('is kept while the mouse holds it', async () => {
    const { row, hasBox, pushAway } = await openWithRow((options) =>
      open({ ...options, way: 'renderItem' }),
    );
    row.addEventListener('mousedown', (event) => event.preventDefault());
    await mouseMove(row.querySelector('h3'));
    await mouseDown();
    await pushAway();
    const wasKept = hasBox();
    await mouseUp();
    expect(wasKept).to.be.true;
    await until(() => !hasBox());
  });

  it('gains a box when a script opens its popover', async () => {
    const { row, hasBox, pushAway } = await openWithRow(open);
    await pushAway();
    row.querySelector('[popover]').showPopover();
    await until(hasBox);
    await paints(2);
    expect(row.querySelector('[popover]').checkVisibility()).to.be.true;
  });

  it('is kept while it is fullscreen', async () => {
    const { app, row, hasBox, pushAway } = await openWithRow(open);
    const button = Object.assign(document.createElement('button'), { textContent: 'Enlarge' });
    button.onclick = () => row.querySelector('h3').requestFullscreen();
    app.frame.prepend(button);
    await click(button);
    await until(() => document.fullscreenElement);
    await pushAway();
    const wasKept = hasBox();
    await document.exitFullscreen();
    expect(wasKept).to.be.true;
    // WebKit scrolls to an element that leaves fullscreen.
    await paints(2);
    await app.feed.scrollToNewest();
    await until(() => !hasBox());
  });
});
