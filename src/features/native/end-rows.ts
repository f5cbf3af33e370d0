import type { Feature, Plan } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';
import type { Keyboard } from '../navigation/keyboard.js';

/** Keeps a box for the first and the last child, so that `scrollIntoView()` can reach them. */
export class EndRows implements Feature {
  readonly #feed: Feed;
  readonly #keyboard: Keyboard;

  constructor(feed: Feed, keyboard: Keyboard) {
    this.#feed = feed;
    this.#keyboard = keyboard;
  }

  beforeLayout({ kept, withholdsRows, lendsChildren }: Plan): void {
    const { items, list, newestSide } = this.#feed;
    // A search, or a Tab into the feed, would come to them out of turn.
    if (!items.areChildren || withholdsRows || lendsChildren || this.#keyboard.isEntering) return;
    // The newest message too, since a sentinel may stand beyond it.
    for (const entry of [list.end('top'), list.end('bottom'), list.messageFrom(newestSide)]) {
      if (entry) kept.push(entry);
    }
  }
}
