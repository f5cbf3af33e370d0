import type { Change, Feature } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';
import { toward } from '../../model/direction.js';
import type { Entry } from '../../model/entry.js';
import type { Following } from '../navigation/following.js';
import type { Live } from './live.js';

/** Counts the live messages that the reader has not reached, and fires `follow-change`. */
export class Unseen implements Feature {
  readonly #feed: Feed;
  readonly #following: Following;
  readonly #live: Live;
  /** Oldest first. */
  #entries = new Set<Entry>();
  /** No entry of those is newer than this one. */
  #newest: Entry | undefined;
  #reported: { following: boolean; unseenCount: number } | undefined;

  constructor(feed: Feed, following: Following, live: Live) {
    this.#feed = feed;
    this.#following = following;
    this.#live = live;
    feed.list.holders.push(() => this.#entries);
  }

  get count(): number {
    return this.#entries.size;
  }

  restart(): void {
    this.#entries.clear();
  }

  itemsChanged(change: Change): void {
    const { list, newestSide, isOpening } = this.#feed;
    for (const entry of change.removed.keys()) this.#entries.delete(entry);
    if (this.#following.isFollowing || isOpening) return;
    const byAge = (a: Entry, b: Entry): number => (a.ordinal - b.ordinal) * toward(newestSide);
    let isInOrder = true;
    for (const index of this.#live.indexes) {
      const entry = list.at(index);
      if (this.#entries.size && this.#newest && byAge(entry, this.#newest) < 0) isInOrder = false;
      else this.#newest = entry;
      this.#entries.add(entry);
    }
    if (!isInOrder) this.#entries = new Set([...this.#entries].sort(byAge));
  }

  beforeLayout(): void {
    const { follow, hasNewer } = this.#feed.settings;
    this.#reported ??= { following: follow !== 'off' && !hasNewer, unseenCount: 0 };
  }

  afterLayout(): void {
    const { view, newestSide } = this.#feed;
    if (this.#following.isFollowing || view.distanceTo(newestSide) < 1) this.#entries.clear();
    const reached = view.frame.visible.at(newestSide === 'top' ? 0 : -1)?.entry;
    if (!reached) return;
    for (const entry of this.#entries) {
      if ((entry.ordinal - reached.ordinal) * toward(newestSide) > 0) return;
      this.#entries.delete(entry);
    }
  }

  notify(): void {
    const state = { following: this.#following.isFollowing, unseenCount: this.count };
    const { following, unseenCount } = this.#reported ?? state;
    if (following === state.following && unseenCount === state.unseenCount) return;
    this.#reported = state;
    this.#feed.emit('follow-change', { ...state });
  }
}
