import { setLength } from '../dom/lengths.js';
import type { Viewport, Geometry } from '../model/geometry.js';
import { toScrollOffset } from '../model/scroll-scale.js';
import type { Frame } from './frame.js';
import type { Motion } from './motion.js';
import type { Rows } from './rows.js';
import { innerHeight, type Scroller } from './scroller.js';
import type { Shell } from './shell.js';

/** With this much range left on one side, the reader cannot tell that its length is out of date. */
const AMPLE_RANGE = 50_000;
/** While the bottom is followed, the thumb rests there, and an ample range may be off by this share. */
const END_SLACK = 0.01;

/** Where a pass has decided that the view is. */
interface Outcome {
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

/** Puts `frame` on screen. */
export function place(shell: Shell, parts: Parts, frame: Frame, outcome: Outcome): void {
  const { scroller } = parts;
  const planned = planScroll(shell, parts, outcome);
  // Before the write, so that the layout which it forces is the frame's last.
  moveBoxes(shell, parts, frame, outcome, planned ?? scroller.offset);
  if (planned === undefined) return;
  scroller.scrollTo(planned);
  if (scroller.offset !== planned) moveBoxes(shell, parts, frame, outcome, scroller.offset);
}

/**
 * Sizes the scroll range, and returns the scroll offset to write, if one is due.
 *
 * A scroll in motion is left alone: the rows are placed around wherever it is, and the difference
 * stays in the blank space above them. So does the fraction that the offset rounds away. The one
 * write comes when the motion ends, or when the reader is about to run out of range or of rows.
 */
function planScroll(shell: Shell, parts: Parts, outcome: Outcome): number | undefined {
  const { geometry, scroller, motion } = parts;
  const travel = Math.max(0, geometry.travel);
  const ideal = toScrollOffset(Math.max(0, outcome.offset), travel);
  const below = Math.round(toScrollOffset(travel, travel) - ideal);

  const slack = outcome.followsBottom && !below && ideal > AMPLE_RANGE ? ideal * END_SLACK : 1;
  const isOff = ideal ? Math.abs(ideal - scroller.offset) >= slack : scroller.offset > 0;
  const runsOut = (): boolean =>
    !motion.isGrabbed && Math.min(ideal, scroller.offset) <= motion.stride && !scroller.isBouncing;
  if (outcome.interrupts || scroller.isLost || (isOff && (!motion.isActive || runsOut()))) {
    scroller.setRange(shell, Math.round(ideal) + below, geometry.viewport);
    return Math.round(ideal);
  }
  // A change of range would move the thumb under the pointer.
  const keepsRange =
    motion.isGrabbed ||
    (motion.isActive && Math.min(below, scroller.max - scroller.offset) > AMPLE_RANGE);
  const max = keepsRange ? scroller.max : Math.round(scroller.offset) + below;
  scroller.setRange(shell, max, geometry.viewport);
  return undefined;
}

/** Moves the rows and what is around them to where `frame` has them, when scrolled to `scrolled`. */
function moveBoxes(
  shell: Shell,
  parts: Parts,
  frame: Frame,
  { offset, followsBottom }: Outcome,
  scrolled: number,
): void {
  const { geometry, rows, scroller } = parts;
  const { height, paddingTop, paddingBottom, gap } = geometry.viewport;
  const inContent = (top: number): number => scrolled + top - paddingTop;
  // Each slot carries the gap above it.
  const windowTop = (frame.rows[0]?.top ?? 0) - gap;
  const rowsTop = windowTop - (rows.parked?.entry.extent ?? 0);
  const rowsBottom = frame.bottom - gap;
  // Held by their bottom, followed rows are in place once measured, with no second layout.
  shell.rows.toggleAttribute('data-rising', followsBottom);
  if (!followsBottom) setTop(shell.rows, inContent(rowsTop));
  else
    setLength(shell.rows, 'margin-bottom', innerHeight(geometry.viewport) - inContent(rowsBottom));

  // A far header and an empty footer stay put, which saves laying them out for each new row.
  const headerTop = geometry.rangeBetween(offset, paddingTop);
  setTop(
    shell.beforeRows,
    headerTop + geometry.beforeRows < -AMPLE_RANGE ? 0 : inContent(headerTop),
  );
  const footerTop = geometry.rangeBetween(offset, geometry.rowsBottom);
  // Beyond a range that is out of date, the footer would lengthen it.
  const lowest =
    footerTop > AMPLE_RANGE
      ? scroller.max - scrolled + height - paddingBottom - geometry.afterRows
      : Infinity;
  setTop(shell.afterRows, geometry.afterRows ? inContent(Math.min(footerTop, lowest)) : 0);

  for (const { entry, top } of frame.far) {
    const row = rows.of(entry);
    if (row) setLength(row.slot, '--_top', top - rowsTop);
  }
}

/** By a margin, because after a change of `top` Firefox leaves sticky rows where they were. */
function setTop(box: HTMLElement, top: number): void {
  setLength(box, 'margin-top', top);
}

/** Fits the overlay to the view, and tells its buttons what `scroll-padding` covers. */
export function placeOverlay({ content, overlay }: Shell, viewport: Viewport): void {
  const { band, height, paddingTop, paddingBottom } = viewport;
  setLength(content, 'height', innerHeight(viewport));
  setLength(overlay, 'height', innerHeight(viewport));
  setLength(overlay, '--_covered-top', Math.max(0, band.top - paddingTop));
  setLength(overlay, '--_covered-bottom', Math.max(0, height - band.bottom - paddingBottom));
}
