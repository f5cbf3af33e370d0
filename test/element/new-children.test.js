// What frameworks do with a child as they mount it: measure it, focus it, scroll to it.
import { expect } from '@open-wc/testing';
import { App, message, messages, open } from '../support/app.js';
import {
  expectAtEnd,
  expectPixels,
  expectStill,
  frameByFrame,
  rest,
  until,
} from '../support/checks.js';
import { nextPaint, paints } from '../support/paint.js';

let serial = 0;
const markup = () =>
  `<div data-key="new${serial++}" style="height: 70px"><input style="display: block"></div>`;
const create = () => document.createRange().createContextualFragment(markup()).firstChild;
const createMany = (count) => Array.from({ length: count }, create);
const heights = (children) => [children].flat().map((child) => child.offsetHeight);

/** The feed is told of a scroll to a child. Of one to an element inside, it sees only the offset. */
const TARGETS = {
  'a child': (child) => child,
  'an element in a child': (child) => child.firstElementChild,
};

describe('A new child has a box', () => {
  const routes = {
    append: (feed, child) => feed.append(child),
    appendChild: (feed, child) => feed.appendChild(child),
    prepend: (feed, child) => feed.prepend(child),
    insertBefore: (feed, child) => feed.insertBefore(child, feed.children[105]),
    replaceChild: (feed, child) => feed.replaceChild(child, feed.children[10]),
    insertAdjacentElement: (feed, child) => feed.insertAdjacentElement('beforeend', child),
  };

  it('as soon as a method of the host has inserted it, and moves nothing', async () => {
    const app = await open();
    const key = await app.readAt(100, 10);
    for (const [name, insert] of Object.entries(routes)) {
      await expectStill(app, key, () => {
        const child = create();
        insert(app.feed, child);
        expect(heights(child), name).to.eql([70]);
        expectPixels(app.top(key), -10);
      });
    }
    expect(app.rendered().length).to.be.below(40);
  });

  it('when it is given as markup, or replaces the rest', async () => {
    const { feed } = await open();
    feed.insertAdjacentHTML('afterbegin', markup());
    expect(heights(feed.firstElementChild)).to.eql([70]);
    feed.innerHTML = markup() + markup();
    expect(heights([...feed.children])).to.eql([70, 70]);
    feed.replaceChildren(...createMany(200));
    expectPixels(heights([...feed.children]), 70);
  });

  it('a microtask later by any other route, and at once before a loop’s marker', async () => {
    const app = await open();
    const [first, second] = createMany(2);
    app.feed.children[5].after(first);
    await Promise.resolve();
    app.feed.appendChild(new Text()).before(second);
    expect(heights([first, second])).to.eql([70, 70]);
  });

  it('when the host connects with it, in the host’s own layout', async () => {
    const rows = messages(200, { height: 30, style: 'align-self: end' });
    const app = new App({ rows, style: 'display: flex; flex-direction: column' });
    expectPixels(heights([...app.feed.children]), 30);
    expect(app.feed.firstElementChild.offsetWidth).to.be.below(100);
    await expectAtEnd(app, () => {});
    expect(app.rendered().length).to.be.below(50);
  });

  it('in a large update, if it is near where the view will be', async () => {
    const rows = messages(3000, { height: 30 });
    const atEnd = new App({ rows });
    const atKey = new App({ rows, attributes: { 'initial-key': rows[1000].key } });
    expectPixels(heights([...atEnd.feed.children].slice(-150)), 30);
    expectPixels(heights([...atKey.feed.children].slice(950, 1050)), 30);
    await paints(2);
    expect(atEnd.feed.following).to.be.true;
    const added = createMany(1000);
    for (const child of added) atEnd.feed.append(child);
    expectPixels(heights(added.slice(-200)), 70);
    expect(atEnd.rendered().length).to.be.below(500);
  });

  it('in its place among the rows in view, also when it has been moved', async () => {
    const app = await open();
    await app.readAt(100);
    const [child, moved, next] = [create(), app.feed.children[102], app.feed.children[105]];
    app.feed.insertBefore(child, next);
    app.feed.insertBefore(moved, next);
    const tops = () => [child, moved, next].map((row) => app.edges(row).top);
    const atOnce = tops();
    const painted = await nextPaint(tops);
    expectPixels(
      atOnce.map((top, at) => top - painted[at]),
      0,
    );
    expectPixels(atOnce[1] - atOnce[0], 70);
  });

  it('when it answers render-range', async () => {
    const measured = [];
    const answerRange = (draw) =>
      setTimeout(() => {
        draw();
        measured.push(...heights([...app.feed.children]));
      });
    const app = new App({ way: 'render-range', rows: messages(500, { height: 40 }), answerRange });
    await app.feed.scrollToItem(app.rows[100].key);
    expectPixels(measured, 40);
  });

  it('but none is left behind in a hidden feed', async () => {
    const app = await open({ frameStyle: 'display: none' });
    for (let round = 0; round < 3; round++) {
      app.append(messages(100));
      await paints(3);
    }
    expect(app.feed.shadowRoot.querySelectorAll('slot')).to.have.lengthOf(0);
  });
});

