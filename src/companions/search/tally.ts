/** The clock is read after this much work, where taking over one earlier count is 1. */
const WORK_PER_CHECK = 4000;
const WORK_PER_READ = 500;

/** A match: the index of its item, and which of that item's matches it is. */
export type Place = readonly [at: number, nth: number];

/** How many matches each item of one fixed list has. It is filled in slices, from the newest end. */
export class Tally {
  readonly items: readonly unknown[];
  readonly counts: Uint32Array;
  total = 0;
  /** The newest match, once one has been found. */
  newest: Place | undefined;
  /** Whether any item was in the earlier tally. */
  continues = false;
  readonly #newestFirst: boolean;
  /** An earlier tally, whose counts still hold for all the same items but those in `#changed`. */
  #earlier: Tally | undefined;
  readonly #changed: ReadonlySet<unknown>;
  /** How much further on the items were in the earlier list. */
  #shift = 0;
  #misses = 0;
  #done = 0;

  constructor(
    items: readonly unknown[],
    newestFirst: boolean,
    earlier: Tally | undefined,
    changed: ReadonlySet<unknown>,
  ) {
    this.items = items;
    this.counts = new Uint32Array(items.length);
    this.#newestFirst = newestFirst;
    this.#earlier = earlier;
    this.#changed = changed;
  }

  get isComplete(): boolean {
    return this.#done === this.items.length;
  }

  /** Goes on until `deadline`. */
  fill(countOf: (item: unknown) => number, deadline: number): void {
    const { items, counts } = this;
    for (let work = 0; !this.isComplete; this.#done++) {
      if (++work > WORK_PER_CHECK) {
        if (performance.now() > deadline) return;
        work = 0;
      }
      const at = this.#newestFirst ? this.#done : items.length - 1 - this.#done;
      let count = this.#earlierCount(at);
      if (count === undefined) {
        count = countOf(items[at]);
        work += this.#earlier && this.#realign(at) ? WORK_PER_CHECK : WORK_PER_READ;
      } else this.continues = true;
      if (count) this.newest ??= [at, this.#newestFirst ? 0 : count - 1];
      this.total += counts[at] = count;
    }
    this.#earlier = undefined;
  }

  /** How many matches come before this one. */
  indexOf([at, nth]: Place): number {
    const { counts } = this;
    let index = nth;
    for (let before = 0; before < at; before++) index += counts[before] ?? 0;
    return index;
  }

  placeOf(index: number): Place {
    const { counts } = this;
    let at = 0;
    for (; index >= (counts[at] ?? Infinity); at++) index -= counts[at] ?? 0;
    return [at, index];
  }

  #earlierCount(at: number): number | undefined {
    const [earlier, item, was] = [this.#earlier, this.items[at], at + this.#shift];
    const holds = earlier?.items[was] === item && !(this.#changed.size && this.#changed.has(item));
    return holds ? earlier?.counts[was] : undefined;
  }

  /** Looks for an item in the earlier list. That reads all of it, so it is tried ever more rarely. */
  #realign(at: number): boolean {
    if (this.#misses & ++this.#misses) return false;
    const was = this.#earlier?.items.indexOf(this.items[at]) ?? -1;
    if (was >= 0) this.#shift = was - at;
    return true;
  }
}
