// What every framework's list must do. Each test file runs these through its own builds.
import { expect } from '@open-wc/testing';
import { message, messages } from '../../support/app.js';
import {
  deferred,
  during,
  expectAtEnd,
  expectPixels,
  expectStill,
  frameByFrame,
  rest,
  times,
  until,
} from '../../support/checks.js';
import { press, wheel } from '../../support/input.js';
import { nextPaint, paints } from '../../support/paint.js';
import { THEME } from './apps/row.js';
import { complaints, ListApp, openList } from './list-app.js';
import { SERVED } from './served.js';

const keysOf = (rows) => rows.map(({ key }) => key);

export function keepsThePlace(subject) {
  const open = (options) => openList(subject, options);

  it('opens at the newest in its first frame, with only the near rows of 100,000', async () => {
    const app = new ListApp(subject, { rows: messages(100_000) });
    await app.mount();
    expectPixels(await paints(3, () => app.endGap()), 0, 'the gap at the end');
    expectPixels(app.blank(), 0, 'blank');
    expect(app.feed.children.length).to.be.below(40);
  });

  it('opens at initialKey in its first frame', async () => {
    const rows = messages(500);
    const app = new ListApp(subject, { rows, list: { initialKey: rows[100].key } });
    await app.mount();
    expectPixels(await paints(3, () => app.top(rows[100].key)), 0);
  });

  for (const newestFirst of [false, true]) {
    const direction = newestFirst ? ', newest first' : '';

    it(`follows messages, a burst and a stream${direction}`, async () => {
      const app = await open({ list: { newestFirst } });
      await expectAtEnd(app, () =>
        frameByFrame(
          times(3, () => app.addNewer([message()])),
          () => app.addNewer(messages(60)),
          times(4, () => app.grow(app.newest, 30)),
          () => app.change(app.newest, { key: `${app.newest}-saved` }),
        ),
      );
      expect(app.feed.children.length).to.be.below(40);
    });

    it(`holds still through changes all around, and keeps a row’s state${direction}`, async () => {
      const app = await open({ list: { newestFirst } });
      const key = await app.readAt(100, 7);
      app.text(key).querySelector('button').click();
      await expectStill(app, key, () =>
        frameByFrame(
          () => app.addOlder(messages(50)),
          () => app.addNewer(messages(3)),
          () => app.grow(app.beside(key, -1), 80),
          () => app.remove(app.beside(key, -2), app.beside(key, 2)),
          () => app.set(app.rows.toSpliced(app.indexOf(key) - 1, 0, ...messages(300))),
          () => app.set([...app.rows.slice(40), ...messages(40)].map((row) => ({ ...row }))),
        ),
      );
      expect(app.text(key).querySelector('button').textContent).to.equal('1');
      expectPixels(app.blank(), 0, 'blank');
    });
  }

  it('holds still when a prepend takes the author’s line from the first message', async () => {
    const app = await open({ rows: messages(100, { author: 'Heron' }) });
    const key = await app.readAt(0);
    await expectStill(
      app,
      () => app.text(key),
      () => app.prepend(messages(50, { author: 'Heron' })),
    );
    expect(app.element(key).textContent).to.not.include('Heron');
  });

  it('draws a far message in the first frame of a jump', async () => {
    const app = await open({ rows: messages(10_000) });
    for (const { key } of [app.rows[4000], app.rows[17]]) {
      app.feed.scrollToItem(key);
      expectPixels(await paints(3, () => [app.top(key), app.blank()]).then((all) => all.flat()), 0);
    }
    expect(app.feed.children.length).to.be.below(50);
  });

  it('covers every frame of a wheel and of leaps', async () => {
    const app = await open({ rows: messages(5000) });
    const scroll = async () => {
      await frameByFrame(times(5, () => (app.feed.scrollTop -= 9000)));
      await wheel(app.feed, -1500);
      await rest(app);
    };
    expectPixels(await during(() => app.blank(), scroll), 0, 'blank');
  });

  it('opens another conversation at its newest', async () => {
    const app = await open();
    await app.readAt(50);
    await expectAtEnd(app, () => app.set(messages(80)));
  });

  it('comes back at the same place after changes while it was hidden', async () => {
    const app = await open();
    const key = await app.readAt(100, 7);
    app.frame.hidden = true;
    await frameByFrame(
      () => app.prepend(messages(30)),
      () => app.set(app.rows.slice(0, -40)),
    );
    app.frame.hidden = false;
    expectPixels(await paints(3, () => app.top(key)), -7);
  });

  it('gives a handler’s promise to waitUntil, and calls the latest handler', async () => {
    const page = deferred();
    const asked = [];
    const app = await open({ list: { hasOlder: true, onLoadOlder: () => asked.push('stale') } });
    const onLoadOlder = ({ detail }) => asked.push(detail.item) && page.promise;
    app.configure({ onLoadOlder });
    const key = await app.readAt(0);
    await until(() => app.feed.olderState === 'loading');
    page.reject(new Error('Offline'));
    await until(() => app.feed.olderState === 'error');
    expect(keysOf(asked)).to.eql([key]);
  });

  it('gives rows the app’s context, and a box as they mount', async () => {
    const heights = [];
    const onRow = (row) => heights.push(row.offsetHeight);
    const app = await open({ onRow });
    heights.length = 0;
    await app.feed.scrollToItem(app.rows[20].key);
    await app.feed.scrollToNewest();
    await frameByFrame(() => app.append([message()]));
    expect(heights).to.not.be.empty.and.not.include(0);
    expect(app.feed.querySelector('.message').dataset.theme).to.equal(THEME);
  });

  it('keeps a focused row far from the view, and tabs on from it', async () => {
    const app = await open();
    const key = await app.readAt(20);
    app.text(key).querySelector('button').focus();
    await app.feed.scrollToNewest();
    await frameByFrame(() => app.prepend(messages(5)));
    await press('Tab');
    expect(document.activeElement.closest('[data-key]')?.dataset.key).to.equal(app.beside(key, 1));
  });
}

