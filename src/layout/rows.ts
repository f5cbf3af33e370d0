import { arrange } from '../items/arrange.js';
import type { Items } from '../items/items.js';
import { isMessage, type Entry } from '../model/entry.js';
import type { Geometry } from '../model/geometry.js';
import type { Span } from '../model/numbers.js';
import type { FrameClock } from './frame-clock.js';
import { px, slotFor } from './stage.js';

export interface Row {
  readonly entry: Entry;
  /** Undefined while the app has yet to render it. The slot then only holds its room. */
  readonly node: Element | undefined;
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
  /** Whether a rendered row must stay so when it falls outside the span. */
  readonly retains: (row: Row) => boolean;
  /** The sticky separator in force. If it is above the span, it is rendered just ahead of it. */
  readonly heading: Entry | undefined;
}

/** The rendered rows: a slot for each, in reading order. A child without a slot has no box. */
export class Rows {
  /** The unbroken run of rows around the view. */
  window: readonly Row[] = [];
  /** Kept rows outside the window. They are out of the flow. */
  far: readonly Row[] = [];
  /** The heading, when it is outside the window. */
  parked: Row | undefined;
  /** The items or the app's children changed, so rows may need other nodes. */
  isStale = true;
  readonly #items: Items;
  readonly #geometry: Geometry;
  readonly #clock: FrameClock;
  #all = new Map<Entry, Row>();

  constructor(items: Items, geometry: Geometry, clock: FrameClock) {
    this.#items = items;
    this.#geometry = geometry;
    this.#clock = clock;
  }

  get all(): Iterable<Row> {
    return this.#all.values();
  }

  /** Where the window's rows are in the list now. */
  get span(): Span | undefined {
    const { list } = this.#items;
    const first = this.window.find(({ entry }) => list.has(entry));
    const last = this.window.findLast(({ entry }) => list.has(entry));
    return first && last && { from: list.indexOf(first.entry), to: list.indexOf(last.entry) + 1 };
  }

  of(entry: Entry): Row | undefined {
    return this.#all.get(entry);
  }

  /** Renders the selection and drops every other row. Returns the rows that are new. */
  show(container: HTMLElement, selection: Selection): Row[] {
    const { list } = this.#items;
    const { span, heading } = selection;
    const outside = this.#outside(selection);
    const entries = outside.filter((entry) => list.indexOf(entry) < span.from);
    const start = entries.length;
    for (let index = span.from; index < span.to; index++) entries.push(list.at(index));
    const end = entries.length;
    entries.push(...outside.filter((entry) => list.indexOf(entry) >= span.to));

    const added = this.#holds(entries) ? [] : this.#render(container, entries);
    const rows = [...this.#all.values()];
    this.window = rows.slice(start, end);
    this.parked = rows.slice(0, start).find(({ entry }) => entry === heading);
    this.far = rows.filter((row, at) => (at < start || at >= end) && row !== this.parked);
    this.#classify();
    return added;
  }

  /**
   * Records the rows' heights in the list. `holdsEnd` is the index of an end of the list at which
   * the view is held, if any.
   */
  measure(holdsEnd: number | undefined): void {
    const { lines } = this.#geometry;
    for (const { entry, node, slot } of this.all) {
      if (node) entry.height = this.#clock.sizes.heightOf(slot);
    }
    this.#sizePlaceholders(holdsEnd);
    const from = this.span?.from ?? 0;
    for (let start = from; start < from + this.window.length;) {
      const end = lines.end(start);
      this.#recordLine(this.window.slice(start - from, end - from));
      start = end;
    }
    if (lines.columns === 1) for (const row of this.far) this.#recordLine([row]);
    if (this.parked) this.#recordLine([this.parked]);
    this.#classify();
  }

  /** The entries to render besides the span, in reading order. */
  #outside({ span, kept, retains, heading }: Selection): Entry[] {
    const { list } = this.#items;
    const isOutside = (entry: Entry): boolean =>
      list.has(entry) && (list.indexOf(entry) < span.from || list.indexOf(entry) >= span.to);
    const entries = new Set(heading ? [...kept, heading] : kept);
    for (const row of this.all) if (isOutside(row.entry) && retains(row)) entries.add(row.entry);
    return [...entries].filter(isOutside).sort((a, b) => a.ordinal - b.ordinal);
  }

