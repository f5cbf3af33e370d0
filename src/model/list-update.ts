import { toward, type Side } from './direction.js';
import type { Edit } from './edit.js';
import { isMessage, type Entry } from './entry.js';
import { ORDINALS } from './heights.js';
import type { ItemList } from './item-list.js';
import type { Span } from './numbers.js';
import { gapsBetween, type Run } from './runs.js';

export interface Change {
  /** Entries outside the runs: new, moved or replaced. Those that were only renewed are not. */
  readonly entered: readonly Entry[];
  /** Each entry that left, with the index of what now stands in its place. */
  readonly removed: ReadonlyMap<Entry, number>;
  /** Ordinals whose items are certainly the same as before. */
  readonly stable: Span;
  /** There were messages, and none of them is left. */
  readonly replaced: boolean;
  /** The indexes of the new messages at that end of the list, the outermost last. */
  arrivals(side: Side): number[];
  /** The indexes of new items anywhere, but for those that may be old ones that were never read. */
  insertions(): number[];
}

/** An entry taken out of the list, and the neighbours it had. */
interface Loose {
  readonly entry: Entry;
  readonly index: number;
  readonly wasMessage: boolean;
  readonly top: Entry | undefined;
  readonly bottom: Entry | undefined;
}

/** For each entry that left, the index of the item that stands in its very place. */
export type Heirs = ReadonlyMap<Entry, number>;

const NO_RUN: Run = { from: 0, to: 0, length: 0 };

/**
 * Applies `edit`. The work is in proportion to what lies outside its longest run. If it swaps every
 * key one for one, `areSame` says whether these are still the same messages.
 */
export function updateList(
  list: ItemList,
  edit: Edit,
  areSame?: (heirs: Heirs) => boolean,
): Change {
  const { runs } = edit;
  const { length: lengthBefore, messageCount: messagesBefore } = list;
  const oldGaps = gapsBetween(runs, 'from', lengthBefore);
  const wereRead = oldGaps.map((gap) => isRead(list, gap));
  const loose = loosen(list, oldGaps);
  const stable = moveRuns(list, edit);
  for (const finder of list.finders) finder.keepOnly(stable);
  renew(list, edit);
  const gaps = gapsBetween(runs, 'to', list.length);

  matchByKey(list, loose, gaps);
  const continues =
    runs.some((run) => holdsMessage(list, run)) ||
    loose.some(({ entry, wasMessage }) => wasMessage && list.has(entry) && isMessage(entry));
  const isSwap =
    !continues &&
    (messagesBefore === 1
      ? swapLoneMessage(list, loose)
      : messagesBefore > 0 && lengthBefore === list.length && swapAll(list, loose, areSame));
  if (continues) matchByPlace(list, loose, gaps);

  const entered = enter(list, gaps, edit.eagerLimit);
  // With both ends known as far as a message, the next update can tell what is new at either of them.
  list.messageFrom('top');
  list.messageFrom('bottom');
  return {
    entered,
    removed: placesOfRemoved(list, loose),
    stable,
    replaced: messagesBefore > 0 && !continues && !isSwap,
    arrivals: (side) => arrivals(list, side, gaps, loose),
    insertions: () => insertions(list, gaps, wereRead, loose),
  };
}

/** Takes the edit's items into a list that has its shape already. */
export function renew(list: ItemList, { reader, renewed = [] }: Edit): void {
  list.reader = reader;
  for (const entry of renewed) list.renew(entry);
}

function* indexesIn(gaps: readonly Span[]): Generator<number> {
  for (const { from, to } of gaps) for (let index = from; index < to; index++) yield index;
}

/** The gaps are in order, so this is a binary search for the first that ends past `index`. */
function inGap(gaps: readonly Span[], index: number): boolean {
  let [low, high] = [0, gaps.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((gaps[middle] as Span).to > index) high = middle;
    else low = middle + 1;
  }
  return index >= (gaps[low]?.from ?? Infinity);
}

function isRead(list: ItemList, gap: Span): boolean {
  for (const index of indexesIn([gap])) if (!list.known(index)) return false;
  return true;
}

function loosen(list: ItemList, gaps: readonly Span[]): Loose[] {
  for (const { from, to } of gaps) {
    if (from === to) continue;
    if (from > 0) list.at(from - 1);
    if (to < list.length) list.at(to);
  }
  const loose: Loose[] = [];
  for (const index of indexesIn(gaps)) {
    const entry = list.known(index);
    if (!entry) continue;
    const [top, bottom] = [list.known(index - 1), list.known(index + 1)];
    loose.push({ entry, index, wasMessage: isMessage(entry), top, bottom });
  }
  for (const { entry } of loose) list.unlink(entry);
  return loose;
}

/** Moves the origin so that the longest run keeps its ordinals, and renumbers the others. */
function moveRuns(list: ItemList, { runs, length, reader }: Edit): Span {
  const longest = runs.reduce((a, b) => (b.length > a.length ? b : a), NO_RUN);
  const wanted = list.origin + longest.from - longest.to;
  const fits = wanted > 0 && wanted + length <= ORDINALS;
  const origin = fits ? wanted : ORDINALS / 2;

  const moved = new Map<Entry, number>();
  for (const run of runs) {
    if (list.origin + run.from === origin + run.to) continue;
    for (let step = 0; step < run.length; step++) {
      const entry = list.known(run.from + step);
      if (entry) moved.set(entry, run.to + step);
    }
  }
  for (const entry of moved.keys()) list.unlink(entry);
  list.origin = origin;
  list.length = length;
  list.reader = reader;
  for (const [entry, index] of moved) list.link(entry, index);

  const from = origin + longest.to;
  return { from, to: fits ? from + longest.length : from };
}