export function isTheElement(subject) {
  const open = (options) => openList(subject, options);

  it('sets the element’s properties, and restores their defaults', async () => {
    const given = { columns: 2, follow: 'off', hasOlder: true, overscan: 0, refreshable: true };
    const app = await open({ list: { ...given, labels: { retry: 'Again' } } });
    expect(app.feed).to.include(given);
    expect(app.feed.labels.retry).to.equal('Again');
    app.configure(Object.fromEntries(Object.keys(given).map((name) => [name, undefined])));
    await nextPaint();
    expect(app.feed).to.include({
      columns: 1,
      follow: 'instant',
      hasOlder: false,
      overscan: undefined,
      refreshable: false,
    });
  });

  it('takes an ancestor as its scroller, and then a keyword', async () => {
    const app = await open();
    app.frame.style.cssText += 'height: 300px; overflow: auto';
    for (const scroller of [app.frame, 'ancestor', app.frame, undefined]) {
      await frameByFrame(() => app.configure({ scroller }));
      expect(app.feed.scroller === (scroller ?? 'self'), String(scroller)).to.be.true;
    }
  });

  it('fills a named slot, and empties it', async () => {
    const app = await open({ footer: 'Typing' });
    const footer = () => app.feed.querySelector('[slot="footer"]');
    expect(footer().textContent).to.equal('Typing');
    expectPixels(app.edges(footer()).bottom, app.height);
    await expectAtEnd(app, () => app.configure({}, { footer: undefined }));
    expect(!!footer()).to.be.false;
  });

  it('aligns a row as the host’s flex layout says', async () => {
    const style = { height: '400px', display: 'flex', 'flex-direction': 'column' };
    const rows = messages(20, { style: { alignSelf: 'end' } });
    const app = await open({ rows, list: { style: subject.styleOf?.(style) ?? style } });
    const { left, right } = app.text(app.newest).getBoundingClientRect();
    expectPixels(right, app.feed.getBoundingClientRect().left + app.feed.clientWidth);
    expect(right - left).to.be.below(200);
  });

  it('waits for items that come later', async () => {
    const app = await open({ rows: null });
    expect(app.feed.children.length).to.equal(0);
    await expectAtEnd(app, () => app.set(messages(100)));
  });

  it('aborts a pending load when it is unmounted', async () => {
    let signal;
    const onLoadOlder = ({ detail }) => new Promise(() => ({ signal } = detail));
    const app = await open({ rows: [], list: { hasOlder: true, onLoadOlder } });
    app.unmount();
    await until(() => signal.aborted);
  });
}