  #holds(entries: readonly Entry[]): boolean {
    if (this.isStale || entries.length !== this.#all.size) return false;
    let at = 0;
    for (const entry of this.#all.keys()) if (entry !== entries[at++]) return false;
    return true;
  }

  #render(container: HTMLElement, entries: readonly Entry[]): Row[] {
    const { sizes } = this.#clock;
    this.#clock.expectResizes();
    this.isStale = false;
    const nodes = this.#items.source.render(entries);
    const before = this.#all;
    // Old slots go first: in WebKit, taking a child from a slot in the tree stops a scroll.
    const reused = new Map<Entry, Row>();
    entries.forEach((entry, at) => {
      const row = before.get(entry);
      if (row && row.node === nodes[at]) reused.set(entry, row);
    });
    for (const { entry, slot } of before.values()) {
      if (reused.has(entry)) continue;
      sizes.unwatch(slot);
      slot.remove();
    }

    const added: Row[] = [];
    this.#all = new Map();
    entries.forEach((entry, at) => {
      let row = reused.get(entry);
      if (!row) added.push((row = this.#create(container, entry, nodes[at])));
      if (row.item !== entry.item) sizes.forget(row.slot);
      row.item = entry.item;
      this.#all.set(entry, row);
    });
    const slotsOf = (rows: Map<Entry, Row>): Element[] => [...rows.values()].map((row) => row.slot);
    arrange(container, slotsOf(before), slotsOf(this.#all));
    return added;
  }

  #create(container: HTMLElement, entry: Entry, node: Element | undefined): Row {
    const slot = slotFor(container.ownerDocument, node ? [node] : []);
    if (node) this.#clock.sizes.watch(slot);
    return { entry, node, slot, item: entry.item, className: '' };
  }

  /**
   * A row that the app has yet to render holds an estimated room. It holds none where that would
   * push rendered rows about: between two of them, or between them and the end that is followed.
   */
  #sizePlaceholders(holdsEnd: number | undefined): void {
    const { list } = this.#items;
    const { lines, box } = this.#geometry;
    const rendered = this.window.filter(({ node }) => node).map(({ entry }) => list.indexOf(entry));
    if (rendered.length === this.#all.size) return;
    if (rendered.length && holdsEnd !== undefined) rendered.push(holdsEnd);
    const [first, last] = [Math.min(...rendered), Math.max(...rendered)];
    const estimate = Math.max(0, list.heights.estimate * lines.columns - box.gap);
    for (const { entry, node, slot } of this.all) {
      if (node) continue;
      const index = list.indexOf(entry);
      entry.height = index >= first && index <= last ? 0 : entry.height || estimate;
      slot.style.height = px(entry.height);
    }
  }

  #recordLine(line: readonly Row[]): void {
    const height = line.reduce((tallest, { entry }) => Math.max(tallest, entry.height ?? 0), 0);
    const extent = line[0] && this.#isBlank(line[0]) ? 0 : height + this.#geometry.box.gap;
    for (const { entry } of line) this.#items.list.setExtent(entry, extent / line.length);
  }

  /** A hidden row takes no gap either. In a grid it still takes its cell. */
  #isBlank({ entry }: Row): boolean {
    return entry.height === 0 && this.#geometry.lines.columns === 1;
  }

  #classify(): void {
    const far = new Set(this.far);
    for (const row of this.all) {
      let className = isMessage(row.entry) ? '' : row.entry.kind;
      if (far.has(row)) className += ' far';
      if (this.#isBlank(row)) className += ' blank';
      if (className !== row.className) row.slot.className = row.className = className;
    }
  }
}
