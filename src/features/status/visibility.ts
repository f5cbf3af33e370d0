import type { Feature } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';

/** Reports which messages are in view. */
export class Visibility implements Feature {
  readonly #feed: Feed;
  #reported: readonly string[] = [];
  #hasReportedInFrame = false;

  constructor(feed: Feed) {
    this.#feed = feed;
  }

  get keys(): string[] {
    const { isVisible, view } = this.#feed;
    return isVisible ? view.frame.visible.map(({ entry }) => entry.key) : [];
  }

  connected(): void {
    const feed = this.#feed;
    feed.listeners.on(feed.host.ownerDocument, 'visibilitychange', () => feed.clock.request());
  }

  notify(): void {
    const { isShown, view } = this.#feed;
    if (isShown && (this.#hasReportedInFrame || !view.frame.isSettled)) return;
    const { keys } = this;
    if (!this.#differs(keys)) return;
    this.#hasReportedInFrame = true;
    this.#reported = keys;
    this.#feed.emit('visible-change', { keys: [...keys] });
  }

  painted(): void {
    if (this.#hasReportedInFrame && this.#differs(this.keys)) this.#feed.clock.request();
    this.#hasReportedInFrame = false;
  }

  #differs(keys: readonly string[]): boolean {
    return (
      keys.length !== this.#reported.length || keys.some((key, at) => key !== this.#reported[at])
    );
  }
}
