import type { Feature } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';

/** Tells an app that renders `items` itself which of them to render. */
export class RenderRange implements Feature {
  readonly #feed: Feed;
  #repeats = false;

  constructor(feed: Feed) {
    this.#feed = feed;
  }

  listenerAdded(type: string): void {
    if (type !== 'render-range') return;
    this.#repeats = true;
    this.#feed.clock.request();
  }

  /** A streamed token is then rendered in time for the next frame, even by React. */
  itemsRenewed(): void {
    this.notify();
  }

  notify(): void {
    if (!this.#feed.isShown) return;
    const range = this.#feed.items.takeRange(this.#repeats);
    this.#repeats = false;
    if (!range) return;
    this.#feed.emit('render-range', {
      items: range.map(({ item }) => item),
      keys: range.map(({ key }) => key),
    });
  }
}
