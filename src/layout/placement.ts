import type { Box, Geometry } from '../model/geometry.js';
import { toScrollOffset } from '../model/scroll-scale.js';
import type { Motion } from './motion.js';
import type { Picture } from './position.js';
import type { Rows } from './rows.js';
import { innerHeight, type Scroller } from './scroller.js';
import { setLength, type Stage } from './stage.js';

/** With this much range left on one side, the reader cannot tell that its length is out of date. */
const AMPLE_RANGE = 50_000;
/** While the bottom is followed, the thumb rests there, and an ample range may be off by this share. */
const END_SLACK = 0.01;

/** Where a pass has decided that the view is. */
export interface View {
  readonly offset: number;
  readonly followsBottom: boolean;
  /** Ends any scroll that is running. */
  readonly interrupts: boolean;
}

interface Parts {
  readonly geometry: Geometry;
  readonly rows: Rows;
  readonly scroller: Scroller;
  readonly motion: Motion;
}

/** Puts `picture` on screen. */
export function place(stage: Stage, parts: Parts, picture: Picture, view: View): void {
  const { scroller } = parts;
  const planned = planScroll(stage, parts, view);
  // Before the write, so that the layout which it forces is the frame's last.
  movePieces(stage, parts, picture, view, planned ?? scroller.offset);
  if (planned === undefined) return;
  scroller.scrollTo(planned);
  if (scroller.offset !== planned) movePieces(stage, parts, picture, view, scroller.offset);
}

/**
 * Sizes the scroll range, and returns the scroll offset to write, if one is due.
 *
 * A scroll in motion is left alone: the rows are placed around wherever it is, and the difference
 * stays in the blank space above them. So does the fraction that the offset rounds away. The one
 * write comes when the motion ends, or when the reader is about to run out of range or of rows.
 */
function planScroll(stage: Stage, parts: Parts, view: View): number | undefined {
  const { geometry, scroller, motion } = parts;
  const travel = Math.max(0, geometry.travel);
  const ideal = toScrollOffset(Math.max(0, view.offset), travel);
  const below = Math.round(toScrollOffset(travel, travel) - ideal);

  const slack = view.followsBottom && !below && ideal > AMPLE_RANGE ? ideal * END_SLACK : 1;
  const isOff = ideal ? Math.abs(ideal - scroller.offset) >= slack : scroller.offset > 0;
  const runsOut = (): boolean =>
    !motion.isGrabbed && Math.min(ideal, scroller.offset) <= motion.stride && !scroller.isBouncing;
  if (view.interrupts || scroller.isLost || (isOff && (!motion.isActive || runsOut()))) {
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
  { offset, followsBottom }: View,
  scrolled: number,
): void {
  const { geometry, rows, scroller } = parts;
  const { height, paddingTop, paddingBottom, gap } = geometry.box;
  const inSheet = (top: number): number => scrolled + top - paddingTop;
  // Each slot carries the gap above it.
  const windowTop = (picture.rows[0]?.top ?? 0) - gap;
  const rowsTop = windowTop - (rows.parked?.entry.extent ?? 0);
  const rowsBottom = rows.window.reduce((sum, { entry }) => sum + (entry.extent ?? 0), windowTop);
  // Held by their bottom, followed rows are in place once measured, with no second layout.
  stage.rows.toggleAttribute('data-rising', followsBottom);
  if (!followsBottom) setTop(stage.rows, inSheet(rowsTop));
  else setLength(stage.rows, 'margin-bottom', innerHeight(geometry.box) - inSheet(rowsBottom));

  // A far lead and an empty tail stay put, which saves laying them out for each new row.
  const leadTop = geometry.rangeBetween(offset, paddingTop);
  setTop(stage.lead, leadTop + geometry.lead < -AMPLE_RANGE ? 0 : inSheet(leadTop));
  const tailTop = geometry.rangeBetween(offset, geometry.rowsBottom);
  // Beyond a range that is out of date, the tail would lengthen it.
  const lowest =
    tailTop > AMPLE_RANGE
      ? scroller.max - scrolled + height - paddingBottom - geometry.tail
      : Infinity;
  setTop(stage.tail, geometry.tail ? inSheet(Math.min(tailTop, lowest)) : 0);

  for (const { entry, top } of picture.far) {
    const row = rows.of(entry);
    if (row) setLength(row.slot, '--_top', top - rowsTop);
  }
}

/** By a margin, because after a change of `top` Firefox leaves sticky rows where they were. */
function setTop(piece: HTMLElement, top: number): void {
  setLength(piece, 'margin-top', top);
}

/** Fits the overlay to the view, and tells its buttons what `scroll-padding` covers. */
export function placeOverlay({ sheet, overlay }: Stage, box: Box): void {
  const { band, height, paddingTop, paddingBottom } = box;
  setLength(sheet, 'height', innerHeight(box));
  setLength(overlay, 'height', innerHeight(box));
  setLength(overlay, '--_covered-top', Math.max(0, band.top - paddingTop));
  setLength(overlay, '--_covered-bottom', Math.max(0, height - band.bottom - paddingBottom));
}
