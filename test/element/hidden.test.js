import { expect } from '@open-wc/testing';
import { listen, quiet } from '../support/announcements.js';
import { inEveryMode, messages } from '../support/app.js';
import { expectAtEnd, expectPixels, frameByFrame, until } from '../support/checks.js';
import { paints } from '../support/paint.js';

const HIDERS = {
  'a closed <details>': () => {
    const parent = Object.assign(document.createElement('details'), { open: true });
    return { parent, hide: (isHidden) => (parent.open = !isHidden) };
  },
  'content-visibility: hidden': () => {
    const parent = document.createElement('div');
    return {
      parent,
      hide: (isHidden) => (parent.style.contentVisibility = isHidden ? 'hidden' : ''),
    };
  },
};

inEveryMode(
  'A hidden feed',
  (open) => {
    let holder;
    afterEach(() => holder?.remove());

    for (const [name, create] of Object.entries(HIDERS)) {
      const openIn = async (options) => {
        const { parent, hide } = create();
        document.body.append((holder = parent));
        return [await open({ parent, ...options }), hide];
      };

      it(`in ${name} trims, reports nothing in view, and comes back at the end`, async () => {
        const [app, hide] = await openIn({ attributes: { 'max-items': 200 } });
        app.on('trim', ({ detail: { keys } }) => app.remove(...keys));
        hide(true);
        await until(() => !app.feed.visibleKeys.length);
        for (let round = 0; round < 4; round++) {
          app.append(messages(500));
          await until(() => app.rows.length <= 200);
        }
        await expectAtEnd(app, () => hide(false));
        expect(app.feed.visibleKeys).to.include(app.newest);
      });

      it(`in ${name} comes back at the same place`, async () => {
        const [app, hide] = await openIn();
        const key = await app.readAt(100, 10);
        await frameByFrame(
          () => hide(true),
          () => app.prepend(messages(30)),
        );
        await until(() => !app.feed.visibleKeys.length);
        hide(false);
        expectPixels(await paints(3, () => app.top(key)), -10);
      });
    }

    it('under visibility: hidden reports and announces nothing, but loads', async () => {
      const app = await open({ rows: messages(10) });
      const said = listen(app);
      const changes = app.on('visible-change');
      app.frame.style.visibility = 'hidden';
      await until(() => changes.length);
      const asked = app.on('load-older');
      app.feed.hasOlder = true;
      app.append(messages(2));
      await quiet();
      expect([changes, said, asked.length]).to.eql([[{ keys: [] }], [], 1]);
      app.frame.style.visibility = '';
      await until(() => changes.at(-1).keys.includes(app.newest));
    });
  },
  { directions: [false] },
);