function matchByKey(list: ItemList, loose: readonly Loose[], gaps: readonly Span[]): void {
  // Keys may repeat. Each stack is filled backward, so that namesakes keep their order.
  const waiting = new Map<string, Entry[]>();
  for (const { entry } of loose.toReversed()) {
    const namesakes = waiting.get(entry.key);
    if (namesakes) namesakes.push(entry);
    else waiting.set(entry.key, [entry]);
  }
  let left = loose.length;
  for (const index of indexesIn(gaps)) {
    if (!left) return;
    const entry = waiting.get(list.keyAt(index))?.pop();
    if (!entry) continue;
    list.adopt(entry, index);
    left--;
  }
}

/** A new key in the very place of one that left is a swap: the same message, renamed. */
function matchByPlace(list: ItemList, loose: readonly Loose[], gaps: readonly Span[]): void {
  const takePlaceBeside = (side: Side, { entry, [side]: neighbour }: Loose): void => {
    if (list.has(entry) || !neighbour || !list.has(neighbour)) return;
    const index = list.indexOf(neighbour) - toward(side);
    if (!list.known(index) && inGap(gaps, index) && list.kindAt(index) === entry.kind) {
      list.adopt(entry, index);
    }
  };
  for (const each of loose) takePlaceBeside('top', each);
  for (const each of loose.toReversed()) takePlaceBeside('bottom', each);
}

function swapLoneMessage(list: ItemList, loose: readonly Loose[]): boolean {
  const lone = loose.find(({ wasMessage }) => wasMessage)?.entry;
  const heir = list.messageFrom('top');
  if (!lone || !heir || list.has(lone) || heir !== list.messageFrom('bottom')) return false;
  list.unlink(heir);
  list.adopt(lone, list.indexOf(heir));
  return true;
}

function swapAll(
  list: ItemList,
  loose: readonly Loose[],
  areSame?: (heirs: Heirs) => boolean,
): boolean {
  const left = loose.filter(({ entry }) => !list.has(entry));
  const hasHeir = ({ entry, index }: Loose): boolean =>
    !list.known(index) && list.kindAt(index) === entry.kind;
  const isOneForOne = loose.every((each) =>
    list.has(each.entry) ? !each.wasMessage : hasHeir(each),
  );
  if (!isOneForOne) return false;
  const heirs = new Map(left.map(({ entry, index }) => [entry, index]));
  if (!areSame?.(heirs)) return false;
  for (const [entry, index] of heirs) list.adopt(entry, index);
  return true;
}

function holdsMessage(list: ItemList, { to, length }: Run): boolean {
  for (let index = to; index < to + length; index++) {
    if (list.kindAt(index) === 'message') return true;
  }
  return false;
}

function enter(list: ItemList, gaps: readonly Span[], eagerLimit: number): Entry[] {
  const pages = gaps.filter(({ from, to }) => to - from <= eagerLimit);
  return Array.from(indexesIn(pages), (index) => list.at(index));
}

function placesOfRemoved(list: ItemList, loose: readonly Loose[]): Map<Entry, number> {
  const places = new Map<Entry, number>();
  let place = 0;
  for (const { entry, top } of loose) {
    if (top && list.has(top)) place = list.indexOf(top) + 1;
    if (list.has(entry)) place = list.indexOf(entry) + 1;
    else places.set(entry, Math.min(place, list.length - 1));
  }
  return places;
}

function byEntry(loose: readonly Loose[]): Map<Entry | undefined, Loose> {
  return new Map(loose.map((each) => [each.entry, each]));
}

/** Where not every old item was read, only what has come between two neighbours is surely new. */
function insertions(
  list: ItemList,
  gaps: readonly Span[],
  wereRead: readonly boolean[],
  loose: readonly Loose[],
): number[] {
  const old = byEntry(loose);
  const indexes: number[] = [];
  gaps.forEach((gap, at) => {
    let isBetween = false;
    for (const index of indexesIn([gap])) {
      const was = old.get(list.known(index));
      if (was) isBetween = !!was.bottom && list.has(was.bottom);
      const isNew = was ? !was.wasMessage && isMessage(was.entry) : isBetween || wereRead[at];
      if (isNew) indexes.push(index);
    }
  });
  return indexes;
}

function arrivals(
  list: ItemList,
  side: Side,
  gaps: readonly Span[],
  loose: readonly Loose[],
): number[] {
  const old = byEntry(loose);
  const indexes: number[] = [];
  for (let index = list.endIndex(side); index >= 0 && index < list.length; index -= toward(side)) {
    if (list.kindAt(index) !== 'message') continue;
    if (!inGap(gaps, index) || old.get(list.known(index))?.wasMessage) break;
    indexes.push(index);
  }
  return indexes.reverse();
}
