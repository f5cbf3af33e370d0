import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { message, messages, open } from '../support/app.js';
import {
  deferred,
  during,
  expectAtEnd,
  expectPixels,
  frameByFrame,
  rest,
  times,
  until,
} from '../support/checks.js';
import { click, press, wheel } from '../support/input.js';
import { nextPaint, paints } from '../support/paint.js';

const STATUS_SLOTS = [
  'loading',
  'error',
  'empty',
  ...['older', 'newer'].flatMap((edge) => [`${edge}-loading`, `${edge}-error`, `${edge}-end`]),
];
const slotted = STATUS_SLOTS.map((name) => `<p slot="${name}"><b data-retry>${name}</b></p>`).join(
  '',
);
const showing = ({ feed }) =>
  STATUS_SLOTS.filter((name) => feed.querySelector(`[slot="${name}"]`).checkVisibility());
const states = ({ feed }) =>
  ['following', 'loading', 'empty'].filter((name) => feed.matches(`:state(${name})`));

for (const newestFirst of [false, true]) {
  describe(`Status slots${newestFirst ? ', newest first' : ''}`, () => {
    it('let a tall header scroll from end to end in an empty feed', async () => {
      const app = await open({
        rows: [],
        slotted: '<div slot="header" style="height: 1500px"></div>',
      });
      const max = app.feed.scrollHeight - app.height;
      expect(max).to.be.above(1000);
      for (const top of [500, 0, max, 300]) {
        app.feed.scrollTop = top;
        expectPixels(await paints(3, () => app.feed.scrollTop), top);
      }
    });

    it('go from loading through an error and a retry to empty', async () => {
      const app = await open({ newestFirst, rows: [], slotted, attributes: { 'has-older': '' } });
      let answer;
      app.on('load-older', (event) => event.waitUntil((answer = deferred()).promise));
      await nextPaint();
      expect([showing(app), states(app)]).to.eql([['loading'], ['following', 'loading', 'empty']]);
      const { top, bottom } = app.edges(app.feed.querySelector('[slot=loading]'));
      expectPixels((top + bottom) / 2, 200);

      await frameByFrame(() => answer.reject(new Error('Offline')));
      expect([showing(app), states(app)]).to.eql([['error'], ['following', 'empty']]);
      await click(app.feed.querySelector('[slot=error] b'));
      await until(() => app.feed.olderState === 'loading');
      app.feed.hasOlder = false;
      await frameByFrame(answer.resolve);
      expect(showing(app)).to.eql(['empty']);
    });

    it('show each edge on its own side', async () => {
      const app = await open({
        newestFirst,
        rows: messages(2),
        slotted,
        attributes: { 'has-newer': '' },
      });
      expect(showing(app)).to.eql(['older-end', 'newer-loading']);
      app.on('load-newer', (event) => event.waitUntil(Promise.reject(new Error('Offline'))));
      await frameByFrame(
        () => (app.feed.hasOlder = true),
        () => {},
      );
      expect(showing(app)).to.eql(['older-loading', 'newer-error']);
      const topOf = (name) => app.edges(app.feed.querySelector(`[slot=${name}]`)).top;
      expect(topOf('older-loading') > topOf('newer-error')).to.equal(newestFirst);

      await frameByFrame(() => (app.feed.newestFirst = !newestFirst));
      expect(showing(app)).to.eql(['older-loading', 'newer-error']);
      expect(topOf('older-loading') > topOf('newer-error')).to.equal(!newestFirst);
    });
  });
}

describe('The built-in pieces', () => {
  it('put the header, the rows with their gap, and the footer inside the padding', async () => {
    const app = await open({
      rows: messages(100, { height: 50 }),
      slotted:
        '<div slot="footer" style="height: 20px"></div><div slot="header" style="height: 70px"></div>',
      style: 'padding: 11px 0 13px; --chat-scroller-gap: 8px',
    });
    expectPixels(app.endGap(), 20 + 13);
    app.feed.scrollTop = 0;
    await nextPaint();
    expectPixels(app.top(app.rows[1].key), 11 + 70 + 50 + 8);
    expectPixels(app.feed.scrollHeight, 11 + 70 + 100 * 58 - 8 + 20 + 13);
    await frameByFrame(() => app.feed.style.setProperty('--chat-scroller-gap', '20px'));
    expectPixels(app.top(app.rows[1].key) - app.bottom(app.rows[0].key), 20);
  });

  it('give way to a slotted child, and come back without it', async () => {
    const app = await open({ rows: [], attributes: { 'has-older': '' } });
    const spinner = app.part('loading').querySelector('[part=spinner]');
    const own = Object.assign(document.createElement('p'), { slot: 'loading' });
    await frameByFrame(() => app.feed.append(own));
    expect([spinner.checkVisibility(), own.checkVisibility()]).to.eql([false, true]);
    await frameByFrame(() => (own.slot = 'empty'));
    expect([spinner.checkVisibility(), own.checkVisibility()]).to.eql([true, false]);
  });

  it('take their words from labels, as text, and their colours from properties', async () => {
    const style = '--chat-scroller-accent: rgb(1, 2, 3)';
    const app = await open({ rows: [], attributes: { 'has-older': '' }, style });
    app.feed.labels = { error: '<b>Fehler</b>', jump: undefined };
    app.on('load-older', (event) => event.waitUntil(Promise.reject(new Error('Offline'))));
    await until(() => app.shows('error'));
    expect(app.part('error').textContent).to.include('<b>Fehler</b>').and.include('Retry');
    expect(app.part('jump').ariaLabel).to.equal('Jump to newest');
    expect(getComputedStyle(app.part('error').querySelector('[part=retry]')).color).to.equal(
      'rgb(1, 2, 3)',
    );
  });

  it('show children of one slot in their order in the page', async () => {
    const app = await open({ slotted: '<p slot="footer">Second</p>' });
    const second = app.feed.querySelector('p');
    const first = second.cloneNode(true);
    await frameByFrame(() => second.before(first));
    expect(app.edges(first).top).to.be.below(app.edges(second).top);
  });

  it('come back for a slotted child that left while the feed was out of the page', async () => {
    const app = await open({
      rows: [],
      slotted: '<p slot="loading">Wait</p>',
      attributes: { 'has-older': '' },
    });
    await frameByFrame(
      () => app.feed.remove(),
      () => app.feed.querySelector('p').remove(),
      () => app.frame.append(app.feed),
    );
    expect(app.part('loading').querySelector('[part=spinner]').checkVisibility()).to.be.true;
  });

  it("turn an edge's spinner once the reader is near it", async () => {
    const app = await open({ attributes: { 'has-older': '' } });
    const spinner = app.part('older-loading').querySelector('[part=spinner]');
    expect(spinner.getAnimations()).to.have.lengthOf(0);
    await app.feed.scrollToOldest();
    expect(spinner.getAnimations()).to.have.lengthOf(1);
  });

  it('hand the focus to the feed when the jump button goes', async () => {
    const app = await open();
    await app.readAt(180);
    app.part('jump').focus();
    await press('Enter');
    await until(() => !app.shows('jump'));
    await paints(2);
    expect([document.activeElement === app.feed, app.feed.shadowRoot.activeElement]).to.eql([
      true,
      null,
    ]);
  });

  it('keep the jump button clear of a floating composer', async () => {
    const app = await open({ style: 'padding-bottom: 20px; scroll-padding-bottom: 90px' });
    await app.readAt(50);
    expect(app.height - app.edges(app.part('jump')).bottom).to.be.within(90, 110);
    await click(app.part('jump'));
    await until(() => app.feed.following);
  });
});

