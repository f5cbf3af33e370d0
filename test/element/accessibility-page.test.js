// The smaller claims of docs/accessibility.md.
import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { message, messages, open } from '../support/app.js';
import { deferred, expectAtEnd, frameByFrame, until } from '../support/checks.js';
import { click, press } from '../support/input.js';

describe('A key that starts a search', () => {
  const keys = {
    'Ctrl+F': { key: 'f', ctrlKey: true },
    'Cmd+G': { key: 'g', metaKey: true },
    F3: { key: 'F3' },
    '/': { key: '/' },
  };
  for (const [name, init] of Object.entries(keys)) {
    it(`offers every child: ${name}`, async () => {
      const { feed } = await open();
      feed.dispatchEvent(new KeyboardEvent('keydown', { bubbles: true, ...init }));
      expect([...feed.children].every((child) => child.assignedSlot)).to.be.true;
      expect(feed.following).to.equal(name === '/');
    });
  }
});

describe('The feed', () => {
  it('leaves a key whose default the app has prevented', async () => {
    const app = await open();
    app.frame.addEventListener('keydown', (event) => event.preventDefault());
    app.feed.focus();
    await expectAtEnd(app, () => press('Home'));
  });

  for (const own of [null, '-1']) {
    it(`with the tabindex ${own} has ${own ?? 0} after a click, and none earlier`, async () => {
      const { feed } = await open({ attributes: own ? { tabindex: own } : {} });
      expect(feed.getAttribute('tabindex')).to.equal(own);
      await click(feed);
      expect(feed.getAttribute('tabindex')).to.equal(own ?? '0');
    });
  }

  it('keeps playing media, unless it is muted and plays by itself', async () => {
    const rows = [true, false].map((autoplay) =>
      message({
        body: html`<p>Sound</p>
          <audio .muted=${true} ?autoplay=${autoplay}></audio>`,
      }),
    );
    const app = await open({ rows: [...messages(200), ...rows] });
    // Audio may start only after a gesture.
    await click(app.feed);
    for (const audio of app.feed.querySelectorAll('audio')) audio.play().catch(() => {});
    await app.readAt(10);
    expect(rows.map(({ key }) => Number.isFinite(app.top(key)))).to.eql([false, true]);
  });

  it('announces a refresh', async () => {
    const app = await open();
    app.on('refresh', (event) => event.waitUntil(deferred().promise));
    await frameByFrame(() => app.feed.refresh());
    await until(
      () => app.feed.shadowRoot.querySelector('[aria-live]').textContent === 'Refreshing',
    );
  });
});
