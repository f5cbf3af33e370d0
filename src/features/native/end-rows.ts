import type { Feature, Plan } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';

/** Keeps a box for the first and the last child, so that `scrollIntoView()` can reach them. */
export class EndRows implements Feature {
  readonly #feed: Feed;

  constructor(feed: Feed) {
    this.#feed = feed;
  }

  beforeLayout({ kept, withholdsRows, lendsChildren }: Plan): void {
    const { items, list, newestSide } = this.#feed;
    // During a search they would be found out of turn.
    if (!items.areChildren || withholdsRows || lendsChildren) return;
    // The newest message too, since a sentinel may stand beyond it.
    for (const entry of [list.end('top'), list.end('bottom'), list.messageFrom(newestSide)]) {
      if (entry) kept.push(entry);
    }
  }
}