describe('The box', () => {
  it('has a default height, and stretches as a flex or grid child', async () => {
    const app = await open();
    app.feed.style.height = '';
    await nextPaint();
    expect([app.height, app.feed.visibleKeys.length]).to.eql([400, app.visible().length]);
    expectPixels(app.endGap(), 0);
    const layouts = ['display: grid', 'display: flex', 'display: flex; flex-direction: column'];
    app.feed.style.flex = '1';
    for (const [at, layout] of layouts.entries()) {
      const height = [250, 640, 310][at];
      app.frame.style.cssText = `width: 420px; height: ${height}px; ${layout}`;
      expectPixels(await nextPaint(() => app.endGap()), 0);
      expect([app.height, app.feed.offsetWidth]).to.eql([height, 420]);
    }
  });

  it('keeps an offset that a script sets, and fires scroll', async () => {
    const app = await open({ rows: messages(1000, { height: 40 }) });
    const scrolls = app.on('scroll');
    app.feed.scrollTo(0, 4000);
    await frameByFrame(
      () => {},
      () => app.feed.scrollBy({ top: 20 }),
      () => {},
    );
    expectPixels(app.top(app.rows[100].key), -20);
    expect([app.feed.scrollTop, scrolls.length > 0]).to.eql([4020, true]);
  });

  it('lays out in the same frame for the width that a shrinking row frees of the scrollbar', async () => {
    const photo = message({ body: html`<div style="aspect-ratio: 2"></div>` });
    const rows = [message({ height: 100 }), photo, message({ height: 130 })];
    const app = await open({ rows, style: 'scrollbar-gutter: auto' });
    await paints(2);
    expect(app.feed.scrollHeight).to.be.above(app.height);
    const text = app.element(app.newest).firstElementChild;
    await expectAtEnd(app, () => (text.style.height = '50px'));
    expect(app.feed.scrollHeight).to.equal(app.height);
  });

  it('keeps its estimate of the range until a scroll is over, so that the thumb is steady', async () => {
    const rows = [...messages(60, { height: 30 }), ...messages(500, { height: 300 })];
    const app = await open({ rows, attributes: { 'initial-key': rows[0].key } });
    const before = app.feed.scrollHeight;
    await frameByFrame(times(12, () => (app.feed.scrollTop += 300)));
    expect(app.feed.scrollHeight).to.be.below(1.5 * before);
    await rest(app);
    expect(app.feed.scrollHeight).to.be.above(1.5 * before);
  });
});

describe(':state(scrolling)', () => {
  const isOn = (app) => app.feed.matches(':state(scrolling)');

  for (const scroller of ['self', 'ancestor']) {
    it(`outlasts the reader’s scroll, and then ends by itself (${scroller})`, async () => {
      const app = await open({ scroller });
      const { scrollTop } = app.box;
      const frames = await during(
        () => app.box.scrollTop === scrollTop || isOn(app),
        () => wheel(app.box, -120).then(() => until(() => app.box.scrollTop < scrollTop)),
      );
      expect(frames).to.not.include(false);
      await until(() => !isOn(app));
    });
  }

  it('is not set by opening, following, history or jumps, and ends with a removal', async () => {
    const app = await open({ attributes: { follow: 'smooth' } });
    const frames = await during(
      () => isOn(app),
      async () => {
        await frameByFrame(times(5, () => app.append(messages(2))));
        await app.feed.scrollToItem(app.rows[20].key, { behavior: 'smooth', duration: 100 });
        app.prepend(messages(50));
        await app.feed.scrollToNewest();
        await rest(app);
      },
    );
    expect(frames).to.not.include(true);
    app.box.scrollTop -= 50;
    await until(() => isOn(app));
    app.frame.remove();
    expect(isOn(app)).to.be.false;
  });
});
