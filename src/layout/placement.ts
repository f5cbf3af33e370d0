import type { Sighting } from '../model/anchor.js';
import type { Box, Geometry } from '../model/geometry.js';
import type { ItemList } from '../model/item-list.js';
import { toScrollOffset } from '../model/scroll-scale.js';
import type { Motion } from './motion.js';
import type { Picture } from './position.js';
import type { Row, Rows } from './rows.js';
import { innerHeight, type Scroller } from './scroller.js';
import { setLength, type Stage } from './stage.js';

/** With this much range left below, the reader cannot tell that its length is out of date. */
const AMPLE_RANGE = 50_000;

interface Parts {
  readonly list: ItemList;
  readonly geometry: Geometry;
  readonly rows: Rows;
  readonly scroller: Scroller;
  readonly motion: Motion;
}

/** Where each rendered row is, from the top of the view, when the view is at `offset`. */
export function sight({ list, geometry, rows }: Parts, offset: number): Picture {
  const sighting = ({ entry, node }: Row, top: number): Sighting => ({
    entry,
    index: list.indexOf(entry),
    top,
    height: geometry.heightOf(entry),
    pending: !node,
  });
  const { from, to } = rows.span ?? { from: 0, to: 0 };
  const windowTop = geometry.rowsTop + list.offsetOf(from) - offset;

  let lineTop = windowTop;
  let lineEnd = from;
  let bottom = windowTop;
  const window = rows.window.map((row, at) => {
    if (from + at === lineEnd) {
      lineTop = bottom;
      lineEnd = geometry.lines.end(lineEnd);
    }
    bottom += row.entry.extent ?? 0;
    return sighting(row, lineTop);
  });

  // A far row lies where the scrollbar says it is, so the browser can scroll to it. In a squeezed
  // range that would overlap its neighbours, so rows are stacked outward from the window.
  const estimatedTop = ({ entry }: Row): number =>
    viewOffset(geometry, geometry.topOf(entry), offset);
  const stacks = geometry.lines.columns === 1;
  const far: Sighting[] = [];
  let top = windowTop;
  for (const row of rows.far.filter(({ entry }) => list.indexOf(entry) < from).reverse()) {
    top = Math.min(estimatedTop(row), (stacks ? top : windowTop) - geometry.heightOf(row.entry));
    far.unshift(sighting(row, top));
  }
  for (const row of rows.far.filter(({ entry }) => list.indexOf(entry) >= to)) {
    top = Math.max(estimatedTop(row), bottom);
    if (stacks) bottom = top + geometry.heightOf(row.entry);
    far.push(sighting(row, top));
  }
  return { rows: window, far };
}

/** Puts `picture` on screen, with the view at `offset`. `force` ends any scroll that is running. */
export function place(
  stage: Stage,
  parts: Parts,
  picture: Picture,
  offset: number,
  force: boolean,
): void {
  const { scroller } = parts;
  const planned = planScroll(stage, parts, offset, force);
  // Before the write, so that the layout which it forces is the frame's last.
  movePieces(stage, parts, picture, offset, planned ?? scroller.offset);
  if (planned === undefined) return;
  scroller.scrollTo(planned);
  if (scroller.offset !== planned) movePieces(stage, parts, picture, offset, scroller.offset);
}

/**
 * Sizes the scroll range, and returns the scroll offset to write for `offset`, if one is due.
 *
 * A scroll in motion is left alone: the rows are placed around wherever it is, and the difference
 * stays in the blank space above them. So does the fraction that the offset rounds away. The one
 * write comes when the motion ends, or when the reader is about to run out of range or of rows.
 */
function planScroll(
  stage: Stage,
  parts: Parts,
  offset: number,
  force: boolean,
): number | undefined {
  const { geometry, scroller, motion } = parts;
  const travel = Math.max(0, geometry.travel);
  const ideal = toScrollOffset(Math.max(0, offset), travel);
  const below = Math.round(toScrollOffset(travel, travel) - ideal);

  const isOff = ideal ? Math.abs(ideal - scroller.offset) >= 1 : scroller.offset > 0;
  const runsOut = (): boolean =>
    !motion.isGrabbed && Math.min(ideal, scroller.offset) <= motion.stride && !scroller.isBouncing;
  if (force || scroller.isLost || (isOff && (!motion.isActive || runsOut()))) {
    scroller.setRange(stage, Math.round(ideal) + below, geometry.box);
    return Math.round(ideal);
  }
  // A change of range would move the thumb under the pointer.
  const keepsRange =
    motion.isGrabbed ||
    (motion.isActive && Math.min(below, scroller.max - scroller.offset) > AMPLE_RANGE);
  const max = keepsRange ? scroller.max : Math.round(scroller.offset) + below;
  scroller.setRange(stage, max, geometry.box);
  return undefined;
}

/** Moves the rows, the lead and the tail to where `picture` has them, when scrolled to `scrolled`. */
function movePieces(
  stage: Stage,
  parts: Parts,
  picture: Picture,
  offset: number,
  scrolled: number,
): void {
  const { geometry, rows, scroller } = parts;
  const { height, paddingTop, paddingBottom, gap } = geometry.box;
  // By a margin, because after a change of `top` Firefox leaves sticky rows where they were.
  const moveTo = (piece: HTMLElement, top: number): void =>
    setLength(piece, 'margin-top', scrolled + top - paddingTop);
  // Each slot carries the gap above it.
  const rowsTop = (picture.rows[0]?.top ?? 0) - gap - (rows.parked?.entry.extent ?? 0);
  // Beyond a range that is out of date, the tail would lengthen it.
  const lowest = scroller.max - scrolled + height - paddingBottom - geometry.tail;
  const tailTop = viewOffset(geometry, geometry.rowsBottom, offset);

  moveTo(stage.rows, rowsTop);
  moveTo(stage.lead, viewOffset(geometry, paddingTop, offset));
  // An empty tail stays put, which saves laying it out for each new row.
  if (!geometry.tail) setLength(stage.tail, 'margin-top', 0);
  else moveTo(stage.tail, tailTop > AMPLE_RANGE ? Math.min(tailTop, lowest) : tailTop);
  for (const { entry, top } of picture.far) {
    const row = rows.of(entry);
    if (row) setLength(row.slot, '--_top', top - rowsTop);
  }
}

/** Fits the overlay to the view, and tells its buttons what `scroll-padding` covers. */
export function placeOverlay({ sheet, overlay }: Stage, box: Box): void {
  const { band, height, paddingTop, paddingBottom } = box;
  setLength(sheet, 'height', innerHeight(box));
  setLength(overlay, 'height', innerHeight(box));
  setLength(overlay, '--_covered-top', Math.max(0, band.top - paddingTop));
  setLength(overlay, '--_covered-bottom', Math.max(0, height - band.bottom - paddingBottom));
}

/** How far below the top of the view the scroll range has the content offset `target`. */
function viewOffset({ travel }: Geometry, target: number, offset: number): number {
  return toScrollOffset(target, travel) - toScrollOffset(offset, travel);
}
