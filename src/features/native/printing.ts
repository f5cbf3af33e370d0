import type { Feature, OwnWindow } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';

/** Prints every loaded child. The position is untouched, so one pass brings the place back. */
export class Printing implements Feature {
  readonly #feed: Feed;
  readonly #states: CustomStateSet | undefined;
  #conceal: (() => void) | undefined;

  constructor(feed: Feed, states: CustomStateSet | undefined) {
    this.#feed = feed;
    this.#states = states;
  }

  connected(window: OwnWindow): void {
    this.#feed.listeners.on(window, 'beforeprint', () => this.#begin());
    this.#feed.listeners.on(window, 'afterprint', () => this.#end());
  }

  disconnected(): void {
    this.#end();
  }

  #begin(): void {
    const feed = this.#feed;
    if (this.#conceal) return;
    feed.clock.flush();
    this.#conceal = feed.reveal({ from: 0, to: feed.list.length });
    this.#states?.add('printing');
  }

  #end(): void {
    if (!this.#conceal) return;
    this.#conceal();
    this.#conceal = undefined;
    this.#states?.delete('printing');
    this.#feed.view.distrustScrollOffset();
    this.#feed.clock.flush();
  }
}
