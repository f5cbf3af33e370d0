import { elementsIn } from '../../dom/content.js';
import type { Feature, RenderedRow } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';

const START: ScrollToOptions = { left: 0, top: 0, behavior: 'instant' };

/**
 * Keeps the offsets of what scrolls inside a row while the row has no box. Firefox would file them
 * under the row's index among the children, and give them to whichever row comes to have that index.
 */
export class InnerScroll implements Feature {
  readonly #feed: Feed;
  /** Those that have a box, and have been scrolled. */
  readonly #scrolled = new Set<Element>();
  readonly #kept = new WeakMap<Element, ScrollToOptions>();

  constructor(feed: Feed) {
    this.#feed = feed;
  }

  connected(): void {
    this.watch(this.#feed.host);
  }

  /** What has been moved in the page is no longer scrolled, and no event says so. */
  childrenChanged(_touched: ReadonlySet<Element>, moved: readonly Element[]): void {
    for (const child of moved) for (const element of elementsIn(child)) this.#kept.delete(element);
  }

  rowLeaving({ entry }: RenderedRow): void {
    for (const element of this.#scrolled) {
      const around = this.#feed.items.entryAround(element);
      if (around && around !== entry) continue;
      this.#scrolled.delete(element);
      if (!around) continue;
      this.#kept.set(element, { ...START, left: element.scrollLeft, top: element.scrollTop });
      element.scrollTo(START);
    }
  }

  disconnected(): void {
    this.#scrolled.clear();
  }

  /** Scroll events stay within a shadow root. Asking again adds nothing. */
  watch(root: Element | ShadowRoot): void {
    root.addEventListener('scroll', this.#onScroll, { capture: true, passive: true });
  }

  /** Call for each element of a row that has gained its box. */
  restore(element: Element): void {
    const offset = this.#kept.get(element);
    if (!offset) return;
    this.#kept.delete(element);
    this.#scrolled.add(element);
    element.scrollTo(offset);
  }

  readonly #onScroll = ({ target, currentTarget }: Event): void => {
    const element = target as Element;
    if (target !== currentTarget && !this.#kept.has(element)) this.#scrolled.add(element);
  };
}
