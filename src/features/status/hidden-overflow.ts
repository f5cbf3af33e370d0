import { warn } from '../../dom/warn.js';
import type { Feature } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';

/** Warns when a style, such as a UI kit's class, keeps the reader from scrolling the feed's own box. */
export class HiddenOverflow implements Feature {
  readonly #feed: Feed;
  /** The feed was last seen to scroll, or found able to. */
  #scrolls = false;
  #hasWarned = false;

  constructor(feed: Feed) {
    this.#feed = feed;
  }

  readerActed(): void {
    if (!this.#scrolls) this.#check();
    this.#scrolls = false;
  }

  readerMoved(): void {
    this.#scrolls = true;
  }

  afterLayout(): void {
    if (!this.#scrolls) this.#check();
  }

  #check(): void {
    const { host, view, geometry } = this.#feed;
    if (this.#hasWarned || view.isOuter || geometry.travel <= 0) return;
    this.#scrolls = true;
    const { overflowY } = getComputedStyle(host);
    this.#hasWarned = /hidden|clip|visible/.test(overflowY);
    if (!this.#hasWarned) return;
    warn(
      `The feed has overflow-y: ${overflowY}, so it cannot be scrolled. Remove that style, or set scroller="ancestor".`,
    );
  }
}
