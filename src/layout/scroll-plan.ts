import { toScrollOffset } from '../model/scroll-scale.js';
import type { Parts } from './parts.js';
import { devicePixel } from './scroller.js';

/** With this much range left on one side, the reader cannot tell that its length is out of date. */
export const AMPLE_RANGE = 50_000;
/** While the bottom is followed, the thumb rests there, and an ample range may be off by this share. */
const END_SLACK = 0.01;

/** Where a pass has decided that the view is. */
export interface Outcome {
  readonly offset: number;
  readonly followsBottom: boolean;
  /** Ends any scroll that is running. */
  readonly interrupts: boolean;
  /** A scroll may run into the top of the range, though rows have since been added above. */
  readonly mayRunOut: boolean;
}

/**
 * Sizes the scroll range, and returns the scroll offset to write, if one is due.
 *
 * A scroll in motion is left alone: the rows are placed around wherever it is, and the difference
 * stays in the blank space above them. So does the fraction that the offset rounds away. The one
 * write comes when the motion ends, or when the reader is about to run out of range or of rows.
 */
export function planScroll(parts: Parts, outcome: Outcome): number | undefined {
  const { geometry, scroller, motion } = parts;
  const travel = Math.max(0, geometry.travel);
  const ideal = toScrollOffset(Math.max(0, outcome.offset), travel);
  const below = toScrollOffset(travel, travel) - ideal;

  if (outcome.interrupts || scroller.isLost || isWriteDue(parts, outcome, ideal)) {
    scroller.setRange(ideal, below);
    return Math.round(ideal);
  }
  // A change of range would move the thumb under the pointer.
  const present = scroller.max - scroller.offset;
  const keepsRange =
    motion.isGrabbed || (motion.isActive && Math.min(below, present) > AMPLE_RANGE);
  scroller.setRange(
    scroller.offset,
    keepsRange ? scroller.max - Math.round(scroller.offset) : below,
  );
  return undefined;
}

function isWriteDue({ scroller, motion }: Parts, outcome: Outcome, ideal: number): boolean {
  const { offset, isBouncing } = scroller;
  const hasSlack = outcome.followsBottom && ideal > AMPLE_RANGE;
  const slack = hasSlack ? ideal * END_SLACK : Math.max(1, devicePixel());
  const isOff = ideal ? Math.abs(ideal - offset) >= slack : offset > 0;
  if (!isOff || isBouncing || motion.isGrabbed) return false;
  const room = outcome.mayRunOut ? ideal : Math.min(ideal, offset);
  return !motion.isActive || (room <= motion.stride && !(outcome.mayRunOut && ideal > offset));
}
