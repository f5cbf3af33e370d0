import { toward, type Side } from './direction.js';
import { isMessage, type Entry, type ItemKind, type ItemReader } from './entry.js';
import { Heights, ORDINALS } from './heights.js';
import { KindFinder } from './kind-finder.js';
import { clamp, type Span } from './numbers.js';

const NO_ITEMS: ItemReader = { itemAt: () => undefined, keyOf: String, kindOf: () => 'message' };

/** The list without the means to change it. */
export type ReadonlyList = Readonly<
  Omit<
    ItemList,
    | 'heights'
    | 'setHeight'
    | 'setExtent'
    | 'forgetExtents'
    | 'watchLast'
    | 'adopt'
    | 'renew'
    | 'link'
    | 'unlink'
  >
>;

const writable = (entry: Entry): { -readonly [Name in keyof Entry]: Entry[Name] } => entry;

/**
 * The items in reading order, with their heights. An entry is made when an item is first asked
 * for, so a million items that nobody has looked at cost nothing. `updateList` changes it.
 */
export class ItemList {
  length = 0;
  /** The ordinal of index 0. It starts midway, with room to prepend and to append. */
  origin = ORDINALS / 2;
  reader = NO_ITEMS;
  /** The first key that two entries shared. */
  duplicateKey: string | undefined;
  readonly heights = new Heights();
  /** Each remembers something of a stretch of items, whether or not they have entries. */
  readonly finders: KindFinder[] = [];
  /** Each gives entries that every update must be compared with, however long ago they were read. */
  readonly holders: (() => Iterable<Entry>)[] = [];
  /** The entries that are not in doubt, in the order that they were read. */
  readonly #watched = new Set<Entry>();
  readonly #byOrdinal = new Map<number, Entry>();
  readonly #byKey = new Map<string, Entry>();
  #separators = 0;

  /** Items that were never read count as messages. */
  get messageCount(): number {
    return this.length - this.#separators;
  }

  /** The entries that have been made, in no order. */
  get entries(): Iterable<Entry> {
    return this.#byOrdinal.values();
  }

  get totalExtent(): number {
    return this.heights.totalOf(this.length);
  }

  at(index: number): Entry {
    const known = this.known(index);
    if (known && !known.isInDoubt) return known;
    if (known) this.unlink(known);
    // Another item in an entry's place takes over its size, so that reading it moves nothing.
    const entry: Entry =
      known && known.key === this.keyAt(index)
        ? known
        : {
            key: '',
            item: undefined,
            kind: 'message',
            ordinal: 0,
            height: known?.height,
            extent: known?.extent,
            isInDoubt: false,
          };
    this.adopt(entry, index);
    return entry;
  }

  /** The entry at `index`, if one has been made. It may be in doubt. */
  known(index: number): Entry | undefined {
    return this.#byOrdinal.get(this.origin + index);
  }

  has(entry: Entry): boolean {
    return this.#byOrdinal.get(entry.ordinal) === entry;
  }

  indexOf(entry: Entry): number {
    return entry.ordinal - this.origin;
  }

  /** From the first to the last of these rows that is still in the list. */
  spanOf(rows: readonly { readonly entry: Entry }[]): Span | undefined {
    const first = rows.find(({ entry }) => this.has(entry));
    const last = rows.findLast(({ entry }) => this.has(entry));
    return first && last && { from: this.indexOf(first.entry), to: this.indexOf(last.entry) + 1 };
  }

  keyAt(index: number): string {
    return this.#trusted(index)?.key ?? this.reader.keyOf(this.reader.itemAt(index));
  }

  kindAt(index: number): ItemKind {
    return this.#trusted(index)?.kind ?? this.reader.kindOf(this.reader.itemAt(index));
  }

