import type { Feature } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';

/** How long the state outlasts the reader's last movement. */
const LINGER_MS = 1000;

/** Keeps `:state(scrolling)`. Following and jumps are not the reader's movement, so they set none. */
export class ScrollingState implements Feature {
  readonly #feed: Feed;
  #endsAt = 0;

  constructor(feed: Feed) {
    this.#feed = feed;
  }

  readerMoved(): void {
    this.#endsAt = this.#feed.clock.now + LINGER_MS;
  }

  notify(): void {
    const { clock } = this.#feed;
    const isScrolling = clock.now < this.#endsAt;
    this.#feed.setState('scrolling', isScrolling);
    if (isScrolling) clock.requestAt(this.#endsAt);
  }

  disconnected(): void {
    this.#endsAt = 0;
    this.notify();
  }
}
