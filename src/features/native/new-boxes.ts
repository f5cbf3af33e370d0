import { elementsIn, holds } from '../../dom/content.js';
import type { Feature, RenderedRow } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';
import type { Entry } from '../../model/entry.js';
import type { Entrances } from './entrances.js';
import type { InnerScroll } from './inner-scroll.js';

/** Gives a row that gains its box what it would have kept in a plain page, before it is painted. */
export class NewBoxes implements Feature {
  readonly #feed: Feed;
  readonly #entrances: Entrances;
  readonly #innerScroll: InnerScroll;
  #rows: readonly RenderedRow[] = [];
  /** Rows that gained a box in this frame. Each pass looks again, as components render late. */
  readonly #fresh = new Map<Entry, Element>();
  #hasAnimated = false;
  #hasEmptyComponent = false;

  constructor(feed: Feed, entrances: Entrances, innerScroll: InnerScroll) {
    this.#feed = feed;
    this.#entrances = entrances;
    this.#innerScroll = innerScroll;
  }

  connected(): void {
    const { host, listeners } = this.#feed;
    listeners.on(host, 'animationstart', () => (this.#hasAnimated = true), { capture: true });
  }

  /** It may be back before the pass is over. */
  rowLeaving(row: RenderedRow): void {
    this.#rows = this.#rows.filter((each) => each !== row);
  }

  afterLayout(): void {
    const { host, view, items, clock } = this.#feed;
    const hasGained = view.rows !== this.#rows && this.#takeRows(view.rows);
    if (!this.#fresh.size) return;
    this.#hasEmptyComponent = false;
    const animations = new Map<Entry, Animation[]>();
    // Each call goes through all of the page's animations, and most feeds have none.
    const hasAny = host.getAnimations({ subtree: true }).length > 0;
    for (const [entry, node] of this.#fresh) {
      const own = hasAny ? node.getAnimations({ subtree: true }) : [];
      animations.set(entry, this.#visit(node, own.length ? own : this.#revive(entry, node)));
    }
    this.#entrances.catchUp(animations);
    // A component of a fixed size brings no pass of its own when it renders.
    if (hasGained && !items.areChildren && (this.#hasEmptyComponent as boolean)) clock.request();
  }

  painted(): void {
    this.#fresh.clear();
  }

  disconnected(): void {
    this.#rows = [];
    this.#fresh.clear();
  }

  /** Returns whether any of them had no box before. */
  #takeRows(rows: readonly RenderedRow[]): boolean {
    const boxed = new Set(this.#rows.map(({ entry, node }) => node && entry));
    let hasGained = false;
    this.#rows = rows;
    for (const { entry, node } of rows) {
      if (!node || boxed.has(entry)) continue;
      this.#fresh.set(entry, node);
      hasGained = true;
    }
    return hasGained;
  }

  /**
   * WebKit never starts the animations of a child that it has restyled in a hidden slot. Another box
   * starts them afresh. Returns those that then run.
   */
  #revive(entry: Entry, node: Element): Animation[] {
    const { items, view } = this.#feed;
    const box = this.#hasAnimated && items.areChildren && view.boxOf(entry);
    if (!box || !holds(node, '*', isEndless)) return [];
    box.hidden = true;
    box.getClientRects();
    box.hidden = false;
    return node.getAnimations({ subtree: true });
  }

  /** Restores the scroll offsets in a row, and adds the animations of its shadow trees. */
  #visit(row: Element, found: Animation[]): Animation[] {
    for (const element of elementsIn(row)) {
      const { shadowRoot, localName } = element;
      this.#innerScroll.restore(element);
      this.#hasEmptyComponent ||= localName.includes('-') && !(shadowRoot ?? element).firstChild;
      if (!shadowRoot) continue;
      this.#innerScroll.watch(shadowRoot);
      for (const animation of shadowRoot.getAnimations()) found.push(animation);
    }
    return found;
  }
}

function isEndless(element: Element): boolean {
  return getComputedStyle(element).animationIterationCount.includes('infinite');
}
