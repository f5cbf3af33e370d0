import type { Side } from '../model/direction.js';
import type { Parts } from './parts.js';
import {
  alignedAfter,
  inViewAfter,
  rangeBelow,
  startOfTallLast,
  type Aim,
  type Sought,
} from './sought.js';

/** A script that scrolls to within this of the end of new rows means the end, and has missed a gap. */
const END_MARGIN = 48;

/** Says when a scroll may have been to a child, and keeps what has to be read before it moves. */
export class Seeker {
  readonly #parts: Parts;
  /** The offset that a script named was short of the end, as the newcomers then had it. */
  #stoppedShort = false;
  /** The start of a tall last child, as it was when this scroll began. */
  #lastStart: Aim | undefined;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** A script has scrolled to an offset that it named. */
  noteScripted(): void {
    const { newcomers, scroller } = this.#parts;
    this.#stoppedShort = newcomers.areBoxed && rangeBelow(scroller.box) > END_MARGIN;
  }

  /** A scroll that the browser has aimed begins, with a step of `delta`. */
  begin(delta: number): void {
    this.#lastStart = startOfTallLast(this.#parts, delta);
  }

  /** A smooth scroll is over. If it was to the tall last child, this makes up for what it measured. */
  arrive(): void {
    const { scroller, position } = this.#parts;
    const start = this.#lastStart;
    if (start && Math.abs(scroller.offset - start.offset) < 1) position.goTo(start.target);
  }

  forget(): void {
    this.#lastStart = undefined;
  }

  /** The newcomer that an instant scroll was surely to. `end` is the end of the range, if it is at one. */
  aligned(delta: number, end: Side | undefined, isScripted: boolean): Sought | undefined {
    const { newcomers } = this.#parts;
    // An offset that a script names after a change of conversation is one that it had saved.
    const maySeek = newcomers.areReplacing ? !isScripted : end === 'bottom';
    if (!maySeek || !newcomers.areBoxed || (isScripted && !this.#stoppedShort)) return undefined;
    return alignedAfter(this.#parts, delta, isScripted);
  }

  /** Painted rows in view show where the scroll was to, but for a far end row, which new ones lie beside. */
  inView(delta: number, reached: Side | undefined): Sought | undefined {
    const { position, rows, list } = this.#parts;
    const isFar = reached === 'top' ? rows.span.from > 0 : rows.span.to < list.length;
    const isInDoubt = !position.seesPainted || (reached && isFar);
    return isInDoubt ? inViewAfter(this.#parts, delta, reached) : undefined;
  }
}
