import { toScrollOffset } from '../model/scroll-scale.js';
import type { Parts } from './parts.js';
import { devicePixel } from './scrollers/scroller.js';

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
  const { geometry, scroller, motion, clock } = parts;
  // A list that is shorter than its own box rests within it, with nothing to scroll.
  const least = geometry.room ? -Infinity : 0;
  const travel = Math.max(least, geometry.travel);
  const ideal = toScrollOffset(Math.max(least, outcome.offset), travel);
  const below = toScrollOffset(travel, travel) - ideal;
  const waits = scroller.prefersToWait && Math.abs(ideal + below - scroller.max) > 1;
  if (waits && !outcome.interrupts) {
    motion.sustain();
    clock.requestNextFrame();
  }

  if (outcome.interrupts || scroller.isLost || isWriteDue(parts, outcome, ideal)) {
    scroller.setRange(ideal, below);
    return ideal;
  }
  // A change of range would move the thumb under the pointer.
  const ample = waits ? 0 : AMPLE_RANGE;
  const keepsRange =
    motion.isGrabbed ||
    (motion.isActive && Math.min(below, scroller.max - scroller.offset) > ample);
  if (keepsRange) scroller.setRange(scroller.max, 0);
  else scroller.setRange(scroller.offset, below);
  return undefined;
}

function isWriteDue(
  { scroller, motion, geometry }: Parts,
  outcome: Outcome,
  ideal: number,
): boolean {
  const { offset, isBouncing } = scroller;
  const hasSlack = outcome.followsBottom && ideal > AMPLE_RANGE;
  const slack = hasSlack ? ideal * END_SLACK : Math.max(1, devicePixel());
  const isOff = Math.abs(ideal - offset) >= slack || (!ideal && offset > 0);
  if (!isOff || isBouncing || motion.isGrabbed) return false;
  if (!motion.isActive) return true;
  // With no input to go by, a scroll that has paused was a script's single step, and may take another.
  const isUnannounced = !motion.isByReader && !motion.stride && motion.step !== 0;
  const stride = isUnannounced && motion.pause ? geometry.viewport.height : motion.stride;
  if (ideal > offset) return offset <= stride && !outcome.mayRunOut;
  // One that the browser has aimed at the top gets there by itself.
  return ideal <= stride && !(isUnannounced && !motion.pause && motion.step < 0 && offset > 0);
}
