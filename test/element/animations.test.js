import { expect } from '@open-wc/testing';
import { css, html, LitElement } from 'lit';
import { inEveryMode, message, messages, open } from '../support/app.js';
import { during, expectPixels, frameByFrame, sleep, times } from '../support/checks.js';
import { nextPaint, paints } from '../support/paint.js';

const DURATION = 400;
const played = () => sleep(DURATION + 100);

customElements.define(
  'fading-row',
  class extends LitElement {
    static styles = css`
      :host {
        display: block;
        height: 50px;
      }
      div {
        animation: fade ${DURATION}ms;
      }
      @keyframes fade {
        from {
          opacity: 0;
        }
      }
    `;
    render = () => html`<div>Text</div>`;
  },
);

const sheet = document.createElement('style');
sheet.textContent = `
  @keyframes fade { from { opacity: 0 } }
  @keyframes unfold { from { height: 0 } }
  @keyframes flash { from { background: gold } }
  .fades, .dot::after { content: ''; animation: fade ${DURATION}ms }
  .starts { transition: opacity ${DURATION}ms; @starting-style { opacity: 0 } }
  .unfolds { height: 50px; animation: unfold ${DURATION}ms }
  .endless { animation: fade ${DURATION}ms infinite }
  .paused { animation: fade ${DURATION}ms paused }
  .flash, [data-key]:has(:target) { animation: flash ${DURATION}ms }
`;
before(() => document.head.append(sheet));
after(() => sheet.remove());

const block = (name) => html`<div class=${name} style="min-height: 50px">Text</div>`;

/** The names of the animations in a row that are in this state, through a component's shadow root. */
function animationsOf(app, key, state = 'running') {
  const row = app.element(key);
  const inner = row.querySelector('fading-row')?.shadowRoot.getAnimations() ?? [];
  return [...row.getAnimations({ subtree: true }), ...inner]
    .filter(({ playState }) => playState === state)
    .map((animation) => animation.animationName ?? animation.transitionProperty);
}

const running = (app) => app.visible().flatMap(({ key }) => animationsOf(app, key));

function scrollAwayAndBack(app) {
  const step = (by) => () => (app.feed.scrollTop += by * app.newerSign);
  return frameByFrame(times(6, step(-400)), times(6, step(400)));
}

inEveryMode('An entrance', (openApp, { way }) => {
  const body = html`${['fades', 'dot', 'starts'].map(block)}<fading-row></fading-row>`;

  it('plays for an arrival, and never for a scroll, a jump or a copy of the list', async () => {
    const app = await openApp({ rows: messages(1200, { body }) });
    await played();
    const frames = await during(
      () => running(app),
      async () => {
        await scrollAwayAndBack(app);
        app.set(app.rows.map((row) => ({ ...row })));
        await app.feed.scrollToItem(app.rows[600].key);
        await app.feed.scrollToNewest();
      },
    );
    expect(frames.flat()).to.eql([]);

    app.addNewer([message({ body })]);
    const names = await nextPaint(() => animationsOf(app, app.newest));
    expect(names.filter((name) => name === 'fade')).to.have.lengthOf(3);
    expect(running(app)).to.eql(names);
  });

  it('that changes the height leaves no blank and moves nothing in a scroll', async () => {
    const app = await openApp({ rows: messages(300, { body: html`<div class="unfolds"></div>` }) });
    await played();
    await app.readAt(150);
    for (let step = 0; step < 6; step++) {
      const { key, top } = app.visible()[0];
      app.feed.scrollTop -= 300;
      const [now, blank] = await nextPaint(() => [app.top(key), app.blank()]);
      expectPixels(now, top + 300);
      expectPixels(blank, 0);
    }
  });

  it('is not mistaken for a highlight that comes with a jump, which plays', async () => {
    const app = await openApp({ rows: messages(300, { body: block('fades') }) });
    await played();
    const { key } = app.rows[150];
    if (way === 'children') app.element(key).classList.add('flash');
    else app.change(key, { body: html`${block('fades')}${block('flash')}` });
    app.feed.scrollToItem(key);
    expect(await nextPaint(() => running(app))).to.eql(['flash']);
  });
});

