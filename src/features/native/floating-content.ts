import { holds } from '../../dom/content.js';
import { isElement } from '../../dom/nodes.js';
import type { Feature } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';
import type { Following } from '../navigation/following.js';

/** After a change inside the rows, at most this many elements are looked at in one frame. */
const CHANGE_BUDGET = 64;

/**
 * The block of rows is sticky, and what is sticky confines the `z-index` of its content. This lets go
 * of it while a row holds a menu or a tooltip that may need to be drawn above the rest of the page.
 */
export class FloatingContent implements Feature {
  readonly #feed: Feed;
  readonly #floating = new Set<Element>();
  readonly #searched = new WeakSet<Element>();
  readonly #changed = new Set<Element>();
  readonly #following: Following;

  constructor(feed: Feed, following: Following) {
    this.#feed = feed;
    this.#following = following;
  }

  connected(): void {
    const { host, listeners } = this.#feed;
    listeners.on(host, ['pointerover', 'focusin'], () => this.#searchRows(), { capture: true });
  }

  mutated(records: readonly MutationRecord[]): void {
    const { host, clock } = this.#feed;
    for (const record of records) {
      if (record.target === host) continue;
      for (const node of record.attributeName ? [record.target] : record.addedNodes) {
        if (isElement(node) && this.#changed.size < CHANGE_BUDGET) this.#changed.add(node);
      }
    }
    if (this.#changed.size) clock.awaitNextFrame();
  }

  /** Rows that go by as the feed follows are searched only once the reader turns to them. */
  afterLayout(): void {
    if (this.#following.isFollowing) this.#decide();
    else this.#searchRows();
  }

  painted(): void {
    if (!this.#changed.size) return;
    const budget = { left: CHANGE_BUDGET };
    for (const changed of this.#changed) this.#search(changed, budget);
    this.#changed.clear();
    this.#decide();
  }

  disconnected(): void {
    this.#changed.clear();
  }

  #searchRows(): void {
    const { view } = this.#feed;
    for (const { node } of view.isMoving ? [] : view.rows) {
      if (!node || this.#searched.has(node)) continue;
      this.#searched.add(node);
      this.#search(node, { left: Infinity });
    }
    this.#decide();
  }

  #search(root: Element, budget: { left: number }): void {
    holds(root, '*', (element) => {
      const style = getComputedStyle(element);
      const { position } = style;
      if (position === 'fixed' || (position === 'absolute' && style.zIndex !== 'auto')) {
        this.#floating.add(element);
      } else this.#floating.delete(element);
      return --budget.left < 0;
    });
  }

  /** During a scroll, only a fixed box that shows outweighs a blank frame. */
  #decide(): void {
    const { view, items } = this.#feed;
    for (const element of this.#floating) {
      const entry = items.entryAround(element);
      const row = entry && view.rowOf(entry);
      if (row) continue;
      this.#floating.delete(element);
      const child = entry && items.elementOf(entry);
      if (child) this.#searched.delete(child);
    }
    const showsFixed = (element: Element): boolean =>
      getComputedStyle(element).position === 'fixed' && element.getClientRects().length > 0;
    view.confineRows(view.isMoving ? ![...this.#floating].some(showsFixed) : !this.#floating.size);
  }
}
