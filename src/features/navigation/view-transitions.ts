import type { Feature } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';
import type { Jumps } from './jumps.js';

/** Longer than a frame, so that one comes first wherever frames come at all. */
const FRAMELESS_MS = 50;

/**
 * A view transition draws no frame until its callback's promise settles, and a jump's promise waits
 * for a frame. So during one, a jump goes on without frames.
 */
export class ViewTransitions implements Feature {
  readonly #feed: Feed;
  readonly #jumps: Jumps;
  #timer = 0;

  constructor(feed: Feed, jumps: Jumps) {
    this.#feed = feed;
    this.#jumps = jumps;
  }

  /** Call when a jump begins. */
  drive(): void {
    const { host, clock } = this.#feed;
    clearTimeout(this.#timer);
    this.#timer = 0;
    const root = host.ownerDocument.documentElement;
    if (!this.#jumps.isUnderWay || !root.matches(':is(:active-view-transition)')) return;
    this.#timer = setTimeout(() => {
      this.#jumps.hurry();
      clock.skipFrame();
      this.drive();
    }, FRAMELESS_MS);
  }

  painted(): void {
    if (this.#timer) this.drive();
  }
}
