import type { Side } from '../../model/direction.js';
import type { Entry } from '../../model/entry.js';
import type { Geometry } from '../../model/geometry.js';
import type { ItemList } from '../../model/item-list.js';
import { endTolerance, type Scroller } from './scroller.js';

/** The browser aims a scroll at an end that it knew of up to this long before we hear of the input. */
const INPUT_LAG_MS = 150;

/** The bottom of the scroll range that a scroll is aimed at. */
interface Bottom {
  max: number;
  /** How much the range last shrank by. */
  loss: number;
  /** How far an outer scroller could then go. */
  readonly limit: number;
  /** The last row had been measured, so `max` is no estimate, and a later input does not aim anew. */
  readonly isFirm: boolean;
}

/**
 * Where the ends were when a scroll began. The browser keeps to the offset that it chose then, while
 * rows arrive and are measured, so a scroll that gets there has reached the end that was meant.
 */
export class ScrollGoal {
  readonly #list: ItemList;
  readonly #geometry: Geometry;
  #ends: Record<Side, Entry | undefined> | undefined;
  #bottom: Bottom | undefined;
  /** The range's earlier lengths, while it grows with no write to the offset. */
  #history: { readonly max: number; readonly until: number }[] = [];

  constructor(list: ItemList, geometry: Geometry) {
    this.#list = list;
    this.#geometry = geometry;
  }

  /** The offset of the bottom that is aimed at. */
  get max(): number | undefined {
    return this.#bottom?.max;
  }

  /** The item that was at that end. */
  endAt(side: Side): Entry | undefined {
    return this.#ends?.[side];
  }

  /** `isFirm` says that the last row is rendered. */
  aim(scroller: Scroller, isByReader: boolean, isFirm: boolean): void {
    this.#ends ??= { top: this.#list.end('top'), bottom: this.#list.end('bottom') };
    if (this.#bottom?.isFirm) return;
    const earlier = isByReader ? this.#recent() : [];
    const { max } = earlier.find((each) => each.max > scroller.offset + endTolerance()) ?? scroller;
    const limit = scroller.max + (this.#geometry.room?.below ?? Infinity);
    this.#bottom = { max, limit, isFirm, loss: 0 };
  }

  isReachedAt(offset: number): boolean {
    return offset > (this.#bottom?.max ?? Infinity) - endTolerance();
  }

  /** Whether a step to `offset` cannot be part of this scroll: it goes on from the goal, or past any. */
  rulesOut(offset: number, delta: number): boolean {
    const limit = this.#bottom?.limit ?? Infinity;
    return (delta > 0 && this.isReachedAt(offset - delta)) || offset > limit + endTolerance();
  }

  /** Whether the range has shrunk by as much as this during the scroll. */
  hasLost(length: number): boolean {
    return length <= (this.#bottom?.loss ?? 0);
  }

  /** `isWatched` says that a scroll to the bottom would resume following. */
  rangeChanged(before: number, max: number, isWatched: boolean): void {
    const bottom = this.#bottom;
    // An outer scroller's range has fractions, which its offset rounds away.
    if (bottom && max <= before - 1) bottom.loss = Math.ceil(before - max);
    // WebKit cuts a scroll's way short when the range shrinks, and does not lengthen it again.
    if (bottom && bottom.max > max) bottom.max = max;
    if (!isWatched) this.#history = [];
    else if (max > before)
      this.#history = [...this.#recent(), { max: before, until: performance.now() }];
  }

  forgetBottom(): void {
    this.#bottom = undefined;
  }

  clear(): void {
    this.#ends = this.#bottom = undefined;
  }

  #recent(): { readonly max: number; readonly until: number }[] {
    const now = performance.now();
    return this.#history.filter(({ until }) => now - until < INPUT_LAG_MS);
  }
}