describe('A feed that connects with its children', () => {
  it('is right in its first frame, whenever in a frame that happens', async () => {
    for (let round = 0; round < 12; round++) {
      await new Promise((go) => (round % 3 ? setTimeout(go, round) : requestAnimationFrame(go)));
      const rows = messages(600);
      const key = round % 2 ? rows[300].key : undefined;
      const app = new App({ rows, attributes: key ? { 'initial-key': key } : {} });
      expectPixels(await paints(2, () => (key ? app.top(key) : app.endGap())), 0);
      app.frame.remove();
    }
  });
});

describe('Focusing a new child', () => {
  for (const [where, index] of [
    ['in view', 103],
    ['far above', 20],
    ['far below', 180],
  ]) {
    it(`${where} keeps the focus, and shows it`, async () => {
      const app = await open();
      await app.readAt(100);
      await rest(app);
      const child = create();
      app.feed.insertBefore(child, app.feed.children[index]);
      child.firstChild.focus();
      // WebKit scrolls to a focused field a moment later, and to its text rather than its border.
      await until(() => app.edges(child).bottom > 60 && app.edges(child).top < 390);
      await expectStill(
        app,
        () => child,
        () => rest(app),
        { scoredFor: 'the insertion, which may be painted only now' },
      );
      expect(document.activeElement === child.firstChild).to.be.true;
    });
  }

  it('among many at the end shows that one', async () => {
    const app = await open();
    await rest(app);
    const children = createMany(20);
    app.feed.append(...children);
    Object.assign(children[3], { tabIndex: -1 }).focus();
    await rest(app);
    expect(app.visible().map(({ key }) => key)).to.include(children[3].dataset.key);
  });

  it('with preventScroll keeps it far away', async () => {
    const app = await open();
    const child = create();
    await expectAtEnd(app, () => {
      app.feed.insertBefore(child, app.feed.children[20]);
      // Not the field, to whose caret WebKit scrolls all the same.
      Object.assign(child, { tabIndex: -1 }).focus({ preventScroll: true });
    });
    expect(document.activeElement === child).to.be.true;
  });
});

