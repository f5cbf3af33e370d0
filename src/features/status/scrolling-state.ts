import type { Feature } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';

/** How long the state outlasts the reader's last movement. */
const LINGER_MS = 1000;

/** Keeps `:state(scrolling)`. Following and jumps are not the reader's movement, so they set none. */
export class ScrollingState implements Feature {
  readonly #feed: Feed;
  readonly #states: CustomStateSet | undefined;
  /** Undefined while the state is off. */
  #endsAt: number | undefined;

  constructor(feed: Feed, states: CustomStateSet | undefined) {
    this.#feed = feed;
    this.#states = states;
  }

  readerMoved(): void {
    const { clock } = this.#feed;
    if (this.#endsAt === undefined) {
      // The page's styles may depend on it.
      clock.expectResizes();
      this.#states?.add('scrolling');
    }
    this.#endsAt = clock.now + LINGER_MS;
  }

  notify(): void {
    const { clock } = this.#feed;
    if (this.#endsAt === undefined) return;
    if (clock.now < this.#endsAt) clock.requestAt(this.#endsAt);
    else {
      clock.expectResizes();
      this.#end();
    }
  }

  disconnected(): void {
    this.#end();
  }

  #end(): void {
    this.#endsAt = undefined;
    this.#states?.delete('scrolling');
  }
}
