// Getting back to following. CI also runs this file at fractional device scales.
import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { App, inEveryMode, message, messages, open } from '../support/app.js';
import {
  expectAtEnd,
  expectPixels,
  expectStill,
  frameByFrame,
  rest,
  until,
} from '../support/checks.js';
import { click, press, wheel } from '../support/input.js';
import { paints } from '../support/paint.js';

/** Runs `act` while the newest row gains a line every 100 ms. */
async function whileLinesCome(app, act) {
  const timer = setInterval(() => app.grow(app.newest, 20), 100);
  try {
    await act();
  } finally {
    clearInterval(timer);
  }
}

inEveryMode(
  'Following resumes during a stream',
  (open) => {
    it('after two ticks of a wheel away, and ten back', async () => {
      const app = await open();
      await whileLinesCome(app, async () => {
        for (let tick = 0; tick < 2; tick++) await wheel(app.feed, -120 * app.newerSign);
        await until(() => !app.feed.following);
        for (let tick = 0; tick < 10; tick++) await wheel(app.feed, 120 * app.newerSign);
        await until(() => app.feed.following);
        await expectAtEnd(app, () => paints(10));
      });
    });

    it('after a page key that the browser aimed at the end as it was', async () => {
      const app = await open();
      app.feed.focus();
      app.feed.scrollTop -= 150 * app.newerSign;
      await rest(app);
      app.feed.addEventListener('scroll', () => app.grow(app.newest, 60), { once: true });
      await press(app.newestFirst ? 'PageUp' : 'PageDown');
      await until(() => app.feed.following);
      await expectAtEnd(app, () => rest(app));
    });

    it('but not for a scroll that stops short of where the end was', async () => {
      const app = await open();
      app.feed.scrollTop -= 300 * app.newerSign;
      await rest(app);
      await whileLinesCome(app, async () => {
        await wheel(app.feed, 120 * app.newerSign);
        await paints(25);
      });
      expect(app.feed.following).to.be.false;
    });
  },
  { ways: ['children', 'renderItem'] },
);

describe('In boxes of 400 to 479 px', () => {
  for (const from of [400, 420, 440, 460]) {
    it(`following stops 300 px up, and resumes at the end (from ${from} px)`, async () => {
      const apps = Array.from(
        { length: 20 },
        (_, step) => new App({ rows: messages(40), style: `height: ${from + step}px` }),
      );
      const stuck = () => apps.filter(({ feed }) => !feed.following).map(({ height }) => height);
      await paints(3);
      expect(stuck()).to.eql([]);
      for (const { feed } of apps) feed.scrollTop -= 300;
      await paints(2);
      expect(stuck()).to.have.lengthOf(20);
      for (const { feed } of apps) feed.scrollTop += 310;
      await paints(2);
      expect(stuck()).to.eql([]);
      await rest(apps[0]);
      for (const app of apps) app.append(messages(1));
      expectPixels((await paints(3, () => apps.map((app) => app.endGap()))).flat(), 0);
      expect(stuck()).to.eql([]);
    });
  }
});

describe('Following resumes at rest', () => {
  it('when the rows below go, and leave the view a fraction short of the end', async () => {
    const app = await open({ rows: messages(50, { height: 50 }) });
    await app.readAt(30);
    app.change(app.rows[37].key, { height: 50.3 });
    await rest(app);
    app.set(app.rows.slice(0, 38));
    await paints(2);
    await expectAtEnd(app, () => app.append(messages(2)));
  });
});

inEveryMode(
  'After a click in the last row',
  (open) => {
    async function withButton(growth, attributes = {}) {
      const added = document.createElement('div');
      const button = Object.assign(document.createElement('button'), {
        textContent: 'Go',
        ...attributes,
      });
      button.onclick = () => (added.style.height = `${growth}px`);
      const app = await open({
        rows: [...messages(50), message({ body: html`${button}${added}` })],
      });
      return { app, button, added };
    }

    it('a small reaction is followed', async () => {
      const { app, button, added } = await withButton(32);
      await expectAtEnd(app, () => click(button));
      expect(added.offsetHeight).to.equal(32);
    });

    for (const [name, growth, attributes] of [
      ['large growth', 120],
      ['a disclosure', 32, { ariaExpanded: 'false' }],
    ]) {
      it(`${name} stops following, and the row is still`, async () => {
        const { app, button } = await withButton(growth, attributes);
        await expectStill(
          app,
          () => button,
          () => click(button),
        );
        expect(app.feed.following).to.be.false;
        await expectStill(
          app,
          () => button,
          () => frameByFrame(() => app.append(messages(2))),
        );
      });
    }
  },
  { directions: [false] },
);
