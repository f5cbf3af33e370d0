import { overlapOf, type Edit } from '../model/edit.js';
import { toKey, toKind, type Entry, type ItemKind, type ItemReader } from '../model/entry.js';
import type { ItemList } from '../model/item-list.js';
import { renew } from '../model/list-update.js';
import type { ItemSource, Texts } from './source.js';

/** An item that should have a row. */
export interface ChatRow<Item = unknown> {
  readonly key: string;
  /** Its place in `items`. */
  readonly index: number;
  readonly item: Item;
}

/** The properties through which an app gives items as data. */
export interface ItemData {
  items?: readonly unknown[] | undefined;
  itemKey?: ((item: unknown) => unknown) | undefined;
  itemKind?: ((item: unknown) => unknown) | undefined;
  itemText?: ((item: unknown) => unknown) | undefined;
  renderItem?: ((item: unknown) => unknown) | undefined;
  renderRows?: ((rows: ChatRow[]) => void) | undefined;
}

/** Pages are read at once, which finds duplicate keys. Anything longer is read when needed. */
const PAGE_LIMIT = 1000;
/** Deep enough for a list of parts in an item, and an end to any cycle. */
const MAX_DEPTH = 4;

/** What the two ways of giving `items` share: turning a new array into an edit. */
export abstract class DataSource implements ItemSource {
  protected readonly host: HTMLElement;
  /** Replaced, never changed, each time that the app assigns a property. */
  data: ItemData = {};
  /** The rendered entries, in reading order, and their children. */
  protected rows = new Map<Entry, Element | undefined>();
  protected readonly list: ItemList;
  #read: ItemData | undefined;
  #peeked: { data: ItemData; edit: Edit } | undefined;

  constructor(host: HTMLElement, list: ItemList) {
    this.host = host;
    this.list = list;
  }

  abstract render(entries: readonly Entry[]): (Element | undefined)[];

  takeEdit(): Edit | undefined {
    const edit = this.#peekEdit();
    this.#read = this.data;
    this.#peeked = undefined;
    return edit;
  }

  /** Takes the app's change now, if it touches only the content of rows, as a streamed token does. */
  renewInPlace(): boolean {
    const edit = this.#peekEdit();
    const { length } = this.list;
    const keepsShape = edit?.length === length && edit.runs[0]?.length === length;
    if (!keepsShape || !edit.renewed?.length) return false;
    this.takeEdit();
    renew(this.list, edit);
    this.redraw?.();
    return true;
  }

  entryOf(child: Element): Entry | undefined {
    for (const [entry, node] of this.rows) if (node === child) return entry;
    return undefined;
  }

  /** Without `itemText` nothing says which field is the text, so every string but the key counts. */
  textsOf({ item, key }: Entry, heir: unknown, heirKey: string): Texts {
    const read = (value: unknown): string =>
      givenText(this.data, value) ??
      stringsIn(value, MAX_DEPTH)
        .filter((text) => text !== key && text !== heirKey)
        .join('');
    return [read(item), read(heir)];
  }

  /** Whether `items` is the array that was read, and differs in length, at an end or in a row. */
  isChangedInPlace(items: ItemData['items']): boolean {
    const { list } = this;
    if (!items || items !== this.#read?.items) return false;
    const differs = (entry: Entry | undefined): boolean =>
      !!entry && !Object.is(items[list.indexOf(entry)], entry.item) && list.has(entry);
    const ends = [list.known(0), list.known(list.length - 1)];
    return items.length !== list.length || [...ends, ...this.rows.keys()].some(differs);
  }

  /** Shows the renewed items, where that is the element's job. */
  protected redraw?(): void;

  /** The edit that `takeEdit` will give. Asking again for the same data repeats no scan. */
  #peekEdit(): Edit | undefined {
    const [before, data] = [this.#read, this.data];
    if (before === data) return undefined;
    if (this.#peeked?.data === data) return this.#peeked.edit;
    const { items = [] } = data;
    const reader = readerOf(data);
    const overlap =
      before?.items && this.#stillDescribes(before, reader)
        ? overlapOf(this.list, before.items, items, reader, this.rows.keys())
        : { runs: [] };
    const edit = { length: items.length, reader, eagerLimit: PAGE_LIMIT, ...overlap };
    this.#peeked = { data, edit };
    return edit;
  }

  /**
   * Whether the list can be compared by identity with the array it was read from. It cannot if the
   * app changed that array in place, or changed what keys and kinds mean. Frameworks pass a new
   * but equal function on every render, so functions are judged by their results on a sample.
   */
  #stillDescribes({ items = [], itemKey, itemKind }: ItemData, reader: ItemReader): boolean {
    const { list } = this;
    const sameMeaning = itemKey === this.data.itemKey && itemKind === this.data.itemKind;
    if (!itemKind !== !this.data.itemKind || items.length < list.length) return false;
    return [list.messageFrom('top'), list.messageFrom('bottom'), ...this.rows.keys()].every(
      (entry) =>
        !entry ||
        !list.has(entry) ||
        (items[list.indexOf(entry)] === entry.item &&
          (sameMeaning ||
            (reader.keyOf(entry.item) === entry.key && reader.kindOf(entry.item) === entry.kind))),
    );
  }
}

/** Calls one of the app's functions. If it throws, the error is reported and the pass goes on. */
export function attempt<Given, Result>(
  call: (given: Given) => Result,
  given: Given,
): Result | undefined {
  try {
    return call(given);
  } catch (error) {
    reportError(error);
    return undefined;
  }
}

/** What `itemText` says of an item. Undefined only where there is no such function. */
export function givenText({ itemText }: ItemData, item: unknown): string | undefined {
  return itemText && String((attempt(itemText, item) as string | number | undefined) ?? '');
}

function stringsIn(value: unknown, depth: number): string[] {
  if (typeof value === 'string') return [value];
  return value && depth ? Object.values(value).flatMap((part) => stringsIn(part, depth - 1)) : [];
}

function idOf(item: unknown): unknown {
  return (item as { id?: unknown } | null | undefined)?.id;
}

function readerOf({ items = [], itemKey = idOf, itemKind }: ItemData): ItemReader {
  return {
    itemAt: (index) => items[index],
    keyOf: (item) => toKey(attempt(itemKey, item), item),
    kindOf: (item): ItemKind => toKind(itemKind && attempt(itemKind, item)),
  };
}
