import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { ChatScroller } from '../../src/element.ts';
import { App, inEveryMode, message, messages, open } from '../support/app.js';
import {
  expectAtEnd,
  expectPixels,
  expectStill,
  frameByFrame,
  times,
  until,
} from '../support/checks.js';
import { nextPaint, paints } from '../support/paint.js';

inEveryMode('Unusual rows and boxes', (openApp) => {
  const cases = {
    margins: { odd: { style: 'margin: 9px 0 14px' } },
    hidden: { odd: { hidden: true }, style: '--chat-scroller-gap: 5px', gap: 5 },
    'display: inline': { odd: { style: 'display: inline', body: html`Some text` } },
    'display: contents': { odd: { style: 'display: contents' } },
    padding: { style: 'padding: 17px 8px; border: 3px solid', inset: 17 },
    rtl: { frameStyle: 'direction: rtl' },
  };
  for (const [name, { odd, inset = 0, gap, ...options }] of Object.entries(cases)) {
    it(`${name}: follow, jump, scroll and hold still`, async () => {
      // Every other row is the unusual one, and the ends are plain, so that they can be measured.
      const page = (count) => messages(count).map((row, at) => (at % 2 ? { ...row, ...odd } : row));
      const app = await openApp({ rows: page(201), ...options });
      await expectAtEnd(
        app,
        () => frameByFrame(times(3, () => app.addNewer(page(5)))),
        () => app.endGap() - inset,
      );
      const { key } = app.rows.find(
        (row, at) =>
          at > 100 && !row.style && !row.hidden && app.rows[at + 1].hidden === odd?.hidden,
      );
      await app.feed.scrollToItem(key);
      app.feed.scrollTop += 5;
      expectPixels(await nextPaint(() => app.top(key)), -5);
      await expectStill(app, key, () => frameByFrame(times(3, () => app.prepend(page(11)))));
      if (gap) expectPixels(app.top(app.beside(key, 2)) - app.bottom(key), gap);
      expect(app.feed.scrollWidth).to.equal(app.feed.clientWidth);
    });
  }

  it('covers the view across a thousand hidden rows', async () => {
    const app = await openApp({
      rows: [...messages(4), ...messages(1000, { hidden: true }), ...messages(4)],
    });
    const asked = app.on('render-range');
    await until(() => app.blank() <= 1);
    expectPixels(app.endGap(), 0);
    expect(asked.length, 'ranges asked for').to.be.below(15);
  });

  for (const position of ['absolute', 'fixed']) {
    it(`draws a ${position} menu above its neighbours, in the right place`, async () => {
      const place = position === 'fixed' ? 'top: 150px; left: 60px' : 'top: 100%; left: 0';
      const body = html`Row
        <menu
          .style=${`position: ${position}; ${place}; z-index: 1; margin: 0; padding: 0; width: 90px; height: 120px`}
        ></menu>`;
      const owner = message({ body, style: 'position: relative' });
      const app = await openApp({
        rows: messages(200, { style: 'position: relative' }).with(100, owner),
      });
      await app.readAt(99);
      const menu = app.feed.querySelector('menu');
      const { top, left } = menu.getBoundingClientRect();
      expectPixels(
        top,
        position === 'fixed' ? 150 : app.element(owner.key).getBoundingClientRect().bottom,
      );
      expect(document.elementFromPoint(left + 40, top + 100)?.localName).to.equal('menu');
    });
  }
});

