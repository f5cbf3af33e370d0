// Which rows a component renders. The element has the last word, in its next pass. These only have to
// be true to the present `items`, and right often enough that the pass seldom needs a second render.
import type { ChatRow } from '../element.js';
import { toKey, toKind } from '../model/entry.js';
import type { ChatListOptions } from './options.js';

const DEFAULT_INITIAL_ROWS = 30;
/** How many rows may exist that the element has not asked for. They have no box, so they cost little. */
export const SPARE_ROWS = 10;

/** What the element last asked for. */
export interface Asked<Item> {
  readonly rows: readonly ChatRow<Item>[];
  /** The newest item was among them, so the next messages will probably be wanted too. */
  readonly hasNewest: boolean;
}

export interface ListRow<Item> extends ChatRow<Item> {
  /** For the framework's keyed loop. Unlike `key`, it is unique even if two items share a key. */
  readonly id: string;
}

type Options<Item> = ChatListOptions<Item>;

/** The rows for `options.items`, which may have changed since the element asked. */
export function expectedRows<Item>(options: Options<Item>, asked?: Asked<Item>): ListRow<Item>[] {
  const { items, initialRows = DEFAULT_INITIAL_ROWS } = options;
  // The element says what is wrong with anything else.
  if (!Array.isArray(items) || options.renderItem) return [];
  if (!asked) return withIds(newestRows(options, checkedCount(initialRows)));
  const rows = findAgain(options, asked.rows);
  return withIds(asked.hasNewest ? withArrivals(options, rows) : rows);
}

/** The attributes of the `<div>` around a row. The kind is for the time before hydration. */
export function wrapperAttributes<Item>(
  { itemKind }: Options<Item>,
  { key, item }: ChatRow<Item>,
): Record<string, string | undefined> {
  const kind = toKind(quietly(itemKind, item));
  return {
    'data-key': key,
    'data-kind': kind === 'message' ? undefined : kind,
    'data-wrapper': '',
  };
}

export function isNewestFirst<Item>({ newestFirst }: Options<Item>): boolean {
  // A template gives an empty string for an attribute that has no value.
  return (newestFirst as unknown) === '' || (String(newestFirst) !== 'false' && !!newestFirst);
}

function checkedCount(given: unknown): number {
  const count = Number(given);
  if (Number.isInteger(count) && count >= 0) return count;
  throw new RangeError(`initialRows must be a whole number from 0 up, but is ${String(given)}.`);
}

/** An exception is left for the element to report, when it calls the same function. */
function quietly<Item>(read: ((item: Item) => unknown) | null | undefined, item: Item): unknown {
  try {
    return read?.(item);
  } catch {
    return undefined;
  }
}

function rowAt<Item>({ items, itemKey }: Options<Item>, index: number): ChatRow<Item> {
  const item = items?.[index] as Item;
  const given = itemKey ? quietly(itemKey, item) : (item as { id?: unknown } | undefined)?.id;
  return { key: toKey(given, item), index, item };
}

function newestRows<Item>(options: Options<Item>, most: number): ChatRow<Item>[] {
  const total = options.items?.length ?? 0;
  const length = Math.min(most, total);
  const from = isNewestFirst(options) ? 0 : total - length;
  return Array.from({ length }, (_, at) => rowAt(options, from + at));
}

/** The rows as they are in the present items, less those that are gone. */
function findAgain<Item>(options: Options<Item>, rows: readonly ChatRow<Item>[]): ChatRow<Item>[] {
  const items = options.items ?? [];
  const found = new Map<number, ChatRow<Item>>();
  const lost = new Set<string>();
  let start = 0;
  for (const row of rows) {
    const { key, index, item } = row;
    const now = index < items.length && (items[index] === item ? row : rowAt(options, index));
    if (now && now.key === key) found.set(index, now);
    else {
      lost.add(key);
      start = Math.min(index, items.length);
    }
  }
  // Outward from where they were, so that a page of history costs a page of keys in any list.
  for (let distance = 0; lost.size > 0 && distance < items.length; distance++) {
    for (const index of [start + distance, start - distance - 1]) {
      if (index < 0 || index >= items.length) continue;
      const row = rowAt(options, index);
      if (lost.delete(row.key)) found.set(index, row);
    }
  }
  return [...found.values()].sort((a, b) => a.index - b.index);
}

/** Adds the items between the rows and the newest end, if there are only a few. */
function withArrivals<Item>(options: Options<Item>, rows: ChatRow<Item>[]): ChatRow<Item>[] {
  const [first, last] = [rows[0], rows.at(-1)];
  if (!first || !last) return rows;
  const isAtTop = isNewestFirst(options);
  const count = isAtTop ? first.index : (options.items?.length ?? 0) - last.index - 1;
  const arrivals = count <= SPARE_ROWS ? newestRows(options, count) : [];
  return isAtTop ? [...arrivals, ...rows] : [...rows, ...arrivals];
}

function withIds<Item>(rows: readonly ChatRow<Item>[]): ListRow<Item>[] {
  const counts = new Map<string, number>();
  return rows.map(({ key, index, item }) => {
    const count = counts.get(key) ?? 0;
    counts.set(key, count + 1);
    return { id: `${count}:${key}`, key, index, item };
  });
}
