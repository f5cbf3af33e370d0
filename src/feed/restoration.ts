import type { OwnWindow } from '../dom/listeners.js';
import type { Items } from '../items/items.js';
import type { FrameClock } from '../layout/clock/frame-clock.js';
import type { Feed } from './feed.js';

type Owner = Pick<Feed, 'host' | 'settings' | 'listeners'> & {
  readonly items: Items;
  readonly clock: FrameClock;
};

/** How a feed in an outer scroller gets on with the browser, which restores the offset on Back or a reload. */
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
    this.layOutEarly();
  }

  /**
   * WebKit restores the offset just once, and may do so in a frame's layout, ahead of that frame's pass.
   * With nothing to restore the pass can wait, and the page's next script may still say where to open.
   */
  layOutEarly(): void {
    if (!this.#awaitsFirstPass || !willRestore()) return;
    queueMicrotask(() => {
      if (this.#awaitsFirstPass && this.#hasItems) this.#feed.clock.flush();
    });
  }

  /** Firefox gives up restoring a page's offset if a feed in it is laid out while still empty. */
  delaysPass(): boolean {
    return this.#awaitsFirstPass && this.#readyState === 'loading' && !this.#hasItems;
  }

  get #awaitsFirstPass(): boolean {
    const isOnPage = this.#feed.settings.scroller === 'page';
    return isOnPage && !this.#hasLaidOut() && this.#readyState !== 'complete';
  }

  get #readyState(): DocumentReadyState {
    return this.#feed.host.ownerDocument.readyState;
  }

  get #hasItems(): boolean {
    const { host, items } = this.#feed;
    return !!items.data.items?.length || !!host.querySelector(':scope > :not([slot])');
  }
}

function willRestore(): boolean {
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return history.scrollRestoration === 'auto' && visit?.type !== 'navigate';
}
