import { holds } from '../../dom/content.js';
import type { Change, Feature } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';
import type { Entry } from '../../model/entry.js';
import type { Jumps } from '../navigation/jumps.js';

/** More new items than this at once are history. Noting each would read them all. */
const MAX_ENTRANCES = 1000;

/**
 * A row's CSS animations start again whenever it gains a box. This moves them on to where they
 * would be had it always had one.
 */
export class Entrances implements Feature {
  readonly #feed: Feed;
  readonly #jumps: Jumps;
  readonly #enteredAt = new WeakMap<Entry, number>();
  /** When the app last did something to a row that may have started an animation: a highlight. */
  readonly #markedAt = new WeakMap<Entry, number>();
  /** The animations that rows have without being marked. None of these is a highlight. */
  readonly #ordinary = new Set<string | undefined>([undefined]);
  /** Since when the list has been on show, which is when every animation in a plain box starts. */
  #shownAt: number | undefined;
  #frameTime: number | undefined;

  constructor(feed: Feed, jumps: Jumps) {
    this.#feed = feed;
    this.#jumps = jumps;
  }

  /** One time for all of a frame's passes, so that a slow frame cuts no entrance short. */
  get #now(): number {
    return (this.#frameTime ??= this.#feed.clock.now);
  }

  mutated(records: readonly MutationRecord[]): void {
    const { items, clock } = this.#feed;
    for (const { target, attributeName } of items.areChildren ? records : []) {
      const entry = attributeName && items.entryAround(target);
      if (entry) this.#markedAt.set(entry, clock.now);
    }
  }

  itemsChanged(change: Change): void {
    const { list, newestSide } = this.#feed;
    if (change.replaced) this.#shownAt = undefined;
    if (this.#shownAt === undefined) return;
    const indexes = new Set([...change.insertions(), ...change.arrivals(newestSide)]);
    if (indexes.size > MAX_ENTRANCES) return;
    for (const index of indexes) this.#enteredAt.set(list.at(index), this.#now);
  }

  afterLayout(): void {
    if (!this.#feed.items.isEmpty) this.#shownAt ??= this.#now;
  }

  notify(): void {
    const { isShown, host } = this.#feed;
    if (!isShown && !host.ownerDocument.hidden) this.#shownAt = undefined;
  }

  painted(): void {
    this.#frameTime = undefined;
  }

  disconnected(): void {
    this.#shownAt = this.#frameTime = undefined;
  }

  /** Takes all the rows that have just gained a box, with the animations of each. */
  catchUp(rows: ReadonlyMap<Entry, readonly Animation[]>): void {
    const { items } = this.#feed;
    const destination = this.#jumps.entry;
    // A data item's row is made anew, and a `:target` changes no attribute, so neither shows a mark.
    const child = destination && rows.has(destination) && items.elementOf(destination);
    const isUnwatched = child === undefined || (child && holds(child, ':target'));
    if (destination && isUnwatched) this.#markedAt.set(destination, this.#now);

    for (const [entry, animations] of rows) {
      if ((this.#markedAt.get(entry) ?? 0) > this.#startOf(entry)) continue;
      for (const animation of animations) this.#ordinary.add(nameOf(animation));
    }
    for (const [entry, animations] of rows) {
      for (const animation of animations) {
        const markedAt = this.#ordinary.has(nameOf(animation)) ? 0 : this.#markedAt.get(entry);
        const age = this.#now - Math.max(this.#startOf(entry), markedAt ?? 0);
        if (!isPlayedByStyle(animation) || Number(animation.currentTime) > age - 1) continue;
        animation.currentTime = age;
      }
    }
  }

  #startOf(entry: Entry): number {
    return Math.max(this.#shownAt ?? this.#now, this.#enteredAt.get(entry) ?? 0);
  }
}

/** Undefined for a transition, which starts on a new box only from `@starting-style`. */
function nameOf(animation: Partial<CSSAnimation>): string | undefined {
  return animation.animationName;
}

/** A script's animation never started again, and a scroll-driven one counts in percentages. */
function isPlayedByStyle(animation: Animation): boolean {
  return (
    ('animationName' in animation || 'transitionProperty' in animation) &&
    animation.playState === 'running' &&
    typeof animation.currentTime === 'number'
  );
}
