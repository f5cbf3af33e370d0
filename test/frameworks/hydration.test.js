import { expect } from '@open-wc/testing';
import { expectStill } from '../e2e/support/assertions.js';
import { isAtEnd, range, readView } from '../e2e/support/view.js';
import { expectPixels } from '../support/checks.js';
import { paints, watchPaints } from '../support/paint.js';
import { failOnComplaints, loadedKeys, openExample, pageAt } from './support/example-page.js';

const ELEMENT = '../node_modules/chat-scroller/dist/chat-scroller.bundle.js';

async function runModule({ window }, src) {
  await window.eval(`import(${JSON.stringify(new URL(src, window.location))})`);
  await paints(3, undefined, window);
}

function look({ feed, window }) {
  const isHidden = window.getComputedStyle(feed).visibility === 'hidden';
  const state = isAtEnd(readView(feed)) ? 'at the end' : 'elsewhere';
  return { state: isHidden ? 'hidden' : state, bottom: feed.getBoundingClientRect().bottom };
}

for (const framework of ['vue', 'react']) {
  const client = `${framework}-client.js`;
  const orders = { before: [ELEMENT, client], after: [client, ELEMENT] };

  describe(`a chat that ${framework} rendered on the server`, () => {
    failOnComplaints();

    for (const [when, scripts] of Object.entries(orders)) {
      it(`has no mismatch or flash, and pages, with the tag defined ${when} hydration`, async () => {
        const page = await openExample(framework, 'rendered.html');
        const rendered = [...page.feed.children];
        expect(loadedKeys(page)).to.eql(range(951, 1000));

        const watch = watchPaints(() => look(page), page.window);
        await paints(2, undefined, page.window);
        for (const script of scripts) await runModule(page, script);
        const looks = await watch.stop();

        const changes = looks.filter(({ state }, index) => state !== looks[index - 1]?.state);
        expect(changes.map(({ state }) => state)).to.eql(['hidden', 'at the end']);
        expectPixels(
          looks.map(({ bottom }) => bottom),
          looks[0].bottom,
          'the box’s bottom',
        );
        expect(
          rendered.every((row) => row.isConnected),
          'the server’s rows are kept',
        ).to.be.true;

        expectStill(await pageAt(page, 'older'));
        expect(loadedKeys(page)).to.eql(range(901, 1000));
      });
    }
  });
}
