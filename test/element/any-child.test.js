// scrollIntoView() and focus() on a child, wherever it is. A div with the same rows is the oracle.
import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { message, messages, open } from '../support/app.js';
import {
  during,
  expectAtEnd,
  expectPixels,
  expectStill,
  frameByFrame,
  rest,
  times,
  until,
} from '../support/checks.js';
import { engine } from '../support/engine.js';
import { nextPaint, paints } from '../support/paint.js';

const BOX = 'scroll-padding: 10px 0 20px';
const style = 'margin-top: 5px; scroll-margin: 12px 0 7px';
const uneven = (count) =>
  messages(count, { style }).map((row, at) => (at % 37 ? row : { ...row, height: 500 }));

afterEach(() => scrollTo(0, 0));

/** Where the row with `key` comes to be in a div, after `act` on it with the row `from` at the top. */
function topInDiv(app, from, key, act) {
  const div = app.frame.appendChild(document.createElement('div'));
  div.style.cssText = `position: fixed; top: 0; width: 420px; height: 400px; overflow: auto; ${BOX}`;
  div.append(...app.rows.map((row) => app.element(row.key).cloneNode(true)));
  const [start, row] = [from, key].map((each) => div.children[app.indexOf(each)]);
  div.scrollTop = start.offsetTop;
  act(row);
  const { top } = row.getBoundingClientRect();
  div.remove();
  return top;
}

for (const scroller of ['self', 'ancestor']) {
  describe(`scrollIntoView() on a child (${scroller})`, () => {
    const openApp = () => open({ scroller, rows: uneven(600), style: BOX });

    for (const block of ['start', 'center', 'end', 'nearest']) {
      it(`puts it where a div does, at once and in every frame: ${block}`, async () => {
        const app = await openApp();
        // Far, tall, just outside the view, and too near an end to get all the way.
        for (const index of [40, 74, 555, 520, 312, 2, 597]) {
          // WebKit's own div takes the far edge of a tall row for the nearest.
          if (engine === 'webkit' && block === 'nearest' && index % 37 === 0) continue;
          const from = await app.readAt(300);
          const { key } = app.rows[index];
          const act = (row) => row.scrollIntoView({ block });
          const expected = topInDiv(app, from, key, act);
          act(app.element(key));
          expect(app.top(key)).to.be.within(-500, 400);
          expectPixels(await paints(2, () => app.top(key)), expected, `row ${index}`);
        }
      });
    }

    it('takes true and false, and does nothing for one in view or with no box', async () => {
      const app = await openApp();
      const { key } = app.rows[40];
      app.element(key).scrollIntoView(false);
      expectPixels(await nextPaint(() => app.bottom(key)), 400 - 20 - 7);
      app.element(key).scrollIntoView(true);
      expectPixels(await nextPaint(() => app.top(key)), 10 + 12);
      app.change(app.rows[400].key, { hidden: true });
      await expectStill(app, key, () => {
        app.element(app.beside(key, 2)).scrollIntoView({ block: 'nearest' });
        app.element(app.rows[400].key).scrollIntoView();
      });
    });

    it('glides to a far one, and to one that is new, with no blank', async () => {
      const app = await openApp();
      const added = uneven(21);
      for (const [key, change] of [
        [app.rows[40].key, () => {}],
        [added[10].key, () => app.prepend(added)],
      ]) {
        await app.readAt(300);
        change();
        const tops = await during(
          () => (app.blank() > 6 ? -Infinity : app.top(key)),
          async () => {
            app.element(key).scrollIntoView({ behavior: 'smooth' });
            await until(() => Math.abs(app.top(key) - 22) < 0.5);
          },
        );
        expect(tops).to.not.include(-Infinity);
        expect(tops[0], 'the first frame').to.be.NaN;
        await expectStill(app, key, () => rest(app));
      }
    });

    it('reaches the middle one of several new children, wherever they are', async () => {
      const app = await openApp();
      for (const index of [0, 100, 300, 500]) {
        await app.readAt(300);
        const added = messages(9, { style });
        app.set(app.rows.toSpliced(index, 0, ...added));
        app.element(added[4].key).scrollIntoView();
        expectPixels(await paints(2, () => app.top(added[4].key)), 22, `at ${index}`);
      }
    });

    it('gives way to a scroll that the script makes after it', async () => {
      const app = await openApp();
      const { key } = app.rows[40];
      app.element(key).scrollIntoView();
      app.box.scrollBy(0, -60);
      expectPixels(await paints(3, () => app.top(key)), 22 + 60);
    });
  });
}

