import { expect } from '@open-wc/testing';
import { OverlayScrollbars } from 'overlayscrollbars';
import { App, messages, WAYS } from '../support/app.js';
import {
  during,
  expectAtEnd,
  expectPixels,
  expectStill,
  frameByFrame,
  rest,
  times,
  until,
} from '../support/checks.js';
import { mouseDown, mouseMove, mouseUp, wheel } from '../support/input.js';
import { paints } from '../support/paint.js';
import { addStyles } from '../support/styles.js';

const STYLES = await (
  await fetch('/node_modules/overlayscrollbars/styles/overlayscrollbars.css')
).text();

describe('With OverlayScrollbars as the ancestor', () => {
  let scrollbars;

  beforeEach(() => addStyles(STYLES));
  afterEach(() => scrollbars.destroy());

  const create = (options) => new App({ scroller: 'ancestor', banner: 50, ...options });

  /** The library moves the box's children into a viewport of its own. */
  function enhance(app) {
    scrollbars = OverlayScrollbars(app.box, {});
    app.box = scrollbars.elements().viewport;
    return app;
  }

  for (const way of WAYS) {
    it(`a chat opens at its end, follows, and holds the reader’s place (${way})`, async () => {
      const app = enhance(create({ way }));
      await expectAtEnd(app, () =>
        frameByFrame(
          () => {},
          times(3, () => app.append(messages(2))),
          times(3, () => app.grow(app.newest, 30)),
        ),
      );
      const { key, top } = app.visible()[0];
      await wheel(app.box, -120);
      await until(() => !app.feed.following);
      await rest(app);
      expectPixels(app.top(key), top + 120);
      await expectStill(app, key, async () => {
        await frameByFrame(
          () => app.prepend(messages(30)),
          () => app.append(messages(5)),
        );
        await rest(app);
      });
    });
  }

  it('its handle drags to the top, with no blank frame', async () => {
    const app = enhance(create());
    await rest(app);
    const { handle } = scrollbars.elements().scrollbarVertical;
    const x = handle.getBoundingClientRect().right - 2;
    const blanks = await during(
      () => app.blank(),
      async () => {
        await mouseMove(handle);
        await mouseDown();
        for (const y of [300, 200, 100, 2]) await mouseMove({ x, y });
        await mouseUp();
        await rest(app);
      },
    );
    expectPixels(blanks, 0, 'blank space');
    expectPixels(app.top(app.oldest), 50);
  });

  it('the place is kept when it takes over a live feed, and when it is destroyed', async () => {
    const app = create();
    const { box } = app;
    await paints(2);
    const key = await app.readAt(100, 10);
    await expectStill(
      app,
      key,
      async () => {
        await rest(enhance(app));
        expect(app.box.scrollTop).to.be.above(1000);
        scrollbars.destroy();
        app.box = box;
        await rest(app);
      },
      { scoredFor: 'the wrappers that it puts around the feed' },
    );
  });
});
