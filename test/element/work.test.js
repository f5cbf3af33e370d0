// Counts of work and of what is left behind. Times are the benchmark's business.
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
  sleep,
  times,
} from '../support/checks.js';
import { wheel } from '../support/input.js';
import { nextPaint, paints } from '../support/paint.js';

/** Calls `onCall(self, args)` for each use of the named methods and getters during `act`. */
async function spyOn(owner, names, onCall, act) {
  const originals = names.map((name) => [name, Object.getOwnPropertyDescriptor(owner, name)]);
  for (const [name, original] of originals) {
    const kind = original.get ? 'get' : 'value';
    const spy = function (...args) {
      onCall(name, this, args);
      return original[kind].apply(this, args);
    };
    Object.defineProperty(owner, name, { ...original, [kind]: spy });
  }
  try {
    await act();
  } finally {
    for (const [name, original] of originals) Object.defineProperty(owner, name, original);
  }
}

inEveryMode('Only rows near the view have boxes', (openApp) => {
  it('as far as overscan says', async () => {
    const app = await openApp({ rows: messages(2000, { height: 50 }) });
    await app.readAt(1000, 25);
    expect(app.rendered().length).to.be.below(45);
    for (const overscan of [0, 1000, 100]) {
      await frameByFrame(() => (app.feed.overscan = overscan));
      expectPixels(app.near()[0].top, -overscan - 25);
      expectPixels(app.near().at(-1).bottom, 400 + overscan + 25);
    }
  });
});

for (const way of ['children', 'renderItem']) {
  describe(`A view that leaps in every frame (${way})`, () => {
    it('renders only what it shows, and has its overscan once it stops', async () => {
      const app = await open({ way, rows: messages(2000, { height: 50 }) });
      await app.readAt(1500);
      // Between leaps made from tasks, a busy browser may draw a frame with none.
      const leap = (count) => {
        app.feed.scrollTop -= 3010;
        if (count > 1) requestAnimationFrame(() => leap(count - 1));
      };
      requestAnimationFrame(() => leap(3));
      const frames = await paints(3, () => ({ rows: app.near().length, blank: app.blank() }));
      expectPixels(
        frames.map(({ blank }) => blank),
        0,
      );
      expect(frames[2].rows).to.be.at.most(400 / 50 + 1);
      await expectStill(app, app.middle, nextPaint);
      expect(app.near()[0].top).to.be.at.most(-200);
      expect(app.near().at(-1).bottom).to.be.at.least(600);
    });
  });
}

describe('A steady wheel', () => {
  it('renders rows in few of its frames', async () => {
    const app = await open({ way: 'renderItem', rows: messages(2000, { height: 50 }) });
    await app.readAt(1500);
    await rest(app);
    const start = app.feed.scrollTop;
    let batches = 0;
    const observer = new MutationObserver(() => batches++);
    observer.observe(app.feed, { childList: true });
    // On a busy machine the real ticks come so far apart that the gesture would end between them.
    const keepGesture = () => app.feed.dispatchEvent(new WheelEvent('wheel', { deltaY: -60 }));
    await during(keepGesture, async () => {
      for (let tick = 0; tick < 30; tick++) {
        await wheel(app.feed, -60);
        await nextPaint();
      }
    });
    observer.disconnect();
    expect(start - app.feed.scrollTop).to.be.above(1200);
    expect(batches).to.be.within(1, 3);
  });
});

describe('A token for a row of render-range', () => {
  it('is asked for at once, so that an answer in a later task is in the next frame', async () => {
    const app = await open({ way: 'render-range' });
    const asked = app.on('render-range');
    await rest(app);
    asked.length = 0;
    app.grow(app.newest, 30);
    await Promise.resolve();
    expect(asked.at(-1).items.at(-1)).to.equal(app.rows.at(-1));
    await expectAtEnd(app, nextPaint);
    expect(asked).to.have.lengthOf(1);
  });
});

describe('Late answers to render-range', () => {
  it('keep their slots while they stand in for rows that leap', async () => {
    let delay = queueMicrotask;
    const answerRange = (draw) => delay(draw);
    const app = await open({ way: 'render-range', rows: messages(2000), answerRange });
    await app.readAt(1500);
    const slotsOf = () => [...app.feed.children].map((child) => child.assignedSlot);
    const before = slotsOf();
    delay = () => {};
    await frameByFrame(times(3, () => (app.feed.scrollTop -= 3000)));
    expectPixels(app.blank(), 0);
    expect(slotsOf().every((slot, at) => slot === before[at])).to.be.true;
  });
});

describe('A fast scroll up through tall rows', () => {
  it('searches them for a line to hold in few of its frames', async () => {
    const body = Array.from({ length: 50 }, (_, line) => html`<div>Line ${line}</div>`);
    const app = await open({ rows: messages(50, { body }) });
    await app.readAt(40);
    let searches = 0;
    await spyOn(
      Node.prototype,
      ['childNodes'],
      (name, node) => node.parentNode === app.feed && searches++,
      () => frameByFrame(times(30, () => (app.feed.scrollTop -= 100))),
    );
    expect(searches).to.be.within(1, 10);
  });
});

describe('A code block that overflows its row sideways', () => {
  it('costs a handful of reads in a scroll frame', async () => {
    const token = html`<span>token </span>`;
    const line = (length) => html`${Array(length).fill(token)}${'\n'}`;
    const body = html`<pre style="margin: 0">${Array(120).fill(line(30))}</pre>`;
    const app = await open({ rows: messages(200).with(100, message({ body })) });
    await app.readAt(100, 1000);
    let reads = 0;
    const count = () => reads++;
    await spyOn(Element.prototype, ['getBoundingClientRect'], count, () =>
      spyOn(window, ['getComputedStyle'], count, () =>
        frameByFrame(times(10, () => (app.feed.scrollTop += 10))),
      ),
    );
    expect(reads / 10).to.be.within(1, 100);
  });
});

