import { originOf } from '../../dom/input.js';
import type { Feature, OwnWindow } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';
import type { Jumps } from './jumps.js';

/** Follows `#fragment` links into rows. The browser cannot scroll to an element with no box. */
export class FragmentLinks implements Feature {
  readonly #feed: Feed;
  readonly #jumps: Jumps;
  #hasOpened = false;

  constructor(feed: Feed, jumps: Jumps) {
    this.#feed = feed;
    this.#jumps = jumps;
  }

  connected(window: OwnWindow): void {
    const { listeners } = this.#feed;
    listeners.on(window, 'hashchange', () => this.#showTarget());
    // A link to the fragment that is in the address already fires no hashchange.
    listeners.on(window, 'click', (event) => {
      const link = (originOf(event) as Partial<Element>).closest?.('a');
      if (!event.defaultPrevented && link?.href === window.location.href) this.#showTarget();
    });
  }

  /** The address that the page was opened with, unless the app has a place of its own. */
  beforeLayout(): void {
    if (this.#hasOpened || !this.#feed.list.length) return;
    this.#hasOpened = true;
    if (!this.#jumps.isUnderWay) this.#showTarget();
  }

  #showTarget(): void {
    const { host } = this.#feed;
    const document = host.ownerDocument;
    const fragment = document.location.hash.slice(1);
    const target = document.getElementById(fragment) ?? document.getElementById(decode(fragment));
    if (!target || target === host || !host.contains(target)) return;
    // A header or a footer always has a box, so the browser scrolls to it.
    if (target.closest('[slot]')?.parentNode === host) return;
    void this.#jumps.go({ item: target });
    host.scrollIntoView({ block: 'nearest' });
  }
}

function decode(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}
