import { expect } from '@open-wc/testing';
import { messages } from '../support/app.js';
import { expectPixels, until } from '../support/checks.js';
import { addCompanion, inEveryPairing, openWithText, partOf } from '../support/companions.js';
import { click, mouseMove, press } from '../support/input.js';
import { nextPaint, paints } from '../support/paint.js';

const BESIDE = { frameStyle: 'display: flex', style: 'flex: 1' };

const marksOf = (rows, every) =>
  rows.flatMap(({ key }, at) => (at % every === 5 ? { key, label: `Turn ${at}` } : []));
const ticksOf = (rail) => [...rail.shadowRoot.querySelectorAll('[part~="tick"]')];
const labelOf = (rail) => (partOf(rail, 'label').hidden ? '' : partOf(rail, 'label').textContent);

function isInside(tick, rail) {
  const [inner, outer] = [tick, rail].map((each) => each.getBoundingClientRect());
  return inner.top >= outer.top - 1 && inner.bottom <= outer.bottom + 1;
}

afterEach(() => mouseMove({ x: 700, y: 5 }));

inEveryPairing('the rail', (open, { newestFirst }) => {
  it('is at the newest mark while following, and else at the last one above', async () => {
    const app = await open({ ...BESIDE, rows: messages(300) });
    const marks = marksOf(app.rows, 30);
    const rail = addCompanion(app, 'rail', { marks });
    const told = [];
    rail.addEventListener('current-change', ({ detail }) => told.push(detail.key));
    await nextPaint();
    expect(rail.current).to.equal(marks.at(newestFirst ? 0 : -1).key);
    for (const [row, mark] of [
      [65, 2],
      [94, 2],
      [64, 1],
      [95, 3],
      [2, -1],
    ]) {
      await app.readAt(row, 2);
      expect(rail.current, `at row ${row}`).to.equal(marks[mark]?.key);
      expect(partOf(rail, 'current')?.getAttribute('aria-label')).to.equal(marks[mark]?.label);
    }
    expect(told.slice(1)).to.eql([2, 1, 3, -1].map((at) => marks[at]?.key));
  });

  it('steps to the mark after or before the reader’s place', async () => {
    const app = await open({ ...BESIDE, rows: messages(300) });
    const marks = marksOf(app.rows, 30);
    const rail = addCompanion(app, 'rail', { marks });
    const expectStep = async (method, at) => {
      expect(await rail[method](), `${method} to ${at}`).to.be.true;
      expectPixels(app.top(marks[at].key), 0, `${method} to ${at}`);
    };
    expect(await rail[newestFirst ? 'previous' : 'next'](), 'past the newest').to.be.false;
    await (newestFirst ? expectStep('next', 0) : expectStep('previous', 9));
    await app.readAt(70);
    await expectStep('previous', 2);
    await expectStep('previous', 1);
    await expectStep('next', 2);
    const overtaken = rail.next();
    await expectStep('next', 4);
    expect(await overtaken).to.be.false;
    await app.readAt(65, 10);
    await expectStep('previous', 2);
    rail.previous();
    await expectStep('previous', 0);
    expect(await rail.previous(), 'past the first').to.be.false;
  });

  it('jumps to a mark that is not loaded, and knows the unloaded mark above', async () => {
    const all = messages(1000);
    const app = await open({ ...BESIDE, rows: all.slice(newestFirst ? 0 : 900).slice(0, 100) });
    const marks = marksOf(all, 100);
    const rail = addCompanion(app, 'rail', { marks });
    app.on('load-around', () => {
      app.set(all.slice(450, 550));
      app.feed.hasOlder = app.feed.hasNewer = true;
    });
    await nextPaint();
    await click(ticksOf(rail)[5]);
    await until(() => rail.current === marks[5].key);
    expectPixels(app.top(marks[5].key), 0);
    await app.readAt(20);
    expect(rail.current).to.equal(marks[4].key);
  });
});

