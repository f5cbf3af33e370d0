import type { OwnWindow } from '../dom/listeners.js';
import type { FrameClock } from '../layout/clock/frame-clock.js';
import type { Feed } from './feed.js';

type Owner = Pick<Feed, 'host' | 'settings' | 'items' | 'listeners'> & {
  readonly clock: FrameClock;
};

/** How a feed in an outer scroller gets on with the browser, which restores the offset on a reload. */
export class Restoration {
  readonly #feed: Owner;
  readonly #hasLaidOut: () => boolean;

  constructor(feed: Owner, hasLaidOut: () => boolean) {
    this.#feed = feed;
    this.#hasLaidOut = hasLaidOut;
  }

  /** As the page loads, the browser restores its offset within whatever height it has by then. */
  connect(window: OwnWindow): void {
    const { listeners, settings, clock } = this.#feed;
    listeners.on(window, ['DOMContentLoaded', 'load'], () => {
      // Even after a pass, which may have left the feed's height for a later frame.
      if (settings.scroller !== 'self') clock.flush();
    });
  }

  /** Firefox gives up restoring a page's offset if a feed in it is laid out while still empty. */
  delaysPass(): boolean {
    const { host, settings, items } = this.#feed;
    const isLoading = settings.scroller === 'page' && host.ownerDocument.readyState === 'loading';
    const mayWait = isLoading && !this.#hasLaidOut() && items.areChildren;
    return mayWait && !host.querySelector(':scope > :not([slot])');
  }
}
