import { setLength } from '../../dom/lengths.js';
import { byOrdinal, isMessage, type Entry } from '../../model/entry.js';
import { NO_SPAN, type Span } from '../../model/numbers.js';
import type { Items } from '../../items/items.js';
import type { Sizes } from '../clock/sizes.js';
import type { RowSlots, Spares } from './row-slots.js';

/** Each side has a spare slot for this many children, so a row costs the same in any list. */
const CHILDREN_PER_SPARE = 1000;

export interface RenderedRow {
  readonly entry: Entry;
  /** Undefined while the app has yet to render it. The row then only holds its room. */
  readonly node: Element | undefined;
}

export interface Row extends RenderedRow {
  readonly slot: HTMLSlotElement;
  /** The item that it showed when it was last measured. */
  item: unknown;
  className: string;
}

/** What to render. */
export interface Selection {
  readonly span: Span;
  /** Entries that need a box wherever they are. */
  readonly kept: readonly Entry[];
  /** Children that have had a box only since they were inserted. */
  readonly inserted: readonly Element[];
  /** Whether a rendered row must stay so when it falls outside the span. */
  readonly retains: (row: RenderedRow) => boolean;
  /** The sticky separator in force. If it is above the span, it is rendered just ahead of it. */
  readonly heading: Entry | undefined;
  /** The other children are in slots elsewhere, and must be left there. */
  readonly lendsChildren?: boolean;
}

/** The rendered rows: a slot for each, in reading order. A child without a slot has no box. */
export class Rows {
  all: readonly Row[] = [];
  /** The unbroken run of rows around the view. */
  window: readonly Row[] = [];
  /** Kept rows outside the window. They are out of the flow. */
  far: readonly Row[] = [];
  /** The heading, when it is outside the window. */
  parked: Row | undefined;
  readonly #items: Items;
  readonly #slots: RowSlots;
  readonly #sizes: Sizes;
  readonly #onLeaving: (row: RenderedRow) => void;
  #byEntry = new Map<Entry, Row>();
  #isStale = true;

  constructor(items: Items, slots: RowSlots, sizes: Sizes, onLeaving: (row: RenderedRow) => void) {
    this.#items = items;
    this.#slots = slots;
    this.#sizes = sizes;
    this.#onLeaving = onLeaving;
  }

  /** Where the window's rows are in the list now. Empty if none of them is left. */
  get span(): Span {
    return this.#items.list.spanOf(this.window) ?? NO_SPAN;
  }

  /** Whether the window has the last item. */
  get reachesEnd(): boolean {
    return this.span.to === this.#items.list.length;
  }

  of(entry: Entry): Row | undefined {
    return this.#byEntry.get(entry);
  }

  /** Renders the selection and drops every other row. Returns the rows that are new. */
  show(selection: Selection): Row[] {
    const { list } = this.#items;
    const { span, heading } = selection;
    const outside = this.#outside(selection);
    const entries = outside.filter((entry) => list.indexOf(entry) < span.from);
    const start = entries.length;
    for (let index = span.from; index < span.to; index++) entries.push(list.at(index));
    const end = entries.length;
    entries.push(...outside.slice(start));

    const isSame =
      entries.length === this.all.length && this.all.every((row, at) => row.entry === entries[at]);
    const added = isSame && !this.#isStale ? [] : this.#render(entries, selection);
    const above = this.all.slice(0, start);
    this.window = this.all.slice(start, end);
    this.parked = above.find(({ entry }) => entry === heading);
    this.far = [...above.filter((row) => row !== this.parked), ...this.all.slice(end)];
    for (const row of this.all) this.classify(row);
    return added;
  }

  /** The items or the app's children changed, so rows may need other nodes. */
  invalidate(): void {
    this.#isStale = true;
  }

  /** Gives a row's slot the classes that place it. */
  classify(row: Row): void {
    const { entry, slot } = row;
    let className = isMessage(entry) ? '' : entry.kind;
    const isFar = this.far.includes(row);
    if (isFar) className += ' far';
    if (entry.height === 0) className += entry.extent ? ' empty' : ' empty blank';
    if (className === row.className) return;
    slot.className = row.className = className;
    if (!isFar) setLength(slot, 'top', undefined);
  }

  /** The entries to render besides the span, in reading order. */
  #outside({ span, kept, inserted, retains, heading }: Selection): Entry[] {
    const { list } = this.#items;
    const isOutside = (entry: Entry): boolean =>
      list.has(entry) && (list.indexOf(entry) < span.from || list.indexOf(entry) >= span.to);
    const entries = new Set(heading ? [...kept, heading] : kept);
    for (const row of this.all) if (isOutside(row.entry) && retains(row)) entries.add(row.entry);
    for (const node of inserted) {
      const entry = this.#items.entryAround(node);
      if (entry && isOutside(entry) && retains({ entry, node })) entries.add(entry);
    }
    return [...entries].filter(isOutside).sort(byOrdinal);
  }

  #render(entries: readonly Entry[], { span, lendsChildren }: Selection): Row[] {
    const wanted = new Set(entries);
    for (const row of this.all) if (!wanted.has(row.entry)) this.#onLeaving(row);
    this.#isStale = false;
    const nodes = this.#items.render(entries);
    const added: Row[] = [];
    this.all = entries.map((entry, at) => {
      const [old, node] = [this.of(entry), nodes[at]];
      if (old && old.node === node) return old;
      const slot = this.#slots.for(node);
      const row = { entry, node, slot, item: entry.item, className: slot.className };
      added.push(row);
      return row;
    });
    this.#byEntry = new Map(this.all.map((row) => [row.entry, row]));
    this.#sizes.watchRows(this.all.filter(({ node }) => node).map(({ slot }) => slot));
    const hasSpares = this.#items.areChildren && !lendsChildren;
    this.#slots.show(
      this.all.map(({ slot }) => slot),
      hasSpares ? this.#sparesFor(span) : undefined,
    );
    return added;
  }

  #sparesFor({ from, to }: Span): Spares {
    const { list } = this.#items;
    const count = Math.ceil(list.length / CHILDREN_PER_SPARE);
    const around = (): Element[] => {
      const entries = new Set(this.#byEntry.keys());
      const end = Math.min(list.length, to + count);
      for (let at = Math.max(0, from - count); at < end; at++) entries.add(list.at(at));
      return [...entries]
        .sort(byOrdinal)
        .map((entry) => this.of(entry)?.slot ?? this.#slots.for(this.#items.elementOf(entry)));
    };
    return { limit: 4 * count, around };
  }
}
