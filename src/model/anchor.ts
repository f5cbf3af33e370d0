import { isMessage, type Entry } from './entry.js';
import type { ItemList } from './item-list.js';

/** Where a row was painted. `top` is measured from the top of the view. */
export interface PlacedRow {
  readonly entry: Entry;
  readonly index: number;
  readonly top: number;
  readonly height: number;
  /** Room held for a row that the app has yet to render. */
  readonly pending: boolean;
}

/** The part of the view that nothing covers, measured from the top of the view. */
export interface Band {
  readonly top: number;
  readonly bottom: number;
}

/** Less than half a pixel is rounding, and does not count as visible. */
export function isVisible(row: PlacedRow, band: Band): boolean {
  return overlap(row, band) > 0.5;
}

/** Whether a row leaves most of the view to those below it. Cut by the top, it is not what is read. */
export function endsHigh({ top, height }: PlacedRow, band: Band): boolean {
  return top + height < (band.top + band.bottom) / 2;
}

/** How much of a row lies in the band. A negative result is its distance from it. */
export function overlap({ top, height }: PlacedRow, band: Band): number {
  return Math.min(top + height, band.bottom) - Math.max(top, band.top);
}

/** How `block: 'nearest'` aligns a box with the band. Undefined if it is within it, or covers it. */
export function nearestEdge(box: Band, band: Band): 'start' | 'end' | undefined {
  const [isAbove, isBelow] = [box.top < band.top, box.bottom > band.bottom];
  if (isAbove === isBelow) return undefined;
  const fits = box.bottom - box.top <= band.bottom - band.top;
  return isAbove === fits ? 'start' : 'end';
}

/**
 * The row to hold still: the first visible message, unless the update took it away from the rest
 * of the screen. With nothing left in view it is the nearest row.
 */
export function chooseAnchor(
  painted: readonly PlacedRow[],
  band: Band,
  list: ItemList,
): PlacedRow | undefined {
  const alive = painted.filter((row) => list.has(row.entry));
  const rendered = preferring(alive, (row) => !row.pending && row.height > 0);
  const visible = rendered.filter((row) => isVisible(row, band));
  if (!visible.length) return largest(rendered, (row) => overlap(row, band));

  const groups = groupByShift(
    preferring(visible, (row) => isMessage(row.entry)),
    list,
  );
  const [first, second] = groups[0] ?? [];
  const [rival] = largest(groups, (group) => area(group, band)) ?? [];
  if (!first || !rival) return first;
  const apart = Math.abs(shiftOf(first, list) - shiftOf(rival, list)) * list.heights.estimate;
  return !second || apart > band.bottom - band.top ? rival : first;
}

/** Whether a row is at the seam of an update. It changes at its top, as by losing an author line. */
export function hasNewPredecessor(
  anchor: PlacedRow,
  painted: readonly PlacedRow[],
  list: ItemList,
): boolean {
  const before = painted[painted.indexOf(anchor) - 1]?.entry;
  const index = list.indexOf(anchor.entry);
  if (!before && anchor.index > 0) return false;
  return before !== (index ? list.at(index - 1) : undefined);
}

function shiftOf(row: PlacedRow, list: ItemList): number {
  return list.indexOf(row.entry) - row.index;
}

/** Rows that moved together, in the order of each group's first row. */
function groupByShift(rows: readonly PlacedRow[], list: ItemList): PlacedRow[][] {
  const groups = new Map<number, PlacedRow[]>();
  for (const row of rows) {
    const shift = shiftOf(row, list);
    const group = groups.get(shift);
    if (group) group.push(row);
    else groups.set(shift, [row]);
  }
  return [...groups.values()];
}

function area(rows: readonly PlacedRow[], band: Band): number {
  return rows.reduce((sum, row) => sum + Math.max(0, overlap(row, band)), 0);
}

function preferring<T>(all: T[], isPreferred: (value: T) => boolean): T[] {
  const preferred = all.filter(isPreferred);
  return preferred.length ? preferred : all;
}

function largest<T>(all: readonly T[], size: (value: T) => number): T | undefined {
  return all.length ? all.reduce((a, b) => (size(b) > size(a) ? b : a)) : undefined;
}