describe('scrollIntoView()', () => {
  const targets = {
    'an empty div after the messages': (app) => app.feed.appendChild(document.createElement('div')),
    'an empty footer': (app) =>
      app.feed.appendChild(Object.assign(document.createElement('div'), { slot: 'footer' })),
    'the last child': (app) => app.feed.lastElementChild,
  };
  for (const [name, find] of Object.entries(targets)) {
    for (const behavior of ['instant', 'smooth']) {
      it(`on ${name} goes to the end and follows (${behavior})`, async () => {
        const rows = messages(600).map((row, at) => (at % 9 ? row : { ...row, height: at / 2 }));
        const app = await open({ rows, style: 'display: flex; flex-direction: column' });
        let target = find(app);
        await app.readAt(100);
        await rest(app);
        const child = create();
        const isLast = !!target.dataset.key;
        app.feed.insertBefore(child, isLast ? null : target);
        if (isLast) target = child;
        target.scrollIntoView({ behavior });
        await until(() => app.feed.following);
        expectPixels(await paints(3, () => app.edges(child).bottom), 400);
      });
    }
  }

  it('on a sentinel, at its end, passes the padding too', async () => {
    const app = await open({ style: 'padding: 16px; box-sizing: border-box' });
    const sentinel = app.feed.appendChild(document.createElement('div'));
    await app.readAt(100);
    sentinel.scrollIntoView({ block: 'end' });
    await expectAtEnd(
      app,
      () => {},
      () => app.endGap() - 16,
    );
  });

  for (const behavior of ['instant', 'smooth']) {
    it(`on the first child goes to the top (${behavior})`, async () => {
      const app = await open({ rows: [...messages(300, { height: 90 }), ...messages(30)] });
      app.feed.firstElementChild.scrollIntoView({ behavior });
      await until(() => Math.abs(app.top(app.oldest)) <= 1);
      await expectStill(app, app.oldest, () => rest(app));
    });
  }

  for (const index of [100, 197]) {
    it(`on a new last child shows it with follow="off", from row ${index}`, async () => {
      const app = await open({ attributes: { follow: 'off' } });
      await app.readAt(index);
      await rest(app);
      const row = message({ height: 700 });
      app.append([row]);
      app.element(row.key).scrollIntoView();
      expectPixels(await paints(3, () => app.top(row.key)), 0);
    });
  }

  for (const scroller of ['self', 'ancestor']) {
    for (const [from, index] of Object.entries({ 'the end': undefined, 'far above': 50 })) {
      async function readingFrom(options) {
        const style = 'display: flex; flex-direction: column; gap: 8px; scroll-padding-top: 10px';
        const app = await open({ scroller, style: scroller === 'self' ? style : '', ...options });
        if (index) await app.readAt(index);
        await rest(app);
        return app;
      }

      for (const [name, heights, sought] of [
        ['a tall answer', [900], 0],
        ['a question before its tall answer', [50, 900], 0],
        ['one of many new messages', Array(20).fill(60), 4],
      ]) {
        it(`on ${name} shows its start, from ${from} (${scroller})`, async () => {
          const app = await readingFrom();
          const style = 'margin-top: 5px; scroll-margin-top: 12px';
          const rows = heights.map((height) => message({ height, style }));
          const { key } = rows[sought];
          app.append(rows);
          app.element(key).scrollIntoView();
          expectPixels(await paints(3, () => app.top(key)), scroller === 'self' ? 22 : 12);
          expect(app.feed.following).to.be.false;
        });
      }

      it(`centres a tall answer, from ${from} (${scroller})`, async () => {
        const app = await readingFrom();
        app.append([message({ height: 900 })]);
        app.element(app.newest).scrollIntoView({ block: 'center' });
        expectPixels(await paints(3, () => app.top(app.newest)), scroller === 'self' ? -245 : -250);
      });

      for (const slot of ['', 'footer']) {
        it(`on a ${slot || 'plain'} sentinel passes tall new rows, from ${from} (${scroller})`, async () => {
          const app = await readingFrom({ rows: messages(200, { height: 40 }) });
          const sentinel = app.feed.appendChild(document.createElement('div'));
          if (slot) sentinel.slot = slot;
          await rest(app);
          const children = createMany(20);
          sentinel.before(...children);
          await Promise.resolve();
          sentinel.scrollIntoView();
          const gap = !slot && scroller === 'self' ? 8 : 0;
          expectPixels(await paints(3, () => app.edges(children.at(-1)).bottom), 400 - gap);
          expect(app.feed.following).to.be.true;
        });
      }
    }
  }

  it('on a sentinel passes many new rows with follow="off"', async () => {
    const app = await open({ attributes: { follow: 'off' } });
    const sentinel = app.feed.appendChild(document.createElement('div'));
    await app.readAt(50);
    await rest(app);
    const children = createMany(40);
    for (const child of children) app.feed.insertBefore(child, sentinel);
    sentinel.scrollIntoView();
    expectPixels(await paints(3, () => app.edges(children.at(-1)).bottom), 400);
  });

  it('on a new first child goes to the top', async () => {
    const app = await open();
    await app.readAt(100);
    await rest(app);
    app.prepend(messages(30));
    app.element(app.oldest).scrollIntoView();
    expectPixels(await paints(3, () => app.top(app.oldest)), 0);
  });

  for (const [from, index] of Object.entries({ 'the end': 199, 'far above': 50 })) {
    for (const isSentinel of [false, true]) {
      it(`on ${isSentinel ? 'a sentinel' : 'the last'} of new rows stops short of a page’s footer, from ${from}`, async () => {
        const app = await open({ scroller: 'ancestor', footer: 1500 });
        const sentinel = isSentinel ? app.feed.appendChild(document.createElement('div')) : null;
        await app.feed.scrollToItem(app.rows[index].key, { block: 'end' });
        await rest(app);
        const children = createMany(3);
        await expectAtEnd(
          app,
          () => {
            for (const child of children) app.feed.insertBefore(child, sentinel);
            app.feed.lastElementChild.scrollIntoView({ block: 'end' });
          },
          () => 400 - app.edges(children[2])?.bottom,
        );
      });
    }
  }

  for (const [from, index] of Object.entries({ 'the end': 199, 'far above': 50 })) {
    it(`is matched by a scroll to a new child’s offsetTop, from ${from}`, async () => {
      const app = await open();
      await app.feed.scrollToItem(app.rows[index].key);
      await rest(app);
      app.append(messages(2, { height: 600 }));
      const key = app.beside(app.newest, -1);
      app.feed.scrollTop = app.element(key).offsetTop - 30;
      expectPixels(await paints(3, () => app.top(key)), 30);
    });
  }

  it('on a new last child glides to it, and not on into a page’s long footer', async () => {
    const app = await open({
      scroller: 'ancestor',
      footer: 3000,
      rows: messages(100, { height: 50 }),
    });
    await app.readAt(20);
    await rest(app);
    app.append(messages(1));
    app.element(app.newest).scrollIntoView({ block: 'end', behavior: 'smooth' });
    await until(() => app.top(app.newest) < 400);
    await rest(app);
    expect(app.feed.visibleKeys).to.include(app.newest);
  });

  /** The rows on the way are much taller than those that the estimate comes from. */
  async function openFarFromTallLast() {
    const short = messages(40, { height: 20 });
    const rows = [...short, ...messages(60, { height: 150 }), message({ height: 900 })];
    const app = await open({ rows, attributes: { 'initial-key': short[5].key } });
    await rest(app);
    return app;
  }

  it('on a far, tall last child glides to its start', async () => {
    const app = await openFarFromTallLast();
    app.element(app.newest).scrollIntoView({ behavior: 'smooth' });
    await until(() => Math.abs(app.top(app.newest)) <= 1);
    await expectStill(app, app.newest, () => rest(app));
  });

  it('stays at the end if a glide recoils there from a range that has shrunk', async () => {
    const rows = [...messages(100, { height: 90 }), ...messages(200, { height: 40 })];
    const app = await open({ rows, attributes: { 'initial-key': rows[5].key } });
    await rest(app);
    // A double of a busy Chromium, whose two threads both clamp the offset.
    const max = () => app.feed.scrollHeight - app.height;
    const stepTo = (offset) => () => Element.prototype.scrollTo.call(app.feed, 0, offset());
    const before = max();
    await frameByFrame([() => 2000, () => before * 0.8, max].map(stepTo));
    expect(max()).to.be.below(before - 100);
    await expectAtEnd(app, () =>
      frameByFrame(
        stepTo(() => max() - 30),
        () => {},
      ),
    );
    expect(app.feed.following).to.be.true;
  });

  for (const [name, find] of Object.entries(TARGETS)) {
    it(`on ${name}, on mount, opens the feed there`, async () => {
      const app = new App({ rows: messages(150) });
      const { key } = app.rows[60];
      find(app.element(key)).scrollIntoView();
      expectPixels(await paints(3, () => app.top(key)), 0);
    });
  }
});

