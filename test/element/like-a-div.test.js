// Styles that an app has on its scrolling div, and keeps when it renames the tag.
import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { App, inEveryMode, message, messages, open } from '../support/app.js';
import {
  during,
  expectAtEnd,
  expectPixels,
  expectStill,
  frameByFrame,
  rest,
  times,
  until,
  warningsOf,
} from '../support/checks.js';
import { nextPaint, paints } from '../support/paint.js';
import { addStyles } from '../support/styles.js';

const COLUMN = 'display: flex; flex-direction: column;';
const bubbles = (count, style) =>
  messages(count).map((row, at) => ({ ...row, style: at % 2 ? style : '' }));

/** The widths of these rows, their distances from the start of the line, and from each other. */
function shapeOf(box, rows) {
  const rects = rows.map((row) => row.getBoundingClientRect());
  const start = box.getBoundingClientRect().left + box.clientLeft;
  return rects.flatMap(({ left, width, top }) => [left - start, width, top - rects[0].top]);
}

function expectShapeOfDiv(app) {
  const rows = app.visible().map(({ key }) => app.element(key));
  const div = app.frame.appendChild(document.createElement('div'));
  div.style.cssText = `overflow: auto; scrollbar-gutter: stable; ${app.feed.style.cssText}; height: auto`;
  div.append(...rows.map((row) => row.cloneNode(true)));
  const [ours, theirs] = [shapeOf(app.feed, rows), shapeOf(div, [...div.children])];
  div.remove();
  expect(rows.length).to.be.above(2);
  expectPixels(
    ours.map((length, at) => length - theirs[at]),
    0,
    'the difference from a div',
  );
}

inEveryMode('The box’s own layout', (openApp) => {
  const cases = {
    'a flex gap, and align-self': [`${COLUMN} gap: 16px`, 'align-self: flex-end'],
    'an auto margin': [`${COLUMN} gap: 4px`, 'margin-left: auto'],
    'align-items': [`${COLUMN} align-items: center; justify-content: flex-end`, 'width: 60%'],
    'a grid': ['display: grid; row-gap: 9px; justify-items: start', 'justify-self: end'],
    'a centred track': ['display: grid; grid-template-columns: 300px; justify-content: center', ''],
    'white-space: pre-wrap': ['white-space: pre-wrap; line-height: 30px', ''],
  };
  for (const [name, [style, rowStyle]] of Object.entries(cases)) {
    it(`reaches the rows: ${name}`, async () => {
      const app = await openApp({ rows: bubbles(200, rowStyle), style });
      await expectAtEnd(app, () => frameByFrame(() => app.addNewer(bubbles(2, rowStyle))));
      const key = await app.readAt(100, 10);
      expectPixels(app.top(key), -10);
      expectShapeOfDiv(app);
      await expectStill(app, key, () => app.prepend(bubbles(20, rowStyle)));
    });
  }

  it('may change on a live feed', async () => {
    const app = await openApp({ rows: bubbles(200, 'align-self: end') });
    const key = await app.readAt(100);
    for (const style of [COLUMN, 'gap: 12px', 'display: grid', 'gap: 3px', 'display: block']) {
      await expectStill(app, key, () => (app.feed.style.cssText += style), {
        scoredFor: 'rows that move sideways',
      });
      expectShapeOfDiv(app);
    }
  });

  it('keeps the sideways offset after the wide line has gone by', async () => {
    const wide = message({ body: html`<div style="width: 1500px; height: 20px"></div>` });
    const app = await openApp({ rows: messages(300).with(52, wide) });
    await app.readAt(50);
    app.feed.scrollLeft = 500;
    const scroll = () => (app.feed.scrollTop += 350);
    expectPixels(
      await during(
        () => app.feed.scrollLeft,
        () => frameByFrame(times(8, scroll)),
      ),
      500,
    );
    expect(app.top(wide.key)).to.be.NaN;
    await frameByFrame(() => app.remove(wide.key));
    expect(app.feed.scrollWidth).to.equal(app.feed.clientWidth);
  });

  it('is still while a row slides in from the side, and makes way for a wide one', async () => {
    addStyles('@keyframes slide { from { transform: translateX(30px) } }');
    const app = await openApp();
    const { top } = app.feed.getBoundingClientRect();
    const row = message({ style: 'animation: slide 150ms' });
    app.addNewer([row]);
    const edge = () =>
      app.element(row.key).getBoundingClientRect()[app.newestFirst ? 'top' : 'bottom'];
    const isOver = () => !app.element(row.key)?.getAnimations().length;
    const edges = await during(edge, () => nextPaint().then(() => until(isOver)));
    expectPixels(edges, top + (app.newestFirst ? 0 : 400));
    await expectAtEnd(app, () => app.addNewer([message({ style: 'width: 900px' })]));
  });

  it('takes rows with content-visibility: auto', async () => {
    const style = 'content-visibility: auto; contain-intrinsic-size: auto 100px';
    const app = await openApp({ rows: messages(600, { style }) });
    await expectAtEnd(app, () =>
      frameByFrame(times(3, () => app.addNewer(messages(2, { style })))),
    );
    const key = await app.readAt(300);
    expectPixels(app.top(key), 0);
    const scroll = () => (app.feed.scrollTop -= 300);
    expectPixels(
      await during(
        () => app.blank(),
        () => frameByFrame(times(10, scroll)),
      ),
      0,
    );
  });
});

