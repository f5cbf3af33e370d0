import type { TextNodes } from '../../dom/content.js';
import { parentOf } from '../../dom/nodes.js';
import type { ChatScroller, RenderedItem } from '../../element.js';
import { ask, identityOf, isMessage, snapshotOf } from '../items.js';
import type { Matcher } from './matcher.js';
import type { Matches } from './matches.js';
import { plainText, rangesIn, readRow } from './row-text.js';
import { Tally, type Place } from './tally.js';

const SLICE_MS = 14;

const TEXT_CHANGES = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['hidden', 'data-kind', 'slot'],
};

/** The matches of one query in one feed, kept up to date until it is stopped. */
export class Finder implements Matches {
  /** What is shown. A later tally takes its place only when complete, so the count never dips. */
  #tally: Tally | undefined;
  #filling: Tally | undefined;
  #place: Place | undefined;
  #isStale = true;
  #isData = false;
  /** Items whose text has changed since the last tally began. */
  #changed = new Set<unknown>();
  /** The `itemText` and `itemKind` that it began with. */
  #readers: unknown[] = [];
  #timer = 0;
  readonly #feed: ChatScroller;
  readonly #matcher: Matcher;
  readonly #onChange: () => void;
  /** The matches in the rows that are rendered. */
  readonly #ranges = new Map<Node, StaticRange[]>();
  readonly #observer = new MutationObserver((records) => this.#onMutations(records));

  constructor(feed: ChatScroller, matcher: Matcher, onChange: () => void) {
    this.#feed = feed;
    this.#matcher = matcher;
    this.#onChange = onChange;
    this.#observer.observe(feed, TEXT_CHANGES);
  }

  get count(): number {
    return this.#tally?.total ?? 0;
  }

  /** Until the first count is complete. */
  get isPending(): boolean {
    return !this.#tally?.isComplete;
  }

  /** Whether the feed has messages, and none of them matches. */
  get hasMissed(): boolean {
    return !this.#filling && !this.#isStale && !this.count && !!this.#feed.visibleKeys.length;
  }

  get index(): number {
    return this.#place && this.#tally ? this.#tally.indexOf(this.#place) : -1;
  }

  set index(index: number) {
    this.#place = this.#tally?.placeOf(index);
  }

  get currentKey(): string | undefined {
    const current = this.#current;
    return current && this.#feed.keyOf(current.item);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#observer.disconnect();
  }

  itemsChanged(): void {
    this.#isStale = true;
  }

  /** Counts for one slice of time, if there is anything to count. A task has at most one slice. */
  work(): void {
    if (this.#timer || !(this.#filling ?? this.#isStale)) return;
    const isData = !!this.#feed.items;
    // Children cannot be read as data items, nor the other way round.
    if (isData !== this.#isData) this.#tally = this.#filling = this.#place = undefined;
    this.#isData = isData;
    const deadline = performance.now() + SLICE_MS;
    const tally = (this.#filling ??= this.#begin());
    const rows = new Map(this.#feed.renderedItems.map(({ item, element }) => [item, element]));
    tally.fill((item) => this.#countOf(item, rows), deadline);
    if (tally.isComplete) this.#filling = undefined;
    if (tally.isComplete || this.isPending) this.#show(tally);
    this.#workLater();
  }

  /** The matches in a row as it is rendered. */
  rangesOf(element: Element): StaticRange[] {
    let ranges = this.#ranges.get(element);
    if (!ranges) this.#ranges.set(element, (ranges = rangesIn(this.#read(element), this.#matcher)));
    return ranges;
  }

  /** Forgets the ranges of all other rows. */
  keepRangesOf(rows: readonly RenderedItem[]): void {
    const kept = new Set<Node>(rows.map(({ element }) => element));
    for (const row of this.#ranges.keys()) if (!kept.has(row)) this.#ranges.delete(row);
  }

  /** Whether a row's message counts. A data item that was changed in place is noticed here. */
  isMatch({ item, index, element }: RenderedItem): boolean {
    const [feed, tally] = [this.#feed, this.#tally];
    if (!feed.items) return isMessage(feed, item);
    const count = this.#countOf(item, new Map([[item, element]]));
    if (!this.#filling && tally && tally.items[index] === item && tally.counts[index] !== count) {
      this.#noteChange(item);
      this.#workLater();
    }
    return count > 0;
  }

  currentIn({ item }: RenderedItem): number | undefined {
    const current = this.#current;
    const isHere = current && this.#identityOf(item) === this.#identityOf(current.item);
    return isHere ? current.nth : undefined;
  }

  /** The current match's item, and which of that item's matches it is. */
  get #current(): { item: unknown; nth: number } | undefined {
    return this.#place && { item: this.#tally?.items[this.#place[0]], nth: this.#place[1] };
  }

  #workLater(): void {
    this.#timer ||= setTimeout(() => {
      this.#timer = 0;
      this.#onChange();
    });
  }

  #begin(): Tally {
    const feed = this.#feed;
    const [readers, changed] = [[feed.itemText, feed.itemKind], this.#changed];
    const earlier = readers.every((reader, at) => reader === this.#readers[at]) && this.#tally;
    if (!this.#tally?.items.length) this.#tally = undefined;
    this.#readers = readers;
    this.#changed = new Set();
    this.#isStale = false;
    return new Tally(snapshotOf(feed), feed.newestFirst, earlier || undefined, changed);
  }

  /** The current match stays on its message, else keeps its number, unless the list is another. */
  #show(tally: Tally): void {
    const current = this.#current;
    if (current && tally !== this.#tally) {
      const { items, counts, total } = tally;
      let at = items.indexOf(current.item);
      if (at < 0) {
        const identity = this.#identityOf(current.item);
        at = items.findLastIndex(
          (item, each) => counts[each] && this.#identityOf(item) === identity,
        );
      }
      const count = counts[at];
      if (count) this.#place = [at, Math.min(current.nth, count - 1)];
      else
        this.#place =
          total && tally.continues ? tally.placeOf(Math.min(this.index, total - 1)) : undefined;
    }
    this.#place ??= tally.newest;
    this.#tally = tally;
  }

  #identityOf(item: unknown): unknown {
    return identityOf(this.#feed, item);
  }

  /** `itemText` counts for a rendered row too, so that the count does not change with a scroll. */
  #countOf(item: unknown, rows: ReadonlyMap<unknown, Element>): number {
    const feed = this.#feed;
    if (!isMessage(feed, item)) return 0;
    const { items, itemText } = feed;
    const row = items ? !itemText && rows.get(item) : (item as Element);
    const text = row ? plainText(this.#read(row)) : ask(itemText ?? ownText, item);
    const { fold, find } = this.#matcher;
    return find(fold(String((text as string | number | undefined) ?? ''))).length;
  }

  #read(row: Element): TextNodes {
    return readRow(row, (root) => this.#observer.observe(root, TEXT_CHANGES));
  }

  #noteChange(item: unknown): void {
    if (this.#tally) this.#changed.add(item);
    this.#isStale = true;
  }

  #onMutations(records: MutationRecord[]): void {
    const feed = this.#feed;
    for (const { target, addedNodes } of records) {
      // A child may have been changed while it was out of the feed.
      for (let row of target === feed ? addedNodes : [target]) {
        for (let up; (up = parentOf(row)) && up !== feed;) row = up;
        this.#ranges.delete(row);
        if (!feed.items) this.#noteChange(row);
      }
    }
    this.#onChange();
  }
}

/** The best that can be done for a far item without `itemText`. */
function ownText(item: unknown): unknown {
  return typeof item === 'string' ? item : (item as { text?: unknown }).text;
}
