import { Listeners } from '../../dom/listeners.js';
import type { Feature } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';
import { EDGE_REQUESTS } from '../../feed/requests.js';

/** How far the finger must travel for a refresh. */
const FULL_PULL = 100;

/** `refresh()`, and the pull that does the same. */
export class Refreshing implements Feature {
  readonly #feed: Feed;
  /** Apart from the feed's, because a listener that can cancel touches delays every scroll. */
  readonly #touchListeners = new Listeners();
  #isListening = false;
  #start: Touch | undefined;
  /** A share of the full pull, once the touch is known to be one. */
  #pulled: number | undefined;

  constructor(feed: Feed) {
    this.#feed = feed;
  }

  refresh(): void {
    const { requests, clock } = this.#feed;
    requests.cancel(...EDGE_REQUESTS);
    requests.ask('refresh', {});
    clock.request();
  }

  retry(): void {
    if (this.#feed.requests.some('failed', ['refresh'])) this.refresh();
  }

  beforeLayout(): void {
    const { host, settings } = this.#feed;
    if (settings.refreshable === this.#isListening) return;
    this.#stopListening();
    if (!settings.refreshable) return;
    this.#isListening = true;
    const listeners = this.#touchListeners;
    listeners.on(host, 'touchstart', (event) => this.#onStart(event));
    listeners.on(host, 'touchmove', (event) => this.#onMove(event), { passive: false });
    listeners.on(host, ['touchend', 'touchcancel'], ({ type }) => {
      if (type === 'touchend' && (this.#pulled ?? 0) >= 1) this.refresh();
      this.#show(undefined);
    });
  }

  disconnected(): void {
    this.#stopListening();
  }

  #stopListening(): void {
    this.#touchListeners.clear();
    this.#isListening = false;
    this.#show(undefined);
  }

  #onStart(event: TouchEvent): void {
    const { host, view, requests } = this.#feed;
    this.#show(undefined);
    const path = event.composedPath() as Element[];
    // A box inside a row must be scrolled to its own top first.
    const inner = path.slice(0, path.indexOf(host));
    const isAtTop = view.distanceTo('top') < 1 && !inner.some((box) => box.scrollTop >= 1);
    if (isAtTop && event.touches.length === 1 && !requests.some('pending', ['refresh'])) {
      this.#start = event.touches[0];
    }
  }

  #onMove(event: TouchEvent): void {
    const [start, touch] = [this.#start, event.touches[0]];
    if (!start || !touch) return;
    const down = touch.clientY - start.clientY;
    const isPull = down >= Math.abs(touch.clientX - start.clientX) && event.cancelable;
    if (this.#pulled === undefined && !isPull) {
      this.#show(undefined);
      return;
    }
    // This is what keeps the page from scrolling, and from its own pull-to-refresh.
    event.preventDefault();
    this.#show(Math.max(0, down) / FULL_PULL);
  }

  #show(pulled: number | undefined): void {
    const { refresh } = this.#feed.shell;
    this.#pulled = pulled;
    if (pulled === undefined) this.#start = undefined;
    refresh.classList.toggle('pulled', pulled !== undefined);
    refresh.style.setProperty('--_pull', String(pulled ?? 0));
  }
}
