import type { Geometry } from '../../model/geometry.js';
import type { Motion } from '../../model/motion.js';
import { devicePixel, endTolerance, type Scroller } from './scroller.js';

/** The first step of a finger that has rested is shorter than this. */
const FIRST_STEP = 60;

/** Reads how far the offset has moved, less the changes that browsers make with nobody scrolling. */
export class OffsetReader {
  readonly #motion: Motion;
  readonly #geometry: Geometry;
  /** Where the reader last left the offset, whatever has been written since. */
  #leftAt = NaN;

  constructor(motion: Motion, geometry: Geometry) {
    this.#motion = motion;
    this.#geometry = geometry;
  }

  /** Call as a scroll begins. */
  begin(scroller: Scroller): void {
    this.#leftAt = this.#motion.isByTouch ? scroller.offset : NaN;
  }

  /** `isOverfull` says that inserted children may reach past the range. */
  read(scroller: Scroller, isScripted: boolean, isOverfull: boolean): number {
    const before = scroller.offset;
    const delta = scroller.takeDelta(isOverfull);
    const moved = delta && this.#movementIn(delta, scroller, before, isScripted);
    // What is passed over may also be the first step of a smooth scroll, which a write would end.
    if (moved !== delta || scroller.isBouncing) this.#motion.sustain();
    return moved;
  }

  #movementIn(delta: number, scroller: Scroller, before: number, isScripted: boolean): number {
    if (!isScripted && this.#isRounding(delta, before, scroller.max)) return 0;
    const left = this.#leftAt;
    this.#leftAt = isScripted ? NaN : scroller.offset;
    return this.#undoesWrite(scroller, left, before) ? scroller.offset - left : delta;
  }

  /** At a fractional scale, an offset at rest goes to the nearest device pixel, and at the end to the next. */
  #isRounding(delta: number, from: number, max: number): boolean {
    const isResting = !this.#motion.isActive || from >= max;
    const most = from > max - endTolerance() ? 1.1 : 0.75;
    return isResting && devicePixelRatio % 1 > 0 && Math.abs(delta) < most * devicePixel();
  }

  /**
   * On iOS a finger that catches a fling fires no event, and a write made under it is undone when it
   * moves. The offset then goes on from where the reader `left` it, and not from what was `written`.
   */
  #undoesWrite({ offset, isBouncing }: Scroller, left: number, written: number): boolean {
    const motion = this.#motion;
    const way = Math.abs(written - left);
    const isLongWrite = way > this.#geometry.viewport.height && !motion.isByReader && offset > 0;
    // Put back to the very top, it is a script that has gone there.
    const isScripted = !offset && !motion.isActive && !isBouncing;
    const isBack = Math.abs(offset - left) < Math.min(way / 2, FIRST_STEP);
    return (motion.isByTouch || isLongWrite) && isBack && !isScripted;
  }
}
