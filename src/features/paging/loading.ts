import { asksForRetry, keepFocus } from '../../dom/input.js';
import type { Feature, OwnWindow } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';
import type { Request } from '../../feed/requests.js';
import type { Edge } from '../../model/direction.js';
import { EdgePacing } from '../../model/edge-pacing.js';
import type { Entry } from '../../model/entry.js';
import { remainderOf } from '../../model/remainder.js';
import { isWithin, parseThreshold } from '../../model/threshold.js';
import type { Gaps } from './gaps.js';
import type { Pager } from './pager.js';

export type EdgeState = 'idle' | 'loading' | 'error' | 'done';

/** Asks for more items as the reader nears an edge or a gap. */
export class Loading implements Feature {
  readonly #feed: Feed;
  readonly #gaps: Gaps;
  readonly #edges = { older: this.#pagerAt('older'), newer: this.#pagerAt('newer') };
  readonly #near = new Set<Pager>();
  /** Those to ask again wherever the reader is. */
  readonly #retrying = new Set<Pager>();

  constructor(feed: Feed, gaps: Gaps) {
    this.#feed = feed;
    this.#gaps = gaps;
  }

  stateOf(edge: Edge): EdgeState {
    const status = this.#latest(this.#edges[edge])?.status;
    if (status === 'pending') return 'loading';
    if (!this.#feed.hasMore(edge)) return 'done';
    return status === 'failed' ? 'error' : 'idle';
  }

  /** Whether an edge has more, and was within the threshold in the last pass. */
  isNear(edge: Edge): boolean {
    return this.#near.has(this.#edges[edge]);
  }

  retry(pagers = this.#pagers): void {
    for (const pager of pagers) {
      const request = this.#latest(pager);
      if (!request || request.status === 'pending') continue;
      if (request.status === 'failed' || !request.isAnswered) this.#retrying.add(pager);
    }
    this.#feed.clock.request();
  }

  connected({ document }: OwnWindow): void {
    const { host, listeners, clock } = this.#feed;
    listeners.on(document, 'readystatechange', () => clock.request());
    listeners.on(host, 'click', (event) => this.#onClick(event), { capture: true });
  }

  listenerAdded(type: string): void {
    for (const pager of this.#pagers) {
      if (pager.name !== type || !this.#latest(pager)?.wasMissed) continue;
      // As if the reader had come back: it is asked again only if it is still near.
      pager.pacing.readerLeft();
      this.#feed.clock.request();
    }
  }

  readerActed(): void {
    this.readerMoved();
    if (this.#near.size) this.#feed.clock.request();
  }

  readerMoved(): void {
    for (const { pacing } of this.#pagers) pacing.readerActed();
  }

  restart(): void {
    this.#retrying.clear();
  }

  beforeLayout(): void {
    for (const pager of this.#pagers) {
      if (!this.#latest(pager)) continue;
      const isAnswered = pager.pacing.hasMovedOn(pager.cursor());
      this.#feed.requests.reviewPage(pager.id, isAnswered, pager.hasMore());
    }
  }

  afterLayout(): void {
    this.#near.clear();
    for (const pager of this.#pagers) {
      if (pager.hasMore() && pager.isNear()) this.#near.add(pager);
      else pager.pacing.readerLeft();
    }
  }

  notify(): void {
    const feed = this.#feed;
    // The message at an edge is not yet the one to page from.
    if (feed.items.isParsing) return;
    for (const pager of this.#pagers) {
      // A listener may have just changed the items, and with them the cursor.
      if (!feed.isShown || feed.requests.awaitsList || feed.awaitsUpdate()) return;
      if (!pager.hasMore() || this.#waitsForOther(pager)) continue;
      const dueAt = this.#dueAt(pager);
      if (dueAt <= feed.clock.now) this.#ask(pager);
      else feed.clock.requestAt(dueAt);
    }
  }

  get #pagers(): Pager[] {
    return [this.#edges.older, this.#edges.newer, ...this.#gaps.all.values()];
  }

  #pagerAt(edge: Edge): Pager {
    const name = `load-${edge}` as const;
    const message = (): Entry | undefined => this.#feed.list.messageFrom(this.#feed.sideOf(edge));
    return {
      name,
      id: name,
      pacing: new EdgePacing(),
      hasMore: () => this.#feed.hasMore(edge),
      isNear: () => this.#isWithinThreshold(edge),
      cursor: () => message()?.key,
      detail: () => ({ key: message()?.key, item: message()?.item }),
    };
  }

  #latest({ id }: Pager): Request | undefined {
    return this.#feed.requests.latest(id);
  }

  #onClick(event: Event): void {
    const gap = this.#gaps.clicked(event);
    if (!gap || !asksForRetry(event)) return;
    keepFocus(this.#feed.host);
    this.retry([gap]);
  }

  #isWithinThreshold(edge: Edge): boolean {
    const { position, geometry, list, items, settings } = this.#feed;
    if (items.isEmpty) return true;
    if (!geometry.mayGrowAt(this.#feed.sideOf(edge), position.offset)) return false;
    const remainder = remainderOf(list, geometry, this.#feed.sideOf(edge), position.offset);
    return isWithin(parseThreshold(settings.loadThreshold), remainder);
  }

  /** An empty feed has no cursors, so all would ask for the same first page. */
  #waitsForOther({ name }: Pager): boolean {
    const { list, requests, settings } = this.#feed;
    if (list.messageCount) return false;
    return requests.some('pending') || (name === 'load-newer' && settings.hasOlder);
  }

  #dueAt(pager: Pager): number {
    if (this.#retrying.has(pager)) return 0;
    // Until the rows in view have their real size, the distance is a guess.
    if (!this.#near.has(pager) || !this.#feed.view.frame.isComplete) return Infinity;
    return pager.pacing.nextAskAt(pager.cursor(), this.#latest(pager));
  }

  #ask(pager: Pager): void {
    // Pages that go into a wrapper are no change of items, so nothing else would notice it.
    this.#feed.items.warnOfWrapper();
    const isRetry = this.#retrying.delete(pager);
    pager.pacing.asked(pager.cursor(), isRetry ? undefined : this.#latest(pager));
    this.#feed.requests.ask(pager.name, pager.detail(), pager.id);
  }
}