  find(key: string): Entry | undefined {
    const known = this.#withKey(key);
    if (known) return this.at(this.indexOf(known));
    if (Math.min(this.#byKey.size, this.#watched.size) === this.length) return undefined;
    for (let index = 0; index < this.length; index++) {
      if (this.keyAt(index) === key) return this.at(index);
    }
    return undefined;
  }

  /** Finds items of some kinds, and is kept up to date with the list. */
  createFinder(matches: (kind: ItemKind) => boolean): KindFinder {
    const finder = new KindFinder(this, matches);
    this.finders.push(finder);
    return finder;
  }

  endIndex(side: Side): number {
    return side === 'top' ? 0 : this.length - 1;
  }

  /** The item at that end, if there is any. */
  end(side: Side): Entry | undefined {
    return this.length ? this.at(this.endIndex(side)) : undefined;
  }

  /** The first message met on the way from `side`, or from `start`, toward the other side. */
  messageFrom(side: Side, start = this.endIndex(side)): Entry | undefined {
    for (let index = start; index >= 0 && index < this.length; index -= toward(side)) {
      const entry = this.at(index);
      if (isMessage(entry)) return entry;
    }
    return undefined;
  }

  /** The distance from the first item's top to the top of the one at `index`. */
  offsetOf(index: number): number {
    return this.heights.offsetOf(this.origin, index);
  }

  /** The item that covers `offset`, or the nearest one. */
  indexAt(offset: number): number {
    return clamp(this.heights.indexAt(this.origin, offset), 0, this.length - 1);
  }

  setHeight(entry: Entry, height: number): void {
    writable(entry).height = height;
  }

  setExtent(entry: Entry, extent: number): void {
    if (entry.extent === extent) return;
    if (entry.extent !== undefined) this.heights.remove(entry.ordinal, entry.extent);
    this.heights.add(entry.ordinal, (writable(entry).extent = extent));
  }

  forgetExtents(): void {
    this.heights.clear();
    for (const entry of this.entries) writable(entry).extent = undefined;
  }

  /** Puts all entries in doubt but the last `count` to be read, and gives those. */
  watchLast(count: number): Iterable<Entry> {
    for (const entry of this.#watched) {
      if (this.#watched.size <= count) break;
      this.#watched.delete(entry);
      writable(entry).isInDoubt = true;
    }
    return this.#watched;
  }

  /** Makes an entry that is not in the list stand for the item at `index`. */
  adopt(entry: Entry, index: number): void {
    const item = this.reader.itemAt(index);
    const [key, kind] = [this.reader.keyOf(item), this.reader.kindOf(item)];
    Object.assign(entry, { item, key, kind, isInDoubt: false });
    this.link(entry, index);
    for (const finder of this.finders) finder.notice(entry);
  }

  /** Reads an entry's item anew. Its key and kind must be the same. */
  renew(entry: Entry): void {
    const index = this.indexOf(entry);
    writable(this.at(index)).item = this.reader.itemAt(index);
  }

  link(entry: Entry, index: number): void {
    writable(entry).ordinal = this.origin + index;
    this.#byOrdinal.set(entry.ordinal, entry);
    if (!entry.isInDoubt) this.#watched.add(entry);
    if (this.#withKey(entry.key)) this.duplicateKey ??= entry.key;
    else this.#byKey.set(entry.key, entry);
    if (!isMessage(entry)) this.#separators++;
    if (entry.extent !== undefined) this.heights.add(entry.ordinal, entry.extent);
  }

  unlink(entry: Entry): void {
    this.#byOrdinal.delete(entry.ordinal);
    this.#watched.delete(entry);
    if (this.#byKey.get(entry.key) === entry) this.#byKey.delete(entry.key);
    if (!isMessage(entry)) this.#separators--;
    if (entry.extent !== undefined) this.heights.remove(entry.ordinal, entry.extent);
  }

  #trusted(index: number): Entry | undefined {
    const entry = this.known(index);
    return entry?.isInDoubt ? undefined : entry;
  }

  /** The entry that was made for `key`, if the item in its place still has that key. */
  #withKey(key: string): Entry | undefined {
    const entry = this.#byKey.get(key);
    return entry && this.keyAt(this.indexOf(entry)) === key ? entry : undefined;
  }
}
