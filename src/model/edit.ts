import type { Entry, ItemReader } from './entry.js';
import type { ItemList } from './item-list.js';
import { sharedRuns, type Run } from './runs.js';

/** What an edit keeps of a list. */
export interface Overlap {
  readonly runs: readonly Run[];
  /** Entries within the runs that get another item under the same key and kind. */
  readonly renewed?: readonly Entry[];
}

/** A list's next contents. */
export interface Edit extends Overlap {
  readonly length: number;
  readonly reader: ItemReader;
  /** A stretch of new items up to this long gets its entries at once. */
  readonly eagerLimit: number;
}

/** An update is compared with this many entries, the last to be read, besides those that are held. */
export const WATCHED = 1000;
/** And with this many of the items that a finder read for their kind alone. */
export const SKIMMED = 10_000;

/**
 * What `after`, which `reader` reads, keeps of the list that was read from `before`. `rows` are the
 * entries that are rendered.
 *
 * Changes at the ends and new content under old keys need no scan: it is enough that the entries in
 * use have all moved alike. Any other is read again before it is next used. If they show no change
 * at all, the change is somewhere else, and all that was ever read is compared.
 */
export function overlapOf(
  list: ItemList,
  before: readonly unknown[],
  after: readonly unknown[],
  reader: ItemReader,
  rows: Iterable<Entry> = [],
): Overlap {
  const { length } = list;
  const growth = after.length - length;
  const inUse = [list.watchLast(WATCHED), [...rows], ...list.holders.map((held) => held())];
  for (const shift of likelyShifts(growth, before, after)) {
    const from = Math.max(0, -shift);
    const run = { from, to: from + shift, length: Math.min(length, after.length - shift) - from };
    if (run.length <= length / 2) continue;
    const ends = [list.at(from), list.at(from + run.length - 1)];
    let renewed = renewedIn(run, [ends, ...inUse], list, reader);
    const isElsewhere = !shift && !growth && renewed?.length === 0;
    if (isElsewhere) renewed = renewedIn(run, [list.entries], list, reader);
    if (renewed && isSkimmedIn(run, isElsewhere ? length : SKIMMED, list, before, reader)) {
      return { runs: [run], renewed };
    }
  }
  for (const entry of list.entries) {
    // An array that was changed in place no longer says what the list holds.
    if (before[list.indexOf(entry)] !== entry.item) return { runs: [] };
  }
  return { runs: sharedRuns(before, length, after) };
}

/** How far the items may have moved. A search that fails gives a guess, which is judged like any other. */
function* likelyShifts(
  growth: number,
  before: readonly unknown[],
  after: readonly unknown[],
): Generator<number> {
  yield* new Set([0, growth]);
  yield -before.slice(0, WATCHED).indexOf(after[0]);
  yield after.slice(0, WATCHED).indexOf(before[0]);
}

/** The entries that `run` brings to another item. Undefined if any is not their own. */
function renewedIn(
  { from, to, length }: Run,
  groups: readonly Iterable<Entry>[],
  list: ItemList,
  reader: ItemReader,
): Entry[] | undefined {
  const renewed = new Set<Entry>();
  for (const entries of groups) {
    for (const entry of entries) {
      const step = list.indexOf(entry) - from;
      if (step < 0 || step >= length) continue;
      const item = reader.itemAt(to + step);
      if (Object.is(item, entry.item) || !list.has(entry) || renewed.has(entry)) continue;
      if (reader.keyOf(item) !== entry.key || reader.kindOf(item) !== entry.kind) return undefined;
      renewed.add(entry);
    }
  }
  return [...renewed];
}

/** Whether `run` holds for the last `limit` items that each finder read for their kind alone. */
function isSkimmedIn(
  { from, to, length }: Run,
  limit: number,
  list: ItemList,
  before: readonly unknown[],
  reader: ItemReader,
): boolean {
  const { origin } = list;
  for (const { clear } of list.finders) {
    const end = Math.min(clear.to - origin, from + length);
    for (let index = Math.max(clear.from - origin, from, end - limit); index < end; index++) {
      const item = reader.itemAt(index + to - from);
      // Unlike ===, Object.is need not look inside two references that are equal.
      if (!Object.is(before[index], item) && reader.kindOf(item) !== list.kindAt(index))
        return false;
    }
  }
  return true;
}