describe('The work for a change of children', () => {
  const newChild = () => Object.assign(document.createElement('div'), { textContent: 'New' });
  const changes = {
    append: (feed) => feed.append(newChild()),
    token: (feed) => feed.lastElementChild.append(document.createElement('hr')),
    scroll: (feed) => (feed.scrollTop -= 500),
    prepend: (feed) => feed.prepend(...Array.from({ length: 50 }, newChild)),
    drop: (feed) => feed.firstElementChild.remove(),
  };

  async function countWork(size) {
    const rows = messages(size, { height: 40 });
    const app = await open({ rows: rows.with(0, { ...rows[0], kind: 'sticky' }) });
    const counts = {};
    for (const [name, change] of Object.entries(changes)) {
      counts[name] = 0;
      const count = () => counts[name]++;
      const domReads = [
        'getAttribute',
        'getBoundingClientRect',
        'nextElementSibling',
        'previousElementSibling',
        'children',
      ];
      await spyOn(Element.prototype, domReads, count, () =>
        spyOn(Map.prototype, ['get', 'set'], count, () => frameByFrame(() => change(app.feed))),
      );
      await rest(app);
    }
    app.frame.remove();
    return counts;
  }

  it('does not include laying out pages that land far above the view', async () => {
    const app = await open();
    await app.readAt(100);
    // At rest each page brings a write, whose scroll event comes with the next page.
    await rest(app);
    for (let count = 0; count < 4; count++) {
      const page = Array.from({ length: 50 }, newChild);
      app.feed.prepend(...page);
      const withBoxes = new Promise((resolve) =>
        requestAnimationFrame(() => resolve(page.filter((child) => child.offsetHeight))),
      );
      await nextPaint();
      expect((await withBoxes).length).to.be.at.most(2);
    }
  });

  it('does not grow with the list', async () => {
    const [small, large] = [await countWork(500), await countWork(20_000)];
    for (const name in changes) expect(large[name], name).to.be.within(1, 1.5 * small[name]);
  });
});

describe('In a long list of children', () => {
  it('most scrolled rows need no new slot, and none is shown before its turn', async () => {
    const app = await open({ rows: messages(20_000, { height: 100 }) });
    await app.readAt(10_000);
    let batches = 0;
    const observer = new MutationObserver(() => batches++);
    observer.observe(app.feed.shadowRoot, { childList: true, subtree: true });
    for (let step = 0; step < 20; step++) {
      await frameByFrame(() => (app.feed.scrollTop -= 300));
      expectPixels(app.blank(), 0);
      expect(app.rendered().length).to.be.below(20);
    }
    observer.disconnect();
    expect(batches).to.be.within(1, 4);
  });

  it('following writes the scroll offset seldom, and the way back up is still whole', async () => {
    const app = await open({
      rows: messages(2000, { height: 50 }),
      slotted: '<div slot="header">Top</div>',
    });
    const offsets = new Set();
    const append = () => offsets.add(app.feed.scrollTop) && app.append(messages(1, { height: 50 }));
    await expectAtEnd(app, () => frameByFrame(times(30, append)));
    expect(offsets.size).to.equal(2);
    expectPixels(app.feed.scrollHeight - app.feed.scrollTop, app.height);
    app.feed.scrollTop = 0;
    expectPixels(await nextPaint(() => app.edges(app.part('header')).top), 0);
  });
});

describe('An idle element', () => {
  for (const scroller of ['self', 'page'])
    it(`runs no timer, frame loop or animation (${scroller})`, async () => {
      const app = await open({ scroller, attributes: { 'has-older': '' } });
      await app.readAt(150, 10);
      await frameByFrame(() => app.append(messages(1)));
      await sleep(1200);
      const calls = [];
      const waiting = sleep(700);
      await spyOn(
        window,
        ['requestAnimationFrame', 'setTimeout', 'setInterval'],
        (name) => calls.push(name),
        () => waiting,
      );
      expect(calls).to.eql([]);
      expect(app.feed.shadowRoot.getAnimations()).to.have.lengthOf(0);
    });
});

describe('A removed element', () => {
  for (const way of ['children', 'renderItem']) {
    it(`leaves no listener or observer behind (${way})`, async () => {
      await nextPaint();
      const listeners = [];
      const observers = new Set();
      const onListener = (name, target, [type, listener]) => {
        if (target && target !== window && target !== document) return;
        const at = listeners.findIndex((each) => each.type === type && each.listener === listener);
        if (name === 'addEventListener') listeners.push({ type, listener });
        else if (at >= 0) listeners.splice(at, 1);
      };
      let app;
      const onObserver = (name, observer, [target]) => {
        if (name === 'disconnect') observers.delete(observer);
        else if (
          target.localName === 'chat-scroller' ||
          target.getRootNode().host?.localName === 'chat-scroller'
        ) {
          observers.add(observer);
        }
      };
      const watching = ['observe', 'disconnect'];
      await spyOn(
        EventTarget.prototype,
        ['addEventListener', 'removeEventListener'],
        onListener,
        () =>
          spyOn(ResizeObserver.prototype, watching, onObserver, () =>
            spyOn(MutationObserver.prototype, watching, onObserver, async () => {
              app = new App({ way, attributes: { refreshable: '' } });
              await app.readAt(50);
              expect(Math.min(listeners.length, observers.size)).to.be.above(0);
              await frameByFrame(
                () => app.feed.remove(),
                () => app.append(messages(1)),
              );
            }),
          ),
      );
      expect([listeners.map(({ type }) => type), observers.size]).to.eql([[], 0]);
    });
  }
});
