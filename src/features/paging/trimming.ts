import type { Feature } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';
import { EDGES, type Edge } from '../../model/direction.js';
import { ANSWER_GRACE_MS } from '../../model/edge-pacing.js';
import type { Entry } from '../../model/entry.js';
import type { Span } from '../../model/numbers.js';
import { isWithin, parseThreshold } from '../../model/threshold.js';
import { trimCount, type TrimLimits } from '../../model/trim.js';
import type { Following } from '../navigation/following.js';
import type { Jumps } from '../navigation/jumps.js';

interface Asked {
  /** The outermost item. While it is in the list, the app has not trimmed. */
  readonly entry: Entry | undefined;
  readonly count: number;
  readonly at: number;
}

/** Asks the app to drop far items once there are more than `max-items`. */
export class Trimming implements Feature {
  readonly #feed: Feed;
  readonly #following: Following;
  readonly #jumps: Jumps;
  /** Edges that have had more. The app pages them, even if its listener was added unseen. */
  readonly #paged = new Set<Edge>();
  #asked: Asked | undefined;

  constructor(feed: Feed, following: Following, jumps: Jumps) {
    this.#feed = feed;
    this.#following = following;
    this.#jumps = jumps;
  }

  notify(): void {
    const feed = this.#feed;
    const { list, geometry, clock } = feed;
    for (const edge of EDGES) if (feed.hasMore(edge)) this.#paged.add(edge);
    const excess = list.messageCount - (feed.settings.maxItems ?? Infinity);
    if (excess <= 0 || feed.requests.awaitsList || feed.awaitsUpdate()) return;
    const ignored = this.#asked?.entry && list.has(this.#asked.entry) ? this.#asked : undefined;
    // A second request before the app has rendered the first would name the same items.
    const patientUntil = ignored ? ignored.at + ANSWER_GRACE_MS : 0;
    if (clock.now < patientUntil) {
      clock.requestAt(patientUntil);
      return;
    }

    const limits = this.#limits(excess);
    const distance = (edge: Edge): number => geometry.distanceTo(feed.sideOf(edge), limits.offset);
    for (const edge of this.#trimmableEdges().toSorted((a, b) => distance(b) - distance(a))) {
      const count = trimCount(list, geometry, feed.sideOf(edge), limits);
      if (!count) continue;
      if (count !== ignored?.count) this.#ask(edge, count);
      return;
    }
  }

  /** A trim must not take what a jump is heading for. A hidden feed's jump may wait for ever. */
  #trimmableEdges(): readonly Edge[] {
    const { isEnRoute, destination } = this.#jumps;
    if (!isEnRoute || !destination || !this.#feed.isShown) return EDGES;
    return 'edge' in destination ? EDGES.filter((edge) => edge !== destination.edge) : [];
  }

  #limits(excess: number): TrimLimits {
    const feed = this.#feed;
    const { geometry } = feed;
    // A hidden feed has no view, so its view is where it will be when it shows.
    const isAtNewest = !feed.isShown && (this.#following.isFollowing || feed.isOpening);
    const offset = isAtNewest
      ? geometry.limit(geometry.endTarget(feed.newestSide)())
      : feed.position.nextOffset;
    const threshold = parseThreshold(feed.settings.loadThreshold);
    const pagedSides = EDGES.filter(
      (edge) => this.#paged.has(edge) || feed.appListeners.hasListenedFor(`load-${edge}`),
    ).map((edge) => feed.sideOf(edge));
    return {
      offset,
      excess,
      spared: this.#spared(geometry.spanAround(offset, 0)),
      wouldLoad: (side, remainder) => pagedSides.includes(side) && isWithin(threshold, remainder),
    };
  }

  #spared({ from, to }: Span): Span {
    const { list, view } = this.#feed;
    const kept = view.rows
      .filter((row) => list.has(row.entry) && this.#feed.retains(row))
      .map(({ entry }) => list.indexOf(entry));
    return { from: Math.min(from, ...kept), to: Math.max(to - 1, ...kept) + 1 };
  }

  #ask(edge: Edge, count: number): void {
    const feed = this.#feed;
    const side = feed.sideOf(edge);
    const first = side === 'top' ? 0 : feed.list.length - count;
    const keys = Array.from({ length: count }, (_, step) => feed.list.keyAt(first + step));
    this.#asked = { entry: feed.list.end(side), count, at: feed.clock.now };
    // A page asked for from the old edge would leave a hole.
    feed.requests.cancel(`load-${edge}`);
    feed.emit('trim', { edge, keys, count });
  }
}
