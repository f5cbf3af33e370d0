/** Ordinals lie between 1 and this. */
export const ORDINALS = 2 ** 26;

const FIRST_ESTIMATE = 48;
/** Past this many samples the estimate holds until it is off by a tenth, so the thumb is steady. */
const STEADY_SAMPLES = 100;

interface Tally {
  extent: number;
  count: number;
}

/**
 * Sums of row extents by ordinal, with an estimate for every row that was never measured.
 * It is a Fenwick tree in a map: time is logarithmic, and only measured rows take memory.
 */
export class Heights {
  estimate = FIRST_ESTIMATE;
  readonly #tree = new Map<number, Tally>();
  /** Measured rows that take no room. They say nothing about the size of the others. */
  #blanks = 0;

  add(ordinal: number, extent: number): void {
    this.#tally(ordinal, extent, 1);
  }

  remove(ordinal: number, extent: number): void {
    this.#tally(ordinal, extent, -1);
  }

  clear(): void {
    this.#tree.clear();
    this.#blanks = 0;
  }

  /** `isSteady` has it hold with few samples too. */
  reestimate(isSteady = false): void {
    const all = this.#tree.get(ORDINALS);
    const samples = (all?.count ?? 0) - this.#blanks;
    if (!all || !samples) return;
    const mean = all.extent / samples;
    if ((!isSteady && samples < STEADY_SAMPLES) || Math.abs(mean - this.estimate) > mean / 10) {
      this.estimate = mean;
    }
  }

  /** The extent of the whole list, which has `length` rows. */
  totalOf(length: number): number {
    const all = this.#tree.get(ORDINALS);
    return (all?.extent ?? 0) + (length - (all?.count ?? 0)) * this.estimate;
  }

  /** The extent of the first `count` rows of a list that starts at `origin`. */
  offsetOf(origin: number, count: number): number {
    let measured = 0;
    let unmeasured = count;
    for (let node = origin + count - 1; node > 0; node -= node & -node) {
      const tally = this.#tree.get(node);
      if (!tally) continue;
      measured += tally.extent;
      unmeasured -= tally.count;
    }
    return measured + unmeasured * this.estimate;
  }

  /** How many rows from `origin` on end at or before `offset`. The list's ends do not bound it. */
  indexAt(origin: number, offset: number): number {
    let rest = offset + (origin - 1) * this.estimate;
    let passed = 0;
    for (let step = ORDINALS / 2; step >= 1; step /= 2) {
      const tally = this.#tree.get(passed + step);
      const extent = (tally?.extent ?? 0) + (step - (tally?.count ?? 0)) * this.estimate;
      if (extent > rest) continue;
      rest -= extent;
      passed += step;
    }
    return passed + 1 - origin;
  }

  #tally(ordinal: number, extent: number, sign: 1 | -1): void {
    if (!extent) this.#blanks += sign;
    for (let node = ordinal; node <= ORDINALS; node += node & -node) {
      let tally = this.#tree.get(node);
      if (!tally) this.#tree.set(node, (tally = { extent: 0, count: 0 }));
      tally.extent += sign * extent;
      tally.count += sign;
      if (!tally.count) this.#tree.delete(node);
    }
  }
}
