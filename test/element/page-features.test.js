// Find, selection, print, the jump button and a pull, with the page as the scroller.
import { expect } from '@open-wc/testing';
import { messages, open, WAYS } from '../support/app.js';
import {
  deferred,
  expectAtEnd,
  expectPixels,
  expectStill,
  frameByFrame,
  rest,
  until,
} from '../support/checks.js';
import { engine } from '../support/engine.js';
import { click, pdfText, touchEnd, touchMove, touchStart } from '../support/input.js';
import { nextPaint, paints } from '../support/paint.js';
import { addStyles } from '../support/styles.js';

const onPage = (options) => open({ scroller: 'page', banner: 150, footer: 1500, ...options });
const keysOf = (rows) => rows.map(({ key }) => key);
const keysIn = (text) => text.match(/m\d+/g) ?? [];

afterEach(() => scrollTo(0, 0));

describe('A search of the page', () => {
  const pressFind = () => dispatchEvent(new KeyboardEvent('keydown', { key: 'f', ctrlKey: true }));
  const searchable = ({ feed }) =>
    [...feed.shadowRoot.querySelectorAll('slot:not([hidden])')]
      .flatMap((slot) => slot.assignedElements())
      .map((row) => row.dataset.key);

  const starts = {
    'in the feed': { banner: 150, go: (app) => app.readAt(100) },
    'far above the feed': { banner: 5000, go: () => {} },
  };
  for (const [where, { banner, go }] of Object.entries(starts)) {
    it(`is offered every child, and a far match holds still, from ${where}`, async () => {
      const app = await onPage({ rows: messages(1000), newestFirst: true, banner });
      await go(app);
      await expectStill(
        app,
        () => app.banner,
        () => frameByFrame(pressFind),
      );
      expect(searchable(app)).to.eql(keysOf(app.rows));

      const { key } = app.rows[700];
      const match = app.element(key);
      const wrapper = match.assignedSlot.closest('[hidden=until-found]');
      wrapper.dispatchEvent(new Event('beforematch', { bubbles: true }));
      match.scrollIntoView({ block: 'center' });
      expectPixels(await paints(3, () => (app.top(key) + app.bottom(key)) / 2), app.height / 2);
      expectPixels(app.blank(), 0, 'blank space');
      await expectStill(app, key, () => rest(app));
    });
  }
});

describe('A selection on the page', () => {
  const textOf = (row) =>
    document
      .createTreeWalker(row, NodeFilter.SHOW_TEXT, ({ data }) => (data.trim() ? 1 : 3))
      .nextNode();

  for (const way of WAYS) {
    it(`is kept while the reader is far down the feed, and far past it (${way})`, async () => {
      const app = await onPage({ way, rows: messages(1000), footer: 6000 });
      await app.readAt(99);
      const selected = keysOf(app.rows.slice(100, 104));
      const ends = [selected[0], selected.at(-1)];
      const [start, end] = ends.map((key) => textOf(app.element(key)));
      getSelection().setBaseAndExtent(start, 0, end, end.length);
      await app.readAt(900);
      expect(keysOf(app.rendered())).to.include.members(ends);
      scrollTo(0, app.box.scrollHeight);
      await paints(3);
      expect(keysOf(app.near())).to.include.members(ends).and.not.include(app.rows[900].key);
      await app.readAt(99);
      expect(keysIn(String(getSelection()))).to.eql(selected);
    });
  }
});