describe('the rail', () => {
  it('takes its marks from the children, as they change', async () => {
    const app = await openWithText({ ...BESIDE, rows: messages(100) });
    const rail = addCompanion(app, 'rail');
    const labels = () => ticksOf(rail).map((tick) => tick.getAttribute('aria-label'));
    const [one, two] = [10, 50].map((at) => app.element(app.rows[at].key));
    one.dataset.mark = '<b>One</b>';
    await nextPaint();
    two.dataset.mark = 'Two';
    await nextPaint();
    expect(labels()).to.eql(['<b>One</b>', 'Two']);
    const keyless = Object.assign(document.createElement('p'), { textContent: 'Three' });
    keyless.dataset.mark = 'Three';
    two.before(keyless);
    one.remove();
    await nextPaint();
    expect(labels()).to.eql(['Three', 'Two']);
    await click(ticksOf(rail)[0]);
    await until(() => rail.current === app.feed.keyOf(keyless));
  });

  it('steps to marks that are not loaded', async () => {
    const all = messages(1000);
    const app = await openWithText({ rows: all.slice(920), attributes: { 'has-older': '' } });
    const marks = marksOf(all, 100);
    const rail = addCompanion(app, 'rail', { marks });
    app.on('load-around', ({ detail }) => {
      const at = all.findIndex(({ key }) => key === detail.key);
      app.set(all.slice(at - 20, at + 40));
      app.feed.hasNewer = true;
    });
    for (const [method, at] of [
      ['previous', 9],
      ['previous', 8],
      ['next', 9],
    ]) {
      expect(await rail[method]()).to.be.true;
      expectPixels(app.top(marks[at].key), 0);
    }
  });

  for (const kind of [undefined, 'separator', 'sticky']) {
    it(`steps back from the end past marks in view, under a padding (${kind ?? 'message'})`, async () => {
      const rows = messages(100).map((row, at) => (at % 4 ? row : { ...row, kind }));
      const app = await openWithText({ rows, style: 'scroll-padding-top: 30px' });
      const marks = rows.filter((_, at) => at % 4 === 0);
      const rail = addCompanion(app, 'rail', { marks });
      const top = app.indexOf(app.feed.visibleKeys[0]);
      for (const steps of [0, 1, 2]) {
        expect(await rail.previous()).to.be.true;
        expectPixels(app.top(marks[Math.floor(top / 4) - steps].key), 30);
      }
    });
  }

  it('goes by numeric keys where no mark is loaded', async () => {
    const rows = messages(100).map((row, at) => ({ ...row, key: String(450 + at) }));
    const app = await openWithText({ rows, attributes: { 'has-older': '', 'has-newer': '' } });
    const marks = [1, 400, 800].map((key) => ({ key, label: `Turn ${key}` }));
    const rail = addCompanion(app, 'rail', { marks });
    await nextPaint();
    expect(rail.current).to.equal('400');
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`shows a label on hover, over the feed (${dir})`, async () => {
      const app = await openWithText({ ...BESIDE, rows: messages(100) });
      const rail = addCompanion(app, 'rail', { marks: marksOf(app.rows, 20) });
      app.frame.dir = dir;
      await nextPaint();
      await mouseMove(ticksOf(rail)[1]);
      await until(() => labelOf(rail) === 'Turn 25');
      const [label, feed, tick] = [partOf(rail, 'label'), app.feed, ticksOf(rail)[1]].map((each) =>
        each.getBoundingClientRect(),
      );
      expect(label.left).to.be.within(feed.left - 1, feed.right - label.width + 1);
      expectPixels(label.top + label.height / 2, tick.top + tick.height / 2);
      await mouseMove(app.feed);
      await until(() => labelOf(rail) === '');
    });
  }

  it('is one tab stop, whose keys reach any of 5,000 marks with few rendered', async () => {
    const app = await openWithText({ ...BESIDE, way: 'renderItem', rows: messages(50_000) });
    const marks = marksOf(app.rows, 10);
    const rail = addCompanion(app, 'rail', { marks });
    const before = document.createElement('input');
    before.style.width = '10px';
    app.frame.prepend(before);
    await paints(2);
    expect(isInside(partOf(rail, 'current'), rail), 'the current tick shows').to.be.true;
    before.focus();
    const steps = { Tab: 4999, ArrowUp: 4998, Home: 0, PageDown: 250, ArrowDown: 251 };
    for (const [key, at] of Object.entries(steps)) {
      await press(key);
      await until(() => labelOf(rail) === marks[at].label, key);
      expect(isInside(rail.shadowRoot.activeElement, rail), key).to.be.true;
      expect(ticksOf(rail).length).to.be.at.most(301);
    }
    await press('Enter');
    await until(() => rail.current === marks[251].key);
    await press('Escape');
    await until(() => labelOf(rail) === '');
    await press('Tab');
    expect(document.activeElement === app.feed, 'the focus is on the feed').to.be.true;
  });

  it('refuses marks that are not a list of keys and labels', async () => {
    const app = await openWithText();
    const rail = addCompanion(app, 'rail', { marks: [{ key: 1, label: 'One' }] });
    for (const marks of ['one', [null], [{ label: 'One' }]]) {
      expect(() => (rail.marks = marks)).to.throw(TypeError, 'marks must be an array');
    }
    expect(rail.marks).to.eql([{ key: '1', label: 'One' }]);
  });
});