for (const scroller of ['self', 'ancestor']) {
  describe(`As another conversation takes the place of the rows (${scroller})`, () => {
    const swaps = {
      'old rows first': (feed, old, next, sentinel) => {
        for (const child of old) feed.removeChild(child);
        for (const child of next) feed.insertBefore(child, sentinel);
      },
      'new rows first': (feed, old, next) => {
        feed.prepend(...next);
        for (const child of old) feed.removeChild(child);
      },
    };

    /** For a reader at each of several places, since the new rows get their boxes from there. */
    function afterSwap(title, act, check) {
      for (const [order, swap] of Object.entries(swaps)) {
        it(`${title} (${order})`, async () => {
          for (const index of [0, 100, 199]) {
            const app = await open({ scroller });
            const old = [...app.feed.children];
            const sentinel = app.feed.appendChild(document.createElement('div'));
            await app.feed.scrollToItem(app.rows[index].key);
            await rest(app);
            const next = createMany(190);
            swap(app.feed, old, next, sentinel);
            act(next, sentinel);
            await check(app, next);
            app.frame.remove();
          }
        });
      }
    }

    const isAtEnd = (app, next) =>
      expectAtEnd(
        app,
        () => rest(app),
        () => 400 - app.edges(next.at(-1))?.bottom,
      );
    afterSwap(
      'a scroll to the last child goes to the end',
      (next) => next.at(-1).scrollIntoView(),
      isAtEnd,
    );
    afterSwap(
      'a scroll to an element in the last child goes to the end',
      (next) => next.at(-1).firstElementChild.scrollIntoView(),
      isAtEnd,
    );
    afterSwap(
      'a scroll to a sentinel goes to the end',
      (_, sentinel) => sentinel.scrollIntoView(),
      isAtEnd,
    );
    for (const [name, find] of Object.entries(TARGETS)) {
      afterSwap(
        `a scroll to ${name} that is unread opens there`,
        (next) => find(next[40]).scrollIntoView(),
        async (app, next) => expectPixels(await paints(3, () => app.edges(next[40])?.top), 0),
      );
    }
  });
}
