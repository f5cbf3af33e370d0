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