describe('Animations', () => {
  afterEach(() => history.replaceState(null, '', location.pathname + location.search));

  it('go on if endless, and stay at their start if paused', async () => {
    const body = html`${block('endless')}${block('paused')}`;
    const app = await open({ rows: messages(300, { body }) });
    await played();
    const key = await app.readAt(150);
    expect(animationsOf(app, key)).to.eql(['fade']);
    expect(app.element(key).querySelector('.paused').getAnimations()[0].currentTime).to.equal(0);
  });

  it('do not play late for a child that arrived out of sight', async () => {
    const app = await open();
    await app.readAt(20);
    const late = message({ body: block('fades') });
    await frameByFrame(() => app.append([late, ...messages(20)]));
    await played();
    app.feed.scrollToItem(late.key);
    expect(await nextPaint(() => running(app))).to.eql([]);
  });

  it('play for the :target of a link', async () => {
    const target = message({ body: html`<p id="linked">Text</p>` });
    const app = await open({ rows: messages(300).with(100, target) });
    await played();
    const frames = await during(
      () => running(app),
      () => {
        location.hash = 'linked';
        return paints(3);
      },
    );
    expect(frames.flat()).to.include('flash');
  });
});

describe('A scrolled block in a child', () => {
  const code = html`<pre
    style="overflow: auto; height: 60px; scroll-behavior: smooth"
  ><div style="width: 900px; height: 300px"></div></pre>`;
  customElements.define(
    'code-row',
    class extends LitElement {
      render = () => code;
    },
  );

  it('keeps its offsets far from the view, in a shadow root too', async () => {
    const last = message({ body: html`${code}<code-row></code-row>` });
    const app = await open({ rows: [...messages(300), last, message()] });
    const row = app.element(last.key);
    const blocks = [row, row.querySelector('code-row').shadowRoot].map((root) =>
      root.querySelector('pre'),
    );
    for (const [left, top] of [
      [120, 40],
      [0, 0],
    ]) {
      for (const pre of blocks) pre.scrollTo({ left, top, behavior: 'instant' });
      await app.readAt(20);
      expect(app.top(last.key)).to.be.NaN;
      app.feed.scrollToNewest();
      const read = (name) => blocks.map((pre) => pre[name]);
      const [lefts, tops] = await nextPaint(() => [read('scrollLeft'), read('scrollTop')]);
      expectPixels(lefts, left);
      expectPixels(tops, top);
    }
  });

  it('does not pass to the row that comes to have its index', async () => {
    const rows = messages(300, { body: code });
    const app = await open({ rows });
    const blockOf = ({ key }) => app.element(key).querySelector('pre');
    await app.readAt(200);
    blockOf(rows[201]).scrollTo({ left: 120, behavior: 'instant' });
    await app.readAt(20);
    app.prepend(messages(100, { body: code }));
    await app.readAt(200);
    expect(app.rows[201]).to.equal(rows[101]);
    expectPixels(blockOf(rows[101]).scrollLeft, 0);
    await app.readAt(300);
    expectPixels(blockOf(rows[201]).scrollLeft, 120);
  });

  it('is forgotten when the app moves the row, as in a div', async () => {
    const block = '<div style="width: 900px; height: 9px"></div>';
    const app = await open();
    const row = app.element(app.feed.visibleKeys.at(-2));
    row.insertAdjacentHTML('beforeend', `<pre style="overflow: auto">${block}</pre>`);
    const pre = row.querySelector('pre');
    pre.scrollTo({ left: 120, behavior: 'instant' });
    await nextPaint();
    app.feed.insertBefore(row, row.previousElementSibling);
    await app.readAt(20);
    app.feed.scrollToNewest();
    expect(await nextPaint(() => [pre.clientWidth > 0, pre.scrollLeft])).to.eql([true, 0]);
  });
});
