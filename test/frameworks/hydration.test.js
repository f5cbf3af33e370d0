import { expect } from '@open-wc/testing';
import { expectStill } from '../e2e/support/assertions.js';
import { isAtEnd, range, readView, TOLERANCE } from '../e2e/support/view.js';
import { expectPixels } from '../support/checks.js';
import { paints, watchPaints } from '../support/paint.js';
import { failOnComplaints, loadedKeys, openExample, pageAt } from './support/example-page.js';

const ELEMENT = '../node_modules/chat-scroller/dist/chat-scroller.bundle.js';

async function runModule({ window }, src) {
  await window.eval(`import(${JSON.stringify(new URL(src, window.location))})`);
  await paints(3, undefined, window);
}

/** The edges of the feed, and of each row that it shows. */
function look({ feed }) {
  const box = feed.getBoundingClientRect();
  const shown = [...feed.children]
    .filter((row) => row.checkVisibility({ visibilityProperty: true }))
    .map((row) => ({ key: row.dataset.key, ...row.getBoundingClientRect().toJSON() }))
    .filter(({ top, bottom }) => bottom > box.top + TOLERANCE && top < box.bottom - TOLERANCE);
  return { box, shown };
}

function expectNoShift(looks) {
  const [first] = looks;
  const keysOf = ({ shown }) => shown.map(({ key }) => key);
  for (const each of looks) expect(keysOf(each), 'the rows shown').to.eql(keysOf(first));
  for (const edge of ['top', 'right', 'bottom', 'left']) {
    expectPixels(
      looks.map(({ box }) => box[edge]),
      first.box[edge],
      `the box’s ${edge}`,
    );
    for (const [index, row] of first.shown.entries()) {
      expectPixels(
        looks.map(({ shown }) => shown[index][edge]),
        row[edge],
        `row ${row.key}’s ${edge}`,
      );
    }
  }
}

for (const framework of ['vue', 'react']) {
  const client = `${framework}-client.js`;
  const orders = { before: [ELEMENT, client], after: [client, ELEMENT] };

  describe(`a chat that ${framework} rendered on the server`, () => {
    failOnComplaints();

    for (const [when, scripts] of Object.entries(orders)) {
      it(`shows the newest rows at once, never shifts, and pages, with the tag defined ${when} hydration`, async () => {
        const page = await openExample(framework, 'rendered.html');
        const rendered = [...page.feed.children];
        expect(loadedKeys(page)).to.eql(range(951, 1000));

        const watch = watchPaints(() => look(page), page.window);
        await paints(2, undefined, page.window);
        for (const script of scripts) await runModule(page, script);
        const looks = await watch.stop();

        const [{ box, shown }] = looks;
        expect(shown.at(-1)?.key, 'the last row before any script').to.equal('1000');
        expect(shown[0].top, 'the top of the rows').to.be.at.most(box.top + TOLERANCE);
        expectNoShift(looks);
        expect(isAtEnd(readView(page.feed)), 'at the end').to.be.true;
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
