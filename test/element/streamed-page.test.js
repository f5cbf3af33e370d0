import { expect } from '@open-wc/testing';
import { listen, quiet } from '../support/announcements.js';
import { expectPixels, sleep, until } from '../support/checks.js';
import { paints } from '../support/paint.js';

const rows = (from, to) =>
  Array.from(
    { length: to - from },
    (_, at) => `<div id="r${from + at}" style="height: 40px">Row</div>`,
  ).join('');

describe('A page whose HTML pauses among the rows', () => {
  let frame;
  afterEach(() => frame.remove());

  /** Writes the first half of the rows, and waits until the element shows them. */
  async function begin(attributes, fragment) {
    frame = document.body.appendChild(document.createElement('iframe'));
    frame.style.cssText = 'width: 500px; height: 450px';
    const { contentDocument: page, contentWindow: window } = frame;
    page.open();
    if (fragment) window.history.replaceState(null, '', `${page.URL}#${fragment}`);
    page.write(`<!doctype html><script>import('/src/index.ts')</script>
      <body><chat-scroller ${attributes} style="height: 400px">${rows(0, 300)}`);
    const feed = page.querySelector('chat-scroller');
    await until(() => feed.visibleKeys?.length);
    // Longer than a jump waits for an answer to load-around.
    await sleep(350);
    expect(page.readyState).to.equal('loading');
    const finish = async () => {
      page.write(`${rows(300, 600)}</chat-scroller>`);
      page.close();
      await paints(4);
    };
    const top = (id) =>
      page.getElementById(id).getBoundingClientRect().top - feed.getBoundingClientRect().top;
    return { feed, finish, top, said: listen({ feed }) };
  }

  const openings = [
    ['initial-key="r450"', undefined, 'r450'],
    ['initial-key="r450" newest-first', undefined, 'r450'],
    ['initial-key="r298"', undefined, 'r298'],
    ['', 'r450', 'r450'],
  ];
  for (const [attributes, fragment, target] of openings) {
    it(`opens at ${attributes || 'a #fragment'}, and says nothing`, async () => {
      const { feed, finish, top, said } = await begin(attributes, fragment);
      await finish();
      expectPixels(top(target), 0);
      await quiet();
      expect([said, feed.unseenCount]).to.eql([[], 0]);
      feed.insertAdjacentHTML(feed.newestFirst ? 'afterbegin' : 'beforeend', rows(600, 601));
      await until(() => feed.unseenCount === 1);
    });
  }

  for (const [attributes, fragment] of [openings[0], openings[3]]) {
    it(`leaves a reader who has scrolled, despite ${attributes || 'a #fragment'}`, async () => {
      const { feed, finish, top } = await begin(attributes, fragment);
      feed.scrollTop -= 200;
      await paints(3);
      const before = top('r290');
      await finish();
      expectPixels([before, top('r290')], 200);
      expect(feed.unseenCount).to.equal(0);
    });
  }

  it('asks for nothing until the rows have all come', async () => {
    const { feed, finish } = await begin('initial-key="absent" has-newer');
    const asked = [];
    for (const type of ['load-around', 'load-newer']) {
      feed.addEventListener(type, ({ detail }) => asked.push(detail.key));
    }
    await paints(3);
    expect(asked).to.eql([]);
    await finish();
    expect(asked).to.eql(['absent']);
  });
});

describe('A page whose HTML pauses elsewhere', () => {
  let frame;
  afterEach(() => frame.remove());

  /** Writes `markup` once the element is defined, and leaves the page loading. */
  async function write(markup) {
    frame = document.body.appendChild(document.createElement('iframe'));
    frame.style.cssText = 'width: 500px; height: 450px';
    const { contentDocument: page, contentWindow: window } = frame;
    page.open();
    page.write(`<!doctype html><script>import('/src/index.ts')</script>
      <style>chat-scroller { height: 400px }</style><body>`);
    await until(() => window.customElements.get('chat-scroller'));
    const asked = [];
    page.addEventListener('load-older', ({ detail }) => asked.push(detail), { capture: true });
    page.write(markup);
    await paints(4);
    expect(page.readyState).to.equal('loading');
    return { page, feed: page.querySelector('chat-scroller'), asked };
  }
  const keysOf = (asked) => asked.map(({ key }) => key);

  for (const [name, content] of [
    ['empty', ''],
    ['with only a sentinel and a slot', '<p slot="empty">None</p><div></div>'],
  ]) {
    it(`after a last child that is ${name}: asks at once, and a script’s rows are its own`, async () => {
      const { feed, asked } = await write(
        `<main><chat-scroller has-older>${content}</chat-scroller></main>`,
      );
      expect(keysOf(asked)).to.eql([undefined]);
      feed.insertAdjacentHTML('afterbegin', rows(100, 103));
      await paints(3);
      expect(keysOf(asked)).to.eql([undefined, 'r100']);
      const said = listen({ feed });
      feed.insertAdjacentHTML('beforeend', rows(103, 104));
      await until(() => said.length);
    });
  }

  it('after what follows a feed with rows: asks at once', async () => {
    const { asked } = await write(
      `<main><chat-scroller has-older>${rows(0, 3)}</chat-scroller></main><footer>`,
    );
    expect(keysOf(asked)).to.eql(['r0']);
  });

  it('after a script has made a feed with rows: asks at once', async () => {
    const { page, asked } = await write('');
    const feed = page.createElement('chat-scroller');
    Object.assign(feed, { hasOlder: true, innerHTML: rows(0, 3) });
    page.body.append(feed);
    await paints(3);
    expect(keysOf(asked)).to.eql(['r0']);
  });

  it('before the first row: gives up its first page, and takes the rows as history', async () => {
    const { page, feed, asked } = await write('<chat-scroller has-older initial-key="r450">');
    await until(() => asked.length);
    const said = listen({ feed });
    page.write(rows(0, 300));
    await paints(3);
    page.write(`${rows(300, 600)}</chat-scroller>`);
    page.close();
    await quiet();
    expect([feed.visibleKeys[0], said, feed.unseenCount]).to.eql(['r450', [], 0]);
    expect(asked.map(({ signal }) => signal.aborted)).to.eql([true]);
  });
});
