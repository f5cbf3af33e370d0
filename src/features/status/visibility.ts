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
    return isVisible ? view.visible.map(({ entry }) => entry.key) : [];
  }

  connected(): void {
    const feed = this.#feed;
    feed.listeners.on(feed.host.ownerDocument, 'visibilitychange', () => feed.clock.request());
  }

  notify(): void {
    const { isShown, view } = this.#feed;
    if (!this.#hasChanged || (isShown && (this.#hasReportedInFrame || !view.isSettled))) return;
    this.#hasReportedInFrame = true;
    this.#reported = this.keys;
    this.#feed.emit('visible-change', { keys: this.keys });
  }

  painted(): void {
    if (this.#hasReportedInFrame && this.#hasChanged) this.#feed.clock.request();
    this.#hasReportedInFrame = false;
  }

  get #hasChanged(): boolean {
    const { keys } = this;
    return (
      keys.length !== this.#reported.length || keys.some((key, at) => key !== this.#reported[at])
    );
  }
}