let serial = 0;

inEveryMode('Code blocks with content-visibility: auto', (openApp) => {
  const style = 'margin: 0; content-visibility: auto; contain-intrinsic-size: auto 900px';

  it('are right in the first frame of another conversation, and of a jump', async () => {
    const app = await openApp();
    await rest(app);
    const body = html`<div>Try this:</div>
      <pre class="code-${serial++}" style=${style}><div style="height: 140px"></div></pre>`;
    const heights = () => app.visible().map(({ top, bottom }) => bottom - top);
    await expectAtEnd(app, async () => {
      app.set(messages(100, { body }));
      expectPixels((await paints(2, heights)).flat(), 160);
    });
    const { key } = app.rows[30];
    app.feed.scrollToItem(key, { block: 'end' });
    expectPixels((await paints(2, heights)).flat(), 160);
    expectPixels(app.bottom(key), 400);
  });
});

inEveryMode('Scroll snapping', (openApp) => {
  it('shows the middle after a leap there, with snap points', async () => {
    const rows = messages(600, { height: 50, style: 'scroll-snap-align: start' });
    const app = await openApp({ rows, style: 'scroll-snap-type: y mandatory' });
    await rest(app);
    await expectAtEnd(app, () => app.feed.scrollToNewest());
    app.feed.scrollTop = app.feed.scrollHeight / 2;
    await rest(app);
    expect(app.indexOf(app.middle)).to.be.within(280, 325);
    app.feed.scrollBy(0, 140);
    await rest(app);
    expectPixels(app.visible()[0].top, 0);
    await expectStill(app, app.middle, async () => {
      app.prepend(messages(20, { style: 'scroll-snap-align: start' }));
      await rest(app);
    });
  });
});

describe('In place of a div, the feed', () => {
  it('gives an empty child its gap, and a hidden one none', async () => {
    const rows = [...messages(50), message({ height: 0 }), message({ hidden: true }), message()];
    const app = await open({ rows, style: `${COLUMN} gap: 10px` });
    expectPixels(app.top(app.newest) - app.bottom(rows[49].key), 20);
    expectPixels(app.endGap(), 0);
  });

  it('drops rows with a video or a resize observer, with no loop error', async () => {
    const body = html`<video style="height: 40px"></video>`;
    const app = await open({ rows: messages(1000).with(100, message({ body })) });
    const heights = [];
    const observer = new ResizeObserver(([entry]) => heights.push(entry.contentRect.height));
    observer.observe(app.feed.children[101]);
    await app.readAt(99);
    await expectAtEnd(app, () => app.feed.scrollToNewest());
    observer.disconnect();
    expect(heights.slice(-2)).to.eql([app.rows[101].height, 0]);
  });

  for (const scroller of ['self', 'ancestor']) {
    it(`works out a scroll-padding that has a calculation (${scroller})`, async () => {
      const app = await open({ scroller });
      const paddings = { 'calc(10% + 20px)': 60, 'max(5%, 2em)': 28, 'calc(25% - 1em)': 86 };
      for (const [padding, pixels] of Object.entries(paddings)) {
        app.box.style.scrollPaddingTop = padding;
        await app.feed.scrollToItem(app.rows[50].key);
        expectPixels(app.top(app.rows[50].key), pixels, padding);
      }
    });
  }

  it('warns once of column-reverse, and not of other styles', async () => {
    const warnings = await warningsOf(async () => {
      await open({ style: `${COLUMN} gap: 4px` });
      const app = await open({ style: 'display: flex; flex-direction: column-reverse' });
      await frameByFrame(() => (app.feed.style.height = '300px'));
    });
    expect(warnings).to.have.lengthOf(1);
    expect(warnings[0]).to.include('column-reverse');
  });

  for (const isShownFirst of [false, true]) {
    it(`opens at the newest as a modal’s body that is reset ${isShownFirst ? 'as it shows' : 'while hidden'}`, async () => {
      const app = await open({ frameStyle: 'display: none' });
      const steps = [() => (app.feed.scrollTop = 0), () => (app.frame.style.display = '')];
      await expectAtEnd(app, () =>
        (isShownFirst ? steps.reverse() : steps).forEach((step) => step()),
      );
    });
  }

  it('goes to the end when told to in the task that shows it', async () => {
    const app = await open();
    await app.readAt(50);
    await frameByFrame(() => (app.frame.hidden = true));
    app.frame.hidden = false;
    await expectAtEnd(app, () => (app.feed.scrollTop = app.feed.scrollHeight));
  });

  for (const behavior of ['instant', 'smooth']) {
    it(`lets a view transition wait for a jump (${behavior})`, async () => {
      const app = new App();
      await paints(2);
      const { key } = app.rows[50];
      const transition = document.startViewTransition(() =>
        app.feed.scrollToItem(key, { behavior }),
      );
      await transition.ready;
      expectPixels(app.top(key), 0);
      await transition.finished;
      expectPixels(await paints(2, () => app.top(key)), 0);
    });
  }
});
