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

/**
 * What `after`, which `reader` reads, keeps of the list that was read from `before`.
 *
 * An append, a prepend or new content under old keys needs no scan. Nothing depends on an item that
 * was never read, so it is enough that the others have all moved alike.
 */
export function overlapOf(
  list: ItemList,
  before: readonly unknown[],
  after: readonly unknown[],
  reader: ItemReader,
): Overlap {
  const { length } = list;
  const growth = after.length - length;
  for (const shift of growth < 0 || !length ? [] : new Set([0, growth])) {
    const renewed = renewedAt(shift, list, reader);
    if (renewed && isSkimmedAt(shift, list, before, after)) {
      return { runs: [{ from: 0, to: shift, length }], renewed };
    }
  }
  for (const entry of list.entries) {
    // An array that was changed in place no longer says what the list holds.
    if (before[list.indexOf(entry)] !== entry.item) return { runs: [] };
  }
  return { runs: sharedRuns(before, length, after) };
}

/** The entries that find another item `shift` further on. Undefined if any is not their own. */
function renewedAt(shift: number, list: ItemList, reader: ItemReader): Entry[] | undefined {
  const renewed: Entry[] = [];
  for (const entry of list.entries) {
    const item = reader.itemAt(list.indexOf(entry) + shift);
    if (item === entry.item) continue;
    if (reader.keyOf(item) !== entry.key || reader.kindOf(item) !== entry.kind) return undefined;
    renewed.push(entry);
  }
  return renewed;
}

/** Whether the items that were read for their kind alone are `shift` further on. */
function isSkimmedAt(
  shift: number,
  list: ItemList,
  before: readonly unknown[],
  after: readonly unknown[],
): boolean {
  const { origin } = list;
  for (const { clear } of list.finders) {
    for (let index = clear.from - origin; index < clear.to - origin; index++) {
      if (before[index] !== after[index + shift] && !list.known(index)) return false;
    }
  }
  return true;
}
