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

  readerMoved(): void {
    this.#hasOpened ||= this.#feed.items.isParsing;
  }

  /** The address that the page was opened with, unless the app has a place of its own. */
  beforeLayout(): void {
    const { items } = this.#feed;
    if (this.#hasOpened || items.isEmpty) return;
    this.#hasOpened = this.#jumps.isChosen || this.#showTarget() || !items.isParsing;
  }

  /** Returns whether the address names something in a row. */
  #showTarget(): boolean {
    const { host } = this.#feed;
    const document = host.ownerDocument;
    const fragment = document.location.hash.slice(1);
    const target = document.getElementById(fragment) ?? document.getElementById(decode(fragment));
    if (!target || target === host || !host.contains(target)) return false;
    // A header or a footer always has a box, so the browser scrolls to it.
    if (target.closest('[slot]')?.parentNode === host) return false;
    void this.#jumps.go({ item: target });
    host.scrollIntoView({ block: 'nearest' });
    return true;
  }
}

function decode(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}
