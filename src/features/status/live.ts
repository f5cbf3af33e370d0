import type { Change, Feature } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';
import { toward } from '../../model/direction.js';
import type { Entry } from '../../model/entry.js';
import type { Gaps } from '../paging/gaps.js';

/** So many last messages may be a typing indicator or still pending, with arrivals above them. */
const UNSETTLED = 3;

/** Tells live messages from history, for the features that count and announce them. */
export class Live implements Feature {
  /** The indexes of the live messages in the latest change, oldest first. */
  indexes: readonly number[] = [];
  readonly #feed: Feed;
  readonly #gaps: Gaps;
  /** The newest message that the reader has seen, short of the unsettled ones. */
  #seen: Entry | undefined;

  constructor(feed: Feed, gaps: Gaps) {
    this.#feed = feed;
    this.#gaps = gaps;
  }

  restart(): void {
    this.#seen = undefined;
  }

  itemsChanged(change: Change): void {
    const { list, items, requests, newestSide, isOpening } = this.#feed;
    const place = this.#seen && change.removed.get(this.#seen);
    if (change.replaced) this.#seen = undefined;
    else if (place !== undefined) {
      // What stands in its place may be the arrival itself.
      this.#seen = list.messageFrom(newestSide, place - toward(newestSide));
    }
    this.indexes = [];
    const isHistory = items.wasParsing || (isOpening && list.messageCount > 1);
    if (isHistory || requests.explainsArrivals) return;
    const indexes = new Set([...this.#inserted(change), ...change.arrivals(newestSide)]);
    this.indexes = [...indexes]
      .filter((index) => !this.#gaps.explains(index))
      .sort((a, b) => (a - b) * toward(newestSide));
  }

  afterLayout(): void {
    const { list, view, newestSide } = this.#feed;
    const sign = toward(newestSide);
    const reached = view.frame.visible.at(sign > 0 ? -1 : 0)?.entry;
    if (!reached) return;
    let settled = list.messageFrom(newestSide) ?? reached;
    for (let step = 0; step < UNSETTLED; step++) {
      settled = list.messageFrom(newestSide, list.indexOf(settled) - sign) ?? settled;
    }
    const isNewer = (a: Entry, b: Entry): boolean => (a.ordinal - b.ordinal) * sign > 0;
    const seen = this.#seen && isNewer(this.#seen, reached) ? this.#seen : reached;
    this.#seen = isNewer(seen, settled) ? settled : seen;
  }

  #inserted(change: Change): number[] {
    const feed = this.#feed;
    const { list, requests, newestSide } = feed;
    const seen = this.#seen;
    // In a short list, a page of history may land just after a first row that is a banner.
    const mayBePage =
      requests.isOpen('load-older') && seen === list.messageFrom(feed.sideOf('older'));
    if (!seen || mayBePage) return [];
    const isLive = (index: number): boolean =>
      (index - list.indexOf(seen)) * toward(newestSide) > 0 && list.kindAt(index) === 'message';
    return change.insertions().filter(isLive);
  }
}
