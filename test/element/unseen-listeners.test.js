// Listeners that do not go through the element's addEventListener, as before the tag is defined.
import { expect } from '@open-wc/testing';
import { messages, open } from '../support/app.js';
import { expectPixels, expectStill, sleep, until } from '../support/checks.js';
import { paints } from '../support/paint.js';

const listen = ({ feed }, type, listener) =>
  EventTarget.prototype.addEventListener.call(feed, type, listener);

describe('The jump button', () => {
  async function openInHistory() {
    const app = await open({ attributes: { 'has-newer': '' } });
    await app.readAt(50);
    return app;
  }
  const answers = {
    'with waitUntil': (event, answer) => event.waitUntil(sleep(400).then(answer)),
    'without it': (event, answer) => setTimeout(answer),
  };
  for (const [name, respond] of Object.entries(answers)) {
    it(`fires load-newest for an unseen listener that answers ${name}`, async () => {
      const app = await openInHistory();
      let asked = 0;
      listen(app, 'load-newest', (event) => {
        asked++;
        respond(event, () => {
          app.set(messages(100));
          app.feed.hasNewer = false;
        });
      });
      app.part('jump').click();
      await until(() => app.feed.following);
      await paints(2);
      expectPixels(app.endGap(), 0);
      expect(asked).to.equal(1);
    });
  }

  it('moves nothing when the answer fails', async () => {
    const app = await openInHistory();
    listen(app, 'load-newest', (event) => event.waitUntil(Promise.reject(new Error('Offline'))));
    app.part('jump').click();
    await expectStill(app, app.middle, () => sleep(500));
  });

  it('gives way to a reader who scrolls while it waits for an answer', async () => {
    const app = await openInHistory();
    listen(app, 'load-newest', () => (app.feed.scrollTop -= 20));
    app.part('jump').click();
    await paints(3);
    await expectStill(app, app.middle, () => sleep(500));
  });
});

describe('Trimming', () => {
  it('comes to rest when an unseen listener loads the whole history back', async () => {
    const all = messages(25);
    const app = await open({ rows: all });
    let loads = 0;
    listen(app, 'trim', ({ detail }) => {
      app.remove(...detail.keys);
      app.feed.hasOlder = true;
    });
    listen(app, 'load-older', () => {
      loads++;
      app.set(all);
      app.feed.hasOlder = false;
    });
    app.feed.maxItems = 10;
    await sleep(700);
    expect(loads).to.equal(1);
  });
});
