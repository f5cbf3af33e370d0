// A Mac's keys, a finger that changes its mind, and a window that loses the focus.
import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { message, messages, open } from '../support/app.js';
import {
  expectAtEnd,
  expectPixels,
  expectStill,
  frameByFrame,
  rest,
  sleep,
  times,
  until,
} from '../support/checks.js';
import { engine } from '../support/engine.js';
import { press, touchEnd, touchMove, touchStart } from '../support/input.js';
import { paints } from '../support/paint.js';

const keyEvent = (type, init) => new KeyboardEvent(type, { bubbles: true, ...init });

describe('Cmd+Up and Cmd+Down', () => {
  for (const newestFirst of [false, true]) {
    it(`go to the ends${newestFirst ? ', newest first' : ''}`, async () => {
      const app = await open({ rows: messages(2000), newestFirst });
      await app.readAt(1000);
      app.feed.focus();
      await press('Meta+ArrowUp');
      await paints(3);
      expectPixels(app.top(app.rows[0].key), 0);
      await press('Meta+ArrowDown');
      await paints(3);
      expectPixels(app.bottom(app.rows.at(-1).key), app.height);
      expect(app.feed.following).to.equal(!newestFirst);
    });
  }

  it('are left to a field', async () => {
    const body = html`<textarea>Text</textarea>`;
    const app = await open({ rows: messages(200).with(102, message({ body })) });
    await app.readAt(100);
    const field = app.feed.querySelector('textarea');
    field.focus();
    const event = keyEvent('keydown', { key: 'ArrowUp', metaKey: true, cancelable: true });
    await expectStill(app, app.middle, () => field.dispatchEvent(event));
    expect(event.defaultPrevented).to.be.false;
  });
});

// The find bar itself is in test/desktop.
describe('Ctrl+F in a field', () => {
  async function pressInField(modifier) {
    const app = await open();
    const field = app.frame.appendChild(document.createElement('textarea'));
    field.dispatchEvent(keyEvent('keydown', { key: 'f', [modifier]: true }));
    return { app, field };
  }

  it('leaves following on, even if the window loses the focus later', async () => {
    const { app, field } = await pressInField('ctrlKey');
    await expectAtEnd(app, () => app.append(messages(3)));
    field.dispatchEvent(keyEvent('keyup', { key: 'f', ctrlKey: true }));
    dispatchEvent(new Event('blur'));
    await expectAtEnd(app, () => app.append(messages(3)));
  });

  it('is a search if a find bar takes the focus', async () => {
    const { app } = await pressInField('ctrlKey');
    dispatchEvent(new Event('blur'));
    await expectStill(app, app.middle, () => app.append(messages(3)));
    expect([...app.feed.children].every((child) => child.assignedSlot)).to.be.true;
  });

  it('is a search with Cmd', async () => {
    const { app } = await pressInField('metaKey');
    await expectStill(app, app.middle, () => app.append(messages(3)));
  });
});

describe('A window that has lost the focus', () => {
  const searchable = ({ feed }) => feed.shadowRoot.querySelector('[hidden=until-found]');

  it('gives far children no slot, and fetches none of their images', async () => {
    const app = await open({ rows: [] });
    const row = (at) =>
      `<div>Message ${at}<p style="height: 9px; background: url(/docs/demo.png?far-${at})"></p></div>`;
    app.feed.innerHTML = Array.from({ length: 10_000 }, (_, at) =>
      at % 500 === 250 ? row(at) : `<div>Message ${at}</div>`,
    ).join('');
    await paints(3);
    const fetched = [];
    const observer = new PerformanceObserver((list) => fetched.push(...list.getEntries()));
    observer.observe({ type: 'resource' });
    dispatchEvent(new Event('blur'));
    await frameByFrame(times(3, () => app.feed.insertAdjacentHTML('beforeend', '<p>Later</p>')));
    // A row in view, whose image is asked for after any of the others.
    app.feed.insertAdjacentHTML('beforeend', row('none'));
    await until(() => fetched.some(({ name }) => name.endsWith('far-none')));
    observer.disconnect();
    expect(fetched.filter(({ name }) => /far-\d/.test(name))).to.have.lengthOf(0);
    expect([...app.feed.children].filter((child) => child.assignedSlot).length).to.be.below(200);
    expect(searchable(app).textContent).to.include('Message 4321').and.include('Later');
    dispatchEvent(new Event('focus'));
    expect(searchable(app) === null).to.be.true;
  });

  it('holds no more text than twice the list, however many messages pass through', async () => {
    const app = await open({ rows: messages(50) });
    dispatchEvent(new Event('blur'));
    await frameByFrame(times(10, () => app.set([...app.rows.slice(20), ...messages(20)])));
    const keys = searchable(app).textContent.match(/m\d+/g);
    expect(keys).to.include.members(app.rows.map(({ key }) => key));
    expect(keys.length).to.be.at.most(100);
  });
});

describe('On a refreshable feed, a touch', () => {
  const openFeed = () => open({ newestFirst: true, attributes: { refreshable: '' } });
  const upward = [-30, -60, -100, -150, -200, -250, -300];
  const paths = { 'goes down and then up': [20, ...upward], 'first moves 0 px': [0, ...upward] };

  /** Returns whether the event was cancelled. No browser scrolls for such an event. */
  function pretend({ feed }, type, clientY) {
    const event = new Event(type, { cancelable: true });
    const touches = [{ clientX: 0, clientY }];
    return !feed.dispatchEvent(Object.assign(event, { touches, targetTouches: [] }));
  }

  for (const [name, path] of Object.entries(paths)) {
    // Only Chromium's driver can send touches.
    (engine === 'chromium' ? it : it.skip)(`that ${name} scrolls`, async () => {
      const app = await openFeed();
      const asked = app.on('refresh');
      await touchStart({ x: 200, y: 350 });
      for (const y of path) {
        await touchMove({ x: 200, y: 350 + y });
        await paints(2);
      }
      await sleep(150);
      await touchEnd();
      await rest(app);
      expect(app.feed.scrollTop).to.be.within(250, 360);
      expect([asked.length, app.shows('refresh')]).to.eql([0, false]);
    });
  }

  it('is not cancelled before it has a direction, and may still become a pull', async () => {
    const app = await openFeed();
    pretend(app, 'touchstart', 0);
    expect([0, 30].map((y) => pretend(app, 'touchmove', y))).to.eql([false, true]);
  });

  it('scrolls in a browser that will not, once a move has been cancelled', async () => {
    const app = await openFeed();
    pretend(app, 'touchstart', 0);
    await frameByFrame([20, ...upward].map((y) => () => pretend(app, 'touchmove', y)));
    pretend(app, 'touchend', -300);
    expectPixels(app.feed.scrollTop, 300);
  });
});