describe('An ordinary page', () => {
  it('can scroll to a dropdown that hangs below the last row', async () => {
    const body = html`<menu style="position: absolute; margin: 0; width: 9px; height: 150px"></menu>
      Row`;
    const app = await open({ rows: [...messages(50), message({ body })] });
    app.feed.scrollTop += 500;
    expectPixels(await paints(20, () => app.edges(app.feed.querySelector('menu')).bottom), 400);
  });

  for (const isLate of [false, true]) {
    it(`has a row’s fixed menu above its other content, ${isLate ? 'added later' : 'from the start'}`, async () => {
      const menu = document.createElement('menu');
      menu.style.cssText =
        'position: fixed; z-index: 9; inset: 400px auto auto 0; width: 90px; height: 90px';
      const app = await open({
        rows: messages(200).with(100, message({ body: html`Row ${isLate ? '' : menu}` })),
      });
      app.frame.insertAdjacentHTML(
        'beforeend',
        '<div style="position: relative; z-index: 1; height: 99px"></div>',
      );
      await app.readAt(99);
      if (isLate) app.element(app.rows[100].key).append(menu);
      expect(await paints(2, () => document.elementFromPoint(60, 460).localName)).to.eql([
        'menu',
        'menu',
      ]);
    });
  }

  it('may set properties before the tag is defined, or just after it connects', async () => {
    const { frame } = await open({ rows: [] });
    const early = frame.appendChild(document.createElement('late-scroller'));
    Object.assign(early, {
      items: ['a', 'b'],
      renderItem: String,
      hasOlder: true,
      labels: { jump: 'Neu' },
    });
    const asked = [];
    early.addEventListener('load-older', ({ detail }) => asked.push(detail.key));
    ChatScroller.define('late-scroller');
    early.newestFirst = true;
    await paints(2);
    expect([early.visibleKeys, asked, early.labels.jump]).to.eql([['a', 'b'], ['b'], 'Neu']);
  });

  it('finds no attributes on the host but its own, and may morph them', async () => {
    const app = await open({ attributes: { 'has-older': '' } });
    const key = await app.readAt(100, 10);
    expect(app.feed.getAttributeNames().sort()).to.eql(['has-older', 'style']);
    app.feed.focus();
    await expectStill(app, key, () => {
      for (const name of ['tabindex', 'has-older']) app.feed.removeAttribute(name);
      app.feed.setAttribute('class', 'morphed');
    });
    app.feed.focus();
    expect([document.activeElement === app.feed, app.feed.hasOlder]).to.eql([true, false]);
  });

  it('may resize rows and the box from every listener', async () => {
    const app = await open({ attributes: { 'has-older': '' } });
    let height = 400;
    const meddle = () => {
      app.grow(app.middle, 3);
      app.feed.style.height = `${(height -= 1)}px`;
    };
    for (const type of ['visible-change', 'follow-change', 'load-older']) app.on(type, meddle);
    const grow = () =>
      (app.element(app.newest).firstElementChild.style.height = `${height++ - 300}px`);
    await expectAtEnd(app, () =>
      frameByFrame(times(5, () => app.append(messages(1))).flatMap((add) => [add, grow])),
    );
    expect(height).to.not.equal(405);
  });

  it("may create and change one feed from another's listener", async () => {
    const [first, second] = [await open({ attributes: { 'has-older': '' } }), await open()];
    let third;
    first.on('load-older', () => {
      second.append(messages(3));
      first.frame.remove();
      third = new App();
    });
    first.feed.scrollToOldest();
    expectPixels((await paints(3, () => [second.endGap(), third.endGap()])).flat(), 0);
  });

  for (const wasConnected of [true, false]) {
    it(`may move the feed into an iframe ${wasConnected ? 'and back' : 'before it first connects'}`, async () => {
      const holder = await open({ rows: [] });
      const iframe = Object.assign(document.createElement('iframe'), {
        width: 500,
        height: 500,
        srcdoc: '<!doctype html>',
      });
      await new Promise((resolve) =>
        holder.frame.replaceChildren(Object.assign(iframe, { onload: resolve })),
      );
      const { contentWindow: inner, contentDocument } = iframe;
      const app = new App({ parent: wasConnected ? document.body : contentDocument.body });
      const { key } = app.rows[100];
      await app.feed.scrollToItem(key, { offset: -10 });
      contentDocument.body.append(app.frame);
      app.prepend(messages(20));
      expectPixels(await paints(3, () => app.top(key), inner), -10);
      app.feed.scrollTop -= 30;
      expectPixels(await paints(2, () => app.top(key), inner), 20);
      document.body.append(app.frame);
      expectPixels(await paints(3, () => app.top(key)), 20);
    });
  }

  it('may have a strict content security policy, and load the script twice', async () => {
    const holder = await open({ rows: [] });
    const iframe = Object.assign(document.createElement('iframe'), {
      height: 500,
      src: '/test/support/strict-page.html',
    });
    await new Promise((resolve) =>
      holder.frame.replaceChildren(Object.assign(iframe, { onload: resolve })),
    );
    const { contentWindow: inner, contentDocument } = iframe;
    const feed = contentDocument.querySelector('chat-scroller');
    Object.assign(feed, {
      items: Array.from({ length: 500 }, (_, at) => at),
      renderItem: String,
      hasOlder: true,
    });
    await feed.scrollToItem(250);
    await paints(3, undefined, inner);
    expect([feed.visibleKeys[0], feed.clientHeight, [...inner.problems]]).to.eql(['250', 400, []]);
  });
});