/** For the three components. In Angular the app writes the tag. */
export function isAComponent(subject) {
  const open = (options) => openList(subject, options);

  it('renders the tag alone, with its class and ARIA, and its ref is the element', async () => {
    const app = await open({ list: { class: 'feed', 'aria-label': 'Messages', hidden: false } });
    expect([...app.frame.children].map(({ localName }) => localName)).to.eql(['chat-scroller']);
    expect(app.feed.getAttributeNames()).to.have.members(['class', 'aria-label', 'style']);
    expect(app.feed.matches('.feed[aria-label="Messages"]')).to.be.true;
    expect(app.root.ref() === app.feed).to.be.true;
  });

  it('takes children in place of items', async () => {
    const app = await open({ asChildren: true });
    expect(app.feed.children.length).to.equal(200);
    await expectAtEnd(app, () => app.append(messages(2)));
    await expectStill(app, await app.readAt(50, 7), () => app.prepend(messages(20)));
  });

  it('shows both items that share a key, with the element’s one warning', async () => {
    const app = await open({ rows: messages(5) });
    await frameByFrame(
      () => app.append([{ ...app.rows[3] }]),
      () => app.prepend([message()]),
    );
    expect(keysOf(app.visible())).to.eql(keysOf(app.rows));
    expect(complaints.splice(0).join('\n')).to.match(/^[^\n]*Two items have the key[^\n]*$/);
  });

  it('hydrates the newest 30 rows of a server in place, and answers the first request', async () => {
    const { html, warnings } = await (
      await fetch(new URL(`dist/${subject.build}.json`, import.meta.url))
    ).json();
    expect(warnings).to.eql([]);
    const asked = [];
    const onLoadOlder = ({ detail }) => asked.push(detail.item) && new Promise(() => {});
    const { list, footer } = SERVED;
    const app = new ListApp(subject, { rows: list.items, footer, list: { ...list, onLoadOlder } });
    app.frame.innerHTML = html;
    app.findFeed();
    const served = [...app.feed.querySelectorAll('[data-key]')];
    expect(keysOf(served.map(({ dataset }) => dataset))).to.eql(keysOf(list.items.slice(-30)));
    expect(app.feed.hasOlder).to.be.true;
    await paints(3);

    await expectStill(app, app.newest, async () => {
      await app.mount({ hydrates: true });
      await until(() => app.feed.items);
    });
    expect(served.at(-1).isConnected, 'the server’s row is kept').to.be.true;
    await app.feed.scrollToOldest();
    await until(() => asked.length);
    expect(keysOf(asked)).to.eql([app.oldest]);
  });
}

/** Vue and Svelte apps change their arrays in place. */
export function takesReactiveArrays(subject) {
  it('follows a reactive array and its items as they change in place', async () => {
    const { reactive } = await import(`./dist/${subject.build}.js`);
    const app = await openList(subject, { rows: reactive(messages(100)) });
    await expectAtEnd(app, () =>
      frameByFrame(
        () => app.rows.push(message()),
        () => (app.rows.at(-1).height = 200),
        () => app.rows.splice(-3, 1),
      ),
    );
    expectPixels(app.bottom(app.newest) - app.top(app.newest), 200);
  });
}
