import type { Side } from '../../model/direction.js';
import type { Geometry } from '../../model/geometry.js';
import type { Interruption, Motion } from '../../model/motion.js';
import { toScrollOffset } from '../../model/scroll-scale.js';
import type { FrameClock } from '../clock/frame-clock.js';
import { devicePixel, type Scroller } from './scroller.js';

/** With this much range left on one side, the reader cannot tell that its length is out of date. */
export const AMPLE_RANGE = 50_000;
/** While the bottom is followed, the thumb rests there, and an ample range may be off by this share. */
const END_SLACK = 0.01;

/** Where a pass has decided that the view is. */
export interface Outcome {
  readonly offset: number;
  /** The end that it follows. */
  readonly follows: Side | undefined;
  /** Whether the pass itself renders the rows, as it does with `renderItem` or `renderRows`. */
  readonly rendersRows: boolean;
  /** The scroll that a jump is to end. */
  readonly interruption: Interruption | undefined;
  /** A scroll may run into the top of the range, though rows have since been added above. */
  readonly mayRunOut: boolean;
}

/**
 * Decides how long the scroll range is, and when the offset is written.
 *
 * A scroll in motion is left alone: the rows are placed around wherever it is, and the difference
 * stays in the blank space above them. So does the fraction that the offset rounds away. The one
 * write comes when the motion ends, or when the reader is about to run out of range or of rows.
 */
export class OffsetWriter {
  readonly #geometry: Geometry;
  readonly #motion: Motion;
  readonly #clock: FrameClock;

  constructor(geometry: Geometry, motion: Motion, clock: FrameClock) {
    this.#geometry = geometry;
    this.#motion = motion;
    this.#clock = clock;
  }

  /** Sizes the range, and returns the offset to write, if one is due. */
  plan(scroller: Scroller, outcome: Outcome): number | undefined {
    const [geometry, motion] = [this.#geometry, this.#motion];
    // A list that is shorter than its own box rests within it, with nothing to scroll.
    const least = geometry.room ? -Infinity : 0;
    const travel = Math.max(least, geometry.travel);
    const ideal = toScrollOffset(Math.max(least, outcome.offset), travel);
    const below = toScrollOffset(travel, travel) - ideal;
    const waits = scroller.prefersToWait && Math.abs(ideal + below - scroller.max) > 1;
    if (waits && !outcome.interruption) {
      motion.sustain();
      this.#clock.requestNextFrame();
    }

    if (outcome.interruption || scroller.isLost || this.#isDue(scroller, outcome, ideal)) {
      scroller.setRange(ideal, below);
      return ideal;
    }
    const isAmple = Math.min(below, scroller.max - scroller.offset) > (waits ? 0 : AMPLE_RANGE);
    // A change of range would move the thumb under the pointer.
    if (motion.state === 'thumb' || (motion.isActive && isAmple))
      scroller.setRange(scroller.max, 0);
    else scroller.setRange(scroller.offset, below);
    return undefined;
  }

  #isDue({ offset, isBouncing }: Scroller, outcome: Outcome, ideal: number): boolean {
    const hasSlack = outcome.follows === 'bottom' && ideal > AMPLE_RANGE;
    // A box that snaps rounds a write once more, and again as the rows follow. Undoing that would never end.
    const rounding = Math.max(1, devicePixel()) * (this.#geometry.viewport.snaps ? 3 : 1);
    const slack = hasSlack ? ideal * END_SLACK : rounding;
    const isOff = Math.abs(ideal - offset) >= slack || (!ideal && offset > 0);
    if (!isOff || isBouncing || this.#motion.state === 'thumb') return false;
    return !this.#motion.isActive || this.#isRunningOut(offset, ideal, outcome.mayRunOut);
  }

  /** Whether this scroll's next step could meet the top of the range, or of the rows, without the other. */
  #isRunningOut(offset: number, ideal: number, mayRunOut: boolean): boolean {
    const { isByReader, stride, step, quietFrames } = this.#motion;
    // With no input to go by, a scroll that has paused was a script's single step, and may take another.
    const isUnannounced = !isByReader && !stride && step !== 0;
    const reach = isUnannounced && quietFrames ? this.#geometry.viewport.height : stride;
    if (ideal > offset) return offset <= reach && !mayRunOut;
    // One that the browser has aimed at the top gets there by itself.
    return ideal <= reach && !(isUnannounced && !quietFrames && step < 0 && offset > 0);
  }
}
