import type { OwnWindow } from '../dom/listeners.js';
import type { Items } from '../items/items.js';
import type { FrameClock } from '../layout/clock/frame-clock.js';
import type { Feed } from './feed.js';

type Owner = Pick<Feed, 'host' | 'settings' | 'listeners'> & {
  readonly items: Items;
  readonly clock: FrameClock;
};

/**
 * On Back or a reload, the browser restores the page's offset while it loads, within whatever height
 * the page has by then. So a feed on the page's scrollbar takes its first pass as its items come:
 * neither before, nor a frame later.
 */
export class Restoration {
  readonly #feed: Owner;
  readonly #hasLaidOut: () => boolean;

  constructor(feed: Owner, hasLaidOut: () => boolean) {
    this.#feed = feed;
    this.#hasLaidOut = hasLaidOut;
  }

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
    if (!this.#awaitsFirstPass || !this.#returnVisit) return;
    queueMicrotask(() => {
      if (this.#awaitsFirstPass && this.#hasItems) this.#feed.clock.flush();
    });
  }

  /**
   * A feed that is laid out while empty holds the view where the short page ends, which defeats the
   * restoration. So it waits for the page's own scripts, and on a return for the deferred ones too.
   */
  delaysPass(): boolean {
    if (!this.#awaitsFirstPass || this.#hasItems) return false;
    const { readyState } = this.#feed.host.ownerDocument;
    return readyState === 'loading' || this.#returnVisit?.domContentLoadedEventStart === 0;
  }

  get #awaitsFirstPass(): boolean {
    const { settings, host } = this.#feed;
    const isLoaded = host.ownerDocument.readyState === 'complete';
    return settings.scroller === 'page' && !this.#hasLaidOut() && !isLoaded;
  }

  get #hasItems(): boolean {
    const { host, items } = this.#feed;
    return !!items.data.items?.length || !!host.querySelector(':scope > :not([slot])');
  }

  /** This visit to the page, if the browser has an offset to restore in it. */
  get #returnVisit(): PerformanceNavigationTiming | undefined {
    const { performance, history } = this.#feed.host.ownerDocument.defaultView ?? {};
    const visits = performance?.getEntriesByType('navigation') as
      PerformanceNavigationTiming[] | undefined;
    const isRestoring = history?.scrollRestoration === 'auto';
    return visits?.find(({ type }) => isRestoring && type !== 'navigate');
  }
}
