import type { Feature, OwnWindow } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';
import { EDGE_REQUESTS, type Request } from '../../feed/requests.js';
import { EDGES, type Edge } from '../../model/direction.js';
import { EdgePacing } from '../../model/edge-pacing.js';
import type { Entry } from '../../model/entry.js';
import { remainderOf } from '../../model/remainder.js';
import { isWithin, parseThreshold } from '../../model/threshold.js';

export type EdgeState = 'idle' | 'loading' | 'error' | 'done';

/** Asks for older and newer items as the reader nears an edge. */
export class Loading implements Feature {
  readonly #feed: Feed;
  readonly #near = new Set<Edge>();
  readonly #pacing = { older: new EdgePacing(), newer: new EdgePacing() };
  /** Edges to ask again wherever the reader is. */
  readonly #retrying = new Set<Edge>();

  constructor(feed: Feed) {
    this.#feed = feed;
  }

  stateOf(edge: Edge): EdgeState {
    const status = this.#latest(edge)?.status;
    if (status === 'pending') return 'loading';
    if (!this.#feed.hasMore(edge)) return 'done';
    return status === 'failed' ? 'error' : 'idle';
  }

  /** Whether an edge has more, and was within the threshold in the last pass. */
  isNear(edge: Edge): boolean {
    return this.#near.has(edge);
  }

  retry(): void {
    for (const edge of EDGES) {
      const request = this.#latest(edge);
      if (!request || request.status === 'pending') continue;
      if (request.status === 'failed' || !request.isAnswered) this.#retrying.add(edge);
    }
    this.#feed.clock.request();
  }

  connected({ document }: OwnWindow): void {
    const { listeners, items, clock } = this.#feed;
    if (items.isParsing) listeners.on(document, 'readystatechange', () => clock.request());
  }

  listenerAdded(type: string): void {
    const edge = EDGES.find((each) => type === `load-${each}`);
    if (!edge || !this.#latest(edge)?.wasMissed) return;
    // As if the reader had come back: it is asked again only if it is still near.
    this.#pacing[edge].readerLeft();
    this.#feed.clock.request();
  }

  readerActed(): void {
    for (const edge of EDGES) this.#pacing[edge].readerActed();
    if (this.#near.size) this.#feed.clock.request();
  }

  readerMoved(): void {
    for (const edge of EDGES) this.#pacing[edge].readerActed();
  }

  restart(): void {
    this.#retrying.clear();
  }

  beforeLayout(): void {
    for (const edge of EDGES) this.#review(edge);
  }

  afterLayout(): void {
    for (const edge of EDGES) {
      if (this.#feed.hasMore(edge) && this.#isWithinThreshold(edge)) this.#near.add(edge);
      else {
        this.#near.delete(edge);
        this.#pacing[edge].readerLeft();
      }
    }
  }

  notify(): void {
    const feed = this.#feed;
    // In either case the message at an edge is not the one to page from.
    if (feed.items.isParsing || feed.items.hasWrapper) return;
    for (const edge of EDGES) {
      // A listener may have just changed the items, and with them the cursor.
      if (!feed.isShown || feed.requests.awaitsList || feed.awaitsUpdate()) return;
      if (!feed.hasMore(edge) || this.#waitsForOther(edge)) continue;
      const dueAt = this.#dueAt(edge);
      if (dueAt <= feed.clock.now) this.#ask(edge);
      else feed.clock.requestAt(dueAt);
    }
  }

  #latest(edge: Edge): Request | undefined {
    return this.#feed.requests.latest(`load-${edge}`);
  }

  #cursor(edge: Edge): Entry | undefined {
    return this.#feed.list.messageFrom(this.#feed.sideOf(edge));
  }

  #isWithinThreshold(edge: Edge): boolean {
    const { view, geometry, list, items, settings } = this.#feed;
    if (items.isEmpty) return true;
    if (!geometry.mayGrowAt(this.#feed.sideOf(edge), view.offset)) return false;
    const remainder = remainderOf(list, geometry, this.#feed.sideOf(edge), view.offset);
    return isWithin(parseThreshold(settings.loadThreshold), remainder);
  }

  #review(edge: Edge): void {
    if (!this.#latest(edge)) return;
    const isAnswered = this.#pacing[edge].hasMovedOn(this.#cursor(edge)?.key);
    this.#feed.requests.reviewEdge(`load-${edge}`, isAnswered, this.#feed.hasMore(edge));
  }

  /** An empty feed has no cursors, so both edges would ask for the same first page. */
  #waitsForOther(edge: Edge): boolean {
    const { list, requests, settings } = this.#feed;
    if (list.messageCount) return false;
    return requests.some('pending', EDGE_REQUESTS) || (edge === 'newer' && settings.hasOlder);
  }

  #dueAt(edge: Edge): number {
    if (this.#retrying.has(edge)) return 0;
    // Until the rows in view have their real size, the distance to the edge is a guess.
    if (!this.#near.has(edge) || !this.#feed.view.isComplete) return Infinity;
    return this.#pacing[edge].nextAskAt(this.#cursor(edge)?.key, this.#latest(edge));
  }

  #ask(edge: Edge): void {
    const { key, item } = this.#cursor(edge) ?? {};
    const isRetry = this.#retrying.delete(edge);
    this.#pacing[edge].asked(key, isRetry ? undefined : this.#latest(edge));
    this.#feed.requests.ask(`load-${edge}`, { key, item });
  }
}
