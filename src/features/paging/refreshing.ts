import { Listeners } from '../../dom/listeners.js';
import { addStyles } from '../../dom/sheets.js';
import type { Feature } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';

/** How far the finger must travel for a refresh. */
const FULL_PULL = 100;

/** `refresh()`, and the pull that does the same. */
export class Refreshing implements Feature {
  readonly #feed: Feed;
  /** Apart from the feed's, because a listener that can cancel touches delays every scroll. */
  readonly #touchListeners = new Listeners();
  /** There while it listens. */
  #removeStyles: (() => void) | undefined;
  #start: Touch | undefined;
  /** A share of the full pull, once the touch is known to be one. */
  #pulled: number | undefined;
  /** The pull has gone back past its start, and is a scroll from there on. */
  #hasTurned = false;

  constructor(feed: Feed) {
    this.#feed = feed;
  }

  refresh(): void {
    const { requests, clock } = this.#feed;
    requests.cancelPages();
    requests.ask('refresh', {});
    clock.request();
  }

  retry(): void {
    if (this.#feed.requests.some('failed', ['refresh'])) this.refresh();
  }

  beforeLayout(): void {
    const { host, settings } = this.#feed;
    if (settings.refreshable === !!this.#removeStyles) return;
    this.#stopListening();
    if (!settings.refreshable) return;
    this.#removeStyles = addStyles(host, ':host{overscroll-behavior-y:contain}');
    const listeners = this.#touchListeners;
    listeners.on(host, 'touchstart', (event) => this.#onStart(event));
    listeners.on(host, 'touchmove', (event) => this.#onMove(event), { passive: false });
    listeners.on(host, ['touchend', 'touchcancel'], ({ type }) => {
      if (type === 'touchend' && (this.#pulled ?? 0) >= 1) this.refresh();
      this.#endTouch();
    });
  }

  disconnected(): void {
    this.#stopListening();
  }

  #stopListening(): void {
    this.#touchListeners.clear();
    this.#removeStyles?.();
    this.#removeStyles = undefined;
    this.#endTouch();
  }

  #onStart(event: TouchEvent): void {
    const { host, view, requests } = this.#feed;
    this.#endTouch();
    const path = event.composedPath() as Element[];
    // A box inside a row must be scrolled to its own top first, and so must an outer scroller.
    const inner = path.slice(0, path.indexOf(host));
    const isAtTop =
      view.distanceTo('top') < 1 && ![...inner, view.scrollBox].some((box) => box.scrollTop >= 1);
    if (isAtTop && event.touches.length === 1 && !requests.some('pending', ['refresh'])) {
      this.#start = event.touches[0];
    }
  }

  #onMove(event: TouchEvent): void {
    const [start, touch] = [this.#start, event.touches[0]];
    if (!start || !touch) return;
    const down = touch.clientY - start.clientY;
    const across = Math.abs(touch.clientX - start.clientX);
    if (this.#hasTurned) this.#scrollInstead(event, -down);
    else if (this.#pulled !== undefined || (down > 0 && down >= across && event.cancelable)) {
      this.#pull(event, down);
    } else if (down || across) this.#endTouch();
  }

  #pull(event: TouchEvent, down: number): void {
    this.#hasTurned = down < 0;
    // This is what keeps the page from scrolling, and from its own pull-to-refresh.
    if (!this.#hasTurned) event.preventDefault();
    this.#show(this.#hasTurned ? undefined : down / FULL_PULL);
  }

  /**
   * A browser may refuse to scroll for a touch that has had a move cancelled. One that does scroll
   * shows it by sending moves that cannot be cancelled.
   */
  #scrollInstead(event: TouchEvent, top: number): void {
    if (event.cancelable) this.#feed.view.scrollBox.scrollTo({ top, behavior: 'instant' });
    else this.#endTouch();
  }

  #endTouch(): void {
    this.#start = undefined;
    this.#hasTurned = false;
    this.#show(undefined);
  }

  #show(pulled: number | undefined): void {
    const { refresh } = this.#feed.shell;
    this.#pulled = pulled;
    refresh.classList.toggle('pulled', pulled !== undefined);
    refresh.style.setProperty('--_pull', String(pulled ?? 0));
  }
}