// WebKit's driver cannot print.
(engine === 'webkit' ? describe.skip : describe)('The PDF of the page', () => {
  async function openLabelled(options) {
    const app = await onPage({ footer: 300, ...options });
    app.banner.textContent = 'Banner';
    app.footer.textContent = 'Footer';
    // A PDF has its text in the order of painting, and the feed is positioned.
    app.footer.style.position = 'relative';
    return app;
  }
  const printedWords = async () => (await pdfText()).match(/m\d+|Banner|Footer/g);

  it('has the banner, every child and the footer, and the place comes back', async () => {
    const app = await openLabelled();
    const key = await app.readAt(100, 10);
    expect(await printedWords()).to.eql(['Banner', ...keysOf(app.rows), 'Footer']);
    expectPixels(await paints(3, () => app.top(key)), -10);
    expect(app.rendered().length).to.be.below(80);
  });

  it('has the rendered rows of items, and following goes on', async () => {
    const app = await openLabelled({ way: 'renderItem', footer: 600 });
    const rendered = keysOf(app.rendered());
    expect(await printedWords()).to.eql(['Banner', ...rendered, 'Footer']);
    await expectAtEnd(app, () => app.append(messages(3)));
  });
});

describe('The jump button on the page', () => {
  for (const newestFirst of [false, true]) {
    it(`stays in view clear of the scroll-padding, and goes to the newest ${newestFirst ? 'post' : 'message'}`, async () => {
      addStyles('html { scroll-padding-block: 80px }');
      const app = await onPage({ newestFirst });
      const inset = ({ top, bottom }) => (newestFirst ? top : app.height - bottom);
      expect(app.shows('jump')).to.be.false;
      await app.readAt(100);
      await frameByFrame(
        () => app.addNewer(messages(3)),
        () => scrollBy(0, 200),
      );
      expectPixels(inset(app.edges(app.part('jump'))), 80 + 12);
      expect(app.part('unseen-count').textContent).to.equal('3');
      await click(app.part('jump'));
      await until(() => app.feed.following);
      await rest(app);
      expectPixels(app.endGap(), 80);
      expect([app.shows('jump'), app.feed.unseenCount]).to.eql([false, 0]);
    });
  }
});

// Only Chromium's driver can send touches.
(engine === 'chromium' ? describe : describe.skip)('A pull on the page', () => {
  const openFeed = () => onPage({ newestFirst: true, attributes: { refreshable: '' } });

  /** Drags a finger from `y`, and resolves to what the feed made of it. */
  async function drag(app, y, distance) {
    const asked = app.on('refresh', (event) => event.waitUntil(deferred().promise));
    const prevented = new Set();
    app.frame.addEventListener('touchmove', (event) => prevented.add(event.defaultPrevented));
    await touchStart({ x: 200, y });
    for (const share of [0.25, 0.5, 1, 1]) {
      await touchMove({ x: 200, y: y + share * distance });
      await nextPaint();
    }
    await touchEnd();
    await rest(app);
    return { refreshes: asked.length, spins: app.shows('refresh'), prevented: [...prevented] };
  }
  const BROWSERS_OWN = { refreshes: 0, spins: false, prevented: [false] };

  it('is the feed’s while the page is at its top, with the indicator over the feed', async () => {
    const app = await openFeed();
    expect(await drag(app, 300, 160)).to.eql({ refreshes: 1, spins: true, prevented: [true] });
    expect(scrollY).to.equal(0);
    expect(app.edges(app.part('refresh')).top - app.top(app.newest)).to.be.within(0, 50);
  });

  it('is the browser’s if it starts on the banner', async () => {
    expect(await drag(await openFeed(), 60, 160)).to.eql(BROWSERS_OWN);
  });

  for (const [where, offset] of Object.entries({ 'the banner': 100, 'the feed': 3000 })) {
    it(`is a plain scroll once the page has scrolled into ${where}`, async () => {
      const app = await openFeed();
      scrollTo(0, offset);
      await rest(app);
      const { key, top } = app.visible()[0];
      expect(await drag(app, 300, 240)).to.eql(BROWSERS_OWN);
      expect(app.top(key) - top).to.be.at.least(Math.min(offset, 200));
    });
  }

  it('upward from the top is a plain scroll', async () => {
    const app = await openFeed();
    expect(await drag(app, 500, -160)).to.eql(BROWSERS_OWN);
    expect(scrollY).to.be.above(100);
  });
});
