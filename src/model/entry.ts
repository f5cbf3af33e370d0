export type ItemKind = 'message' | 'separator' | 'sticky' | 'gap';

/**
 * An item's identity in the list. It outlives moves, new objects under the same key and the swap
 * of a temporary key, so anything that points at an item points at its entry. Only the
 * list writes to it.
 */
export interface Entry {
  readonly key: string;
  readonly item: unknown;
  readonly kind: ItemKind;
  /** Its index plus the list's origin. Changes at the ends move the origin, not the ordinals. */
  readonly ordinal: number;
  /** Its own height when last rendered. */
  readonly height: number | undefined;
  /** The room it took when last rendered: the gap included, and shared out along a grid line. */
  readonly extent: number | undefined;
  /** Updates are no longer compared with it, so the list reads its item again before giving it out. */
  readonly isInDoubt: boolean;
}

/** How the list reads an item that it has no entry for yet. */
export interface ItemReader {
  itemAt(index: number): unknown;
  keyOf(item: unknown): string;
  kindOf(item: unknown): ItemKind;
}

export function isMessage(entry: Entry): boolean {
  return entry.kind === 'message';
}

export function byOrdinal(a: Entry, b: Entry): number {
  return a.ordinal - b.ordinal;
}

export function toKind(value: unknown): ItemKind {
  return value === 'separator' || value === 'sticky' || value === 'gap' ? value : 'message';
}

const generatedKeys = new WeakMap<object, string>();
// A saved position must not match another item's generated key after a reload.
const generatedPrefix = Math.random().toString(36).slice(2);
let generatedCount = 0;

/** `given` as a key; without one, the item itself if it is a primitive, else a generated key. */
export function toKey(given: unknown, item: unknown): string {
  const key = given ?? item;
  if (typeof key !== 'object' || key === null) return String(key);
  let generated = generatedKeys.get(key);
  if (!generated) generatedKeys.set(key, (generated = `${generatedPrefix}-${generatedCount++}`));
  return generated;
}

/** The first and the last of a run of entries. Either may lie outside the list. */
export type Ends = readonly [first?: Entry | undefined, last?: Entry | undefined];