describe('scrollIntoView() on a child', () => {
  it('scrolls the page to the feed too, and keeps clear of the pinned slots', async () => {
    const slotted = '<div slot="pinned-top" style="height: 50px"></div>';
    const app = await open({ slotted, frameStyle: 'margin-block: 2000px' });
    const { key } = app.rows[40];
    app.element(key).scrollIntoView();
    expectPixels(await paints(2, () => app.top(key)), 50);
    expectPixels(scrollY, 2000);
  });

  for (const newestFirst of [false, true]) {
    it(`keeps following when it is called on each new message (newest first: ${newestFirst})`, async () => {
      const app = await open({ newestFirst, style: 'padding: 16px; box-sizing: border-box' });
      const changes = app.on('follow-change');
      const send = (options) => () => {
        app.addNewer([message()]);
        app.element(app.newest).scrollIntoView(options);
      };
      const calls = [undefined, false, { block: 'nearest' }, { behavior: 'smooth' }];
      await expectAtEnd(
        app,
        () => frameByFrame(calls.flatMap((options) => times(2, send(options)))),
        () => app.endGap() - 16,
      );
      expect(changes).to.eql([]);
    });
  }

  it('shows an element inside a new child, from far above', async () => {
    const app = await open();
    await app.readAt(50);
    await rest(app);
    const body = html`<div style="height: 100px"></div>
      <p style="margin: 0; height: 500px"></p>`;
    const added = messages(3, { body });
    app.append(added);
    const inner = app.element(added[1].key).querySelector('p');
    inner.scrollIntoView();
    expectPixels(await paints(3, () => app.edges(inner)?.top), 0);
  });
});

describe('focus() on a far child', () => {
  const focusable = (app, index) => Object.assign(app.feed.children[index], { tabIndex: -1 });

  it('focuses it at once, and shows it in the first frame', async () => {
    const app = await open({ rows: messages(600) });
    for (const index of [40, 500]) {
      const child = focusable(app, index);
      child.focus();
      expect(document.activeElement === child).to.be.true;
      const middle = () => (app.edges(child).top + app.edges(child).bottom) / 2;
      expectPixels(await paints(3, middle), 200);
    }
  });

  it('moves nothing with preventScroll, or if it takes no focus', async () => {
    const app = await open({ rows: messages(600) });
    const child = focusable(app, 40);
    await expectAtEnd(app, () =>
      frameByFrame(
        () => child.focus({ preventScroll: true }),
        () => app.feed.children[300].focus(),
      ),
    );
    expect(document.activeElement === child).to.be.true;
    expect(app.top(app.rows[300].key)).to.be.NaN;
  });

  it('goes through the child’s own class', async () => {
    class Row extends HTMLElement {
      focus(options) {
        this.firstChild.focus(options);
      }
    }
    customElements.define('focusing-row', Row);
    const app = await open({ rows: messages(600) });
    const row = Object.assign(new Row(), { innerHTML: '<button>Reply</button>' });
    await frameByFrame(() => app.feed.insertBefore(row, app.feed.children[40]));
    row.focus();
    expect(document.activeElement === row.firstChild).to.be.true;
    expect(await nextPaint(() => app.edges(row).top)).to.be.within(0, 400);
  });
});

describe('A child’s own methods', () => {
  const own = (child) => ['scrollIntoView', 'focus'].filter((name) => Object.hasOwn(child, name));

  it('are not enumerable, and go when it leaves or the feed does', async () => {
    const [app, other] = [await open(), await open()];
    const [gone, moved, last] = [40, 41, 42].map((index) => app.feed.children[index]);
    expect(Object.keys(gone)).to.not.include.members(['scrollIntoView']);
    expect(own(gone)).to.have.lengthOf(2);
    gone.remove();
    other.feed.prepend(moved);
    await nextPaint();
    expect([own(gone).length, own(moved).length]).to.eql([0, 2]);
    moved.scrollIntoView();
    expectPixels(await nextPaint(() => other.edges(moved).top), 0);
    app.frame.remove();
    expect(own(last)).to.eql([]);
  });

  it('leave alone one that the app gave it', async () => {
    const app = await open();
    const focus = () => {};
    const child = Object.assign(document.createElement('p'), { focus });
    await frameByFrame(() => app.feed.append(child));
    expect(child.focus).to.equal(focus);
    await frameByFrame(() => child.remove());
    expect(child.focus).to.equal(focus);
  });
});
