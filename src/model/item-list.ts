import { toward, type Side } from './direction.js';
import { isMessage, type Entry, type ItemKind, type ItemReader } from './entry.js';
import { Heights, ORDINALS } from './heights.js';
import { clamp, type Span } from './numbers.js';

const NO_ITEMS: ItemReader = { itemAt: () => undefined, keyOf: String, kindOf: () => 'message' };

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
  readonly finders: { readonly clear: Span }[] = [];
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
    if (known) return known;
    const entry: Entry = {
      key: '',
      item: undefined,
      kind: 'message',
      ordinal: 0,
      height: undefined,
      extent: undefined,
    };
    this.adopt(entry, index);
    return entry;
  }

  /** The entry at `index`, if one has been made. */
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
    return this.known(index)?.key ?? this.reader.keyOf(this.reader.itemAt(index));
  }

  kindAt(index: number): ItemKind {
    return this.known(index)?.kind ?? this.reader.kindOf(this.reader.itemAt(index));
  }

  find(key: string): Entry | undefined {
    const known = this.#byKey.get(key);
    if (known || this.#byKey.size === this.length) return known;
    for (let index = 0; index < this.length; index++) {
      if (this.keyAt(index) === key) return this.at(index);
    }
    return undefined;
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

  setExtent(entry: Entry, extent: number): void {
    if (entry.extent === extent) return;
    if (entry.extent !== undefined) this.heights.remove(entry.ordinal, entry.extent);
    this.heights.add(entry.ordinal, (entry.extent = extent));
  }

  forgetExtents(): void {
    this.heights.clear();
    for (const entry of this.entries) entry.extent = undefined;
  }

  /** Makes an entry that is not in the list stand for the item at `index`. */
  adopt(entry: Entry, index: number): void {
    entry.item = this.reader.itemAt(index);
    entry.key = this.reader.keyOf(entry.item);
    entry.kind = this.reader.kindOf(entry.item);
    this.link(entry, index);
  }

  link(entry: Entry, index: number): void {
    entry.ordinal = this.origin + index;
    this.#byOrdinal.set(entry.ordinal, entry);
    if (this.#byKey.has(entry.key)) this.duplicateKey ??= entry.key;
    else this.#byKey.set(entry.key, entry);
    if (!isMessage(entry)) this.#separators++;
    if (entry.extent !== undefined) this.heights.add(entry.ordinal, entry.extent);
  }

  unlink(entry: Entry): void {
    this.#byOrdinal.delete(entry.ordinal);
    if (this.#byKey.get(entry.key) === entry) this.#byKey.delete(entry.key);
    if (!isMessage(entry)) this.#separators--;
    if (entry.extent !== undefined) this.heights.remove(entry.ordinal, entry.extent);
  }
}
