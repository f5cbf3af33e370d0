import { originOf } from '../../dom/input.js';
import type { Change, Feature } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';
import { SIDES, toward, type Side } from '../../model/direction.js';
import { EdgePacing } from '../../model/edge-pacing.js';
import type { Entry } from '../../model/entry.js';
import type { KindFinder } from '../../model/kind-finder.js';
import { isIn, NO_SPAN } from '../../model/numbers.js';
import { parseThreshold, reachOf } from '../../model/threshold.js';
import type { Following } from '../navigation/following.js';
import type { Jumps } from '../navigation/jumps.js';
import type { Pager } from './pager.js';

export interface Gap extends Pager {
  readonly id: Entry;
  /** The messages on its two sides. */
  older?: Entry | undefined;
  newer?: Entry | undefined;
  /** The side that the reader is on. */
  side: Side;
  /** The reader is below a gap that is above this point, which is a share of the view's height. */
  pivot: number;
}

/** Finds the gaps near the view, and holds the rows on the reader's side. `Loading` asks for them. */
export class Gaps implements Feature {
  /** Those that have been within the threshold, until they leave the list. */
  readonly all = new Map<Entry | undefined, Gap>();
  readonly #feed: Feed;
  readonly #following: Following;
  readonly #jumps: Jumps;
  readonly #finder: KindFinder;
  /** The indexes within the threshold. */
  #reach = NO_SPAN;

  constructor(feed: Feed, following: Following, jumps: Jumps) {
    this.#feed = feed;
    this.#following = following;
    this.#jumps = jumps;
    this.#finder = feed.list.createFinder((kind) => kind === 'gap');
  }

  /**
   * Whether a new item lies where an open request's answer belongs. It goes by the messages that
   * stood beside the gap before the update, so ask before `itemsChanged` has seen that.
   */
  explains(index: number): boolean {
    const { list, requests, newestSide } = this.#feed;
    const beyond = (entry: Entry | undefined): number =>
      entry && list.has(entry) ? (index - list.indexOf(entry)) * toward(newestSide) : 0;
    // Past a gap that ends the list, messages are live.
    return [...this.all.values()].some(
      ({ id, older, newer }) =>
        requests.isOpen(id) && beyond(older) >= 0 && (beyond(newer) || beyond(older && id)) <= 0,
    );
  }

  /** The gap whose row was clicked. */
  clicked(event: Event): Gap | undefined {
    const gap = this.all.get(this.#feed.items.entryAround(originOf(event)));
    // What is clicked becomes the anchor, and a gap must not.
    if (gap) this.#holdReadersSide();
    return gap;
  }

  readerMoved(): void {
    this.#holdReadersSide();
  }

  itemsChanged(change: Change): void {
    const { list, requests, newestSide } = this.#feed;
    for (const gap of this.all.values()) {
      if (!gap.newer && change.arrivals(newestSide).some((index) => this.explains(index))) {
        this.#following.stop();
        // Until the app has rendered the answer it takes no room, and the view is still at the end.
        this.#following.pause(this);
      }
      if (list.has(gap.id) && gap.id.kind === 'gap') this.#findNeighbours(gap);
      else {
        this.all.delete(gap.id);
        requests.cancel(gap.id);
      }
    }
  }

  afterLayout(): void {
    const { items, list, geometry, position, view, settings } = this.#feed;
    if (view.frame.isComplete) this.#following.resume(this);
    if (!items.hasKinds || !list.length) return;
    const threshold = parseThreshold(settings.loadThreshold);
    const [from = 0, last = 0] = SIDES.map((side) =>
      reachOf(threshold, list, geometry, side, position.offset),
    );
    this.#reach = geometry.isNearView(position.offset, 0) ? { from, to: last + 1 } : NO_SPAN;
    for (const entry of this.#finder.newIn(this.#reach)) if (!this.all.has(entry)) this.#add(entry);
    this.#holdReadersSide();
  }

  #add(entry: Entry): void {
    const feed = this.#feed;
    const gap: Gap = {
      name: 'load-gap',
      id: entry,
      pacing: new EdgePacing(),
      side: feed.newestSide,
      pivot: 0.5,
      hasMore: () => true,
      isNear: () => isIn(this.#reach, feed.list.indexOf(entry)),
      cursor: () => [gap.older?.key, gap.newer?.key].join(),
      detail: () => ({
        key: entry.key,
        item: entry.item,
        olderKey: gap.older?.key,
        newerKey: gap.newer?.key,
        from: gap.side === feed.newestSide ? 'newer' : 'older',
      }),
    };
    this.all.set(entry, gap);
    this.#findNeighbours(gap);
  }

  #findNeighbours(gap: Gap): void {
    const feed = this.#feed;
    const index = feed.list.indexOf(gap.id);
    gap.older = feed.list.messageFrom(feed.newestSide, index);
    gap.newer = feed.list.messageFrom(feed.sideOf('older'), index);
  }

  /** Chooses the anchor ahead of any update, while the list is still as the reader sees it. */
  #holdReadersSide(): void {
    const { position, view, geometry } = this.#feed;
    const inView = [...this.all.values()].filter((gap) => this.#chooseSide(gap));
    const isOnSide = (entry: Entry): boolean =>
      inView.every(({ id, side }) => (entry.ordinal - id.ordinal) * toward(side) > 0);
    if (!inView.length) return;
    const top = geometry.indexAt(position.offset + view.viewport.band.top);
    const [first, second] = view.frame.visible.filter(
      (row) => row.index >= top && isOnSide(row.entry),
    );
    // The row just below a gap may lose its author line to the answer.
    const anchor = (first !== view.frame.visible[0] && second) || first;
    position.preferAnchor(anchor?.entry, isOnSide);
  }

  /** Returns whether the gap is in view. */
  #chooseSide(gap: Gap): boolean {
    const feed = this.#feed;
    const { position, view, geometry, list, newestSide } = feed;
    const { top, bottom } = view.viewport.band;
    const shareOf = (pixels: number): number => pixels / (bottom - top);
    const half = shareOf(geometry.heightOf(gap.id) / 2);
    const middle = shareOf(geometry.topOf(gap.id) - position.offset - top) + half;
    const isInView = Math.abs(middle - 0.5) < 0.5 + half;

    // A reader who jumps to a row, or follows, is there. Any other is with most of the view.
    const goal = this.#jumps.entry ?? (this.#following.isFollowing && list.end(newestSide));
    const toGoal = isInView && goal && goal.ordinal - gap.id.ordinal;
    let side: Side = (toGoal || (isInView ? gap.pivot : 0.5) - middle) > 0 ? 'bottom' : 'top';
    if (!gap.older || !gap.newer) side = feed.sideOf(gap.older ? 'older' : 'newer');
    // The reader changes sides only by going well past the gap, not by a nudge during its load.
    if (toGoal || !isInView || side !== gap.side || gap.pivot === 0.5) {
      gap.pivot = side === 'top' ? Math.min(0.5, middle) / 2 : (Math.max(0.5, middle) + 1) / 2;
    }
    gap.side = side;
    return isInView;
  }
}
