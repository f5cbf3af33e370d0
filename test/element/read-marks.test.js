import { expect } from '@open-wc/testing';
import { inEveryMode, message, messages, open as openPlain } from '../support/app.js';
import { frameByFrame, sleep, until, warningsOf } from '../support/checks.js';
import { click } from '../support/input.js';
import { paints } from '../support/paint.js';

const even = (count) => messages(count, { height: 100 });
const keysOf = (rows) => rows.map(({ key }) => key);

/** Turns read marks on, and returns the keys reported from now on. */
function record(app, after = 0) {
  const keys = [];
  app.on('read', ({ detail }) => keys.push(...detail.keys));
  app.feed.setAttribute('read-after', after);
  return keys;
}

inEveryMode('Read marks', (open) => {
  it('name the messages that are half in view, once, and no separator', async () => {
    const rows = even(50).with(12, message({ kind: 'separator', height: 100 }));
    const app = await open({ rows });
    await app.readAt(10, 60);
    const read = record(app);
    await until(() => read.length);
    expect(read).to.eql(keysOf([rows[11], rows[13], rows[14]]));
    app.feed.scrollTop -= 20;
    await until(() => read.length > 3);
    await frameByFrame(
      () => app.change(rows[11].key, { key: 'swapped' }),
      () => app.remove(rows[13].key),
      () => app.set(rows),
    );
    await paints(4);
    expect(read.filter((key) => key !== rows[15].key).slice(3)).to.eql([rows[10].key]);
  });

  it('start again after a reset', async () => {
    const app = await open({ rows: even(3) });
    const read = record(app);
    await until(() => read.length);
    app.feed.reset();
    await until(() => read.length > 3);
    expect(read).to.eql(keysOf([...app.rows, ...app.rows]));
  });
});

describe('Read marks', () => {
  it('wait for the whole time on end, and leave out what flew past', async () => {
    const app = await openPlain({ rows: even(100) });
    const read = record(app, 600);
    await app.readAt(10);
    await sleep(150);
    await app.readAt(50);
    const back = performance.now();
    await app.readAt(10);
    await until(() => read.length);
    expect(performance.now() - back).to.be.at.least(600);
    expect(read).to.eql(keysOf(app.rows.slice(10, 14)));
  });

  it('count a tall message that fills half of the view, less its scroll-padding', async () => {
    const rows = even(50).with(12, message({ height: 3000 }));
    const app = await openPlain({ rows, style: 'scroll-padding-bottom: 100px' });
    await app.readAt(10, 40);
    const read = record(app);
    await until(() => read.length);
    expect(read).to.eql(keysOf(rows.slice(10, 12)));
    app.feed.scrollTop += 20;
    await until(() => read.includes(rows[12].key));
  });

  it('go by what the page shows of the feed', async () => {
    const frameStyle = 'height: 400px; overflow: auto';
    const app = await openPlain({ rows: even(4), frameStyle, style: 'margin-top: 500px' });
    const read = record(app);
    await paints(5);
    expect(read).to.be.empty;
    app.frame.scrollTop = 240;
    await until(() => read.length);
    expect(read).to.eql(keysOf(app.rows.slice(0, 1)));
    app.frame.scrollTop = 260;
    await until(() => read.length > 1);
    expect(read).to.eql(keysOf(app.rows.slice(0, 2)));
  });

  it('allow for a feed that is scaled', async () => {
    const app = await openPlain({ rows: even(50), frameStyle: 'scale: 0.4' });
    await app.readAt(10, 40);
    const read = record(app);
    await until(() => read.length);
    expect(read).to.eql(keysOf(app.rows.slice(10, 14)));
  });

  const hiders = {
    'display: none': ({ frame }, isHidden) => (frame.hidden = isHidden),
    'visibility: hidden': ({ frame }, isHidden) =>
      (frame.style.visibility = isHidden ? 'hidden' : ''),
    'a place off screen': ({ frame }, isHidden) =>
      (frame.style.translate = isHidden ? '-2000px' : ''),
    'a hidden tab': (app, isHidden) => {
      if (isHidden) Object.defineProperty(document, 'hidden', { value: true, configurable: true });
      else delete document.hidden;
      document.dispatchEvent(new Event('visibilitychange'));
    },
  };
  afterEach(() => delete document.hidden);
  for (const [name, hide] of Object.entries(hiders)) {
    it(`count afresh after ${name}`, async () => {
      const app = await openPlain({ rows: even(3) });
      const read = record(app, 400);
      await paints(3);
      hide(app, true);
      await sleep(500);
      expect(read).to.be.empty;
      const shown = performance.now();
      hide(app, false);
      await until(() => read.length);
      expect(performance.now() - shown).to.be.at.least(400);
    });
  }

  it('count only while the window has the focus, with read-when="focused"', async () => {
    const frame = document.createElement('iframe');
    const outside = document.createElement('input');
    const { frame: parent } = await openPlain({ rows: [], style: 'display: none' });
    parent.append(outside, frame);
    frame.style.height = '450px';
    await click(outside);
    const app = await openPlain({ rows: even(2), parent: frame.contentDocument.body });
    const read = record(app);
    await until(() => read.length === 2);

    app.feed.setAttribute('read-when', 'focused');
    await frameByFrame(() => app.append(even(1)));
    await paints(5);
    expect(read).to.have.lengthOf(2);
    await click(frame);
    await until(() => read.length === 3);

    app.feed.readAfter = 1500;
    await frameByFrame(() => app.append(even(1)));
    outside.focus();
    await sleep(1600);
    expect(read).to.have.lengthOf(3);
    app.feed.readWhen = null;
    await until(() => read.length === 4);
  });

  it('stop without the attribute, and warn of a bad one', async () => {
    const app = await openPlain({ rows: even(1) });
    const read = record(app);
    await until(() => read.length);
    const warnings = await warningsOf(() => app.feed.setAttribute('read-after', 'soon'));
    expect(warnings.join()).to.include('read-after is "soon"');
    const { observe } = IntersectionObserver.prototype;
    let observed = 0;
    IntersectionObserver.prototype.observe = function (target) {
      observed++;
      observe.call(this, target);
    };
    app.append(even(2));
    await paints(5).finally(() => (IntersectionObserver.prototype.observe = observe));
    expect([read.length, observed, app.feed.readAfter]).to.eql([1, 0, undefined]);
  });
});
