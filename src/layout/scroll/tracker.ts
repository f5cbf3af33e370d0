import { toward, type Side } from '../../model/direction.js';
import type { Geometry } from '../../model/geometry.js';
import type { Motion } from '../../model/motion.js';
import { clamp } from '../../model/numbers.js';
import { toContentOffset, toScrollOffset } from '../../model/scroll-scale.js';
import type { Position } from '../anchor/position.js';
import type { Rows } from '../rows/rows.js';
import type { ScrollGoal } from './goal.js';
import type { InsertedInView, ShownChild } from './inserted-in-view.js';
import { OffsetReader } from './offset-reader.js';
import { devicePixel, endTolerance, type Scroller } from './scroller.js';

/** Movement that the element did not make itself. */
export interface Movement {
  /** Positive is toward the bottom. */
  readonly delta: number;
  /** The end that it ran into: as it is now, or as it was when the scroll began. */
  readonly reached?: Side | undefined;
  /** The child that it stopped at, if the last frame did not have that one. */
  readonly stoppedAt?: ShownChild;
}

/** One change of the scroll offset. */
interface Step {
  readonly scroller: Scroller;
  readonly delta: number;
  /** A script named the offset. */
  readonly isScripted: boolean;
  /** The browser chose it, as for `scrollIntoView()`, a smooth scroll or the End key. */
  readonly isAimed: boolean;
}

/** Turns changes of the scroll offset into movement of the position. */
export class Tracker {
  readonly #motion: Motion;
  readonly #goal: ScrollGoal;
  readonly #position: Position;
  readonly #geometry: Geometry;
  readonly #rows: Rows;
  readonly #inserted: InsertedInView;
  readonly #reader: OffsetReader;
  /** The end at which the reader would start to follow, as of the last pass. */
  #resumesAt: Side | undefined;
  /** Scroll offset 0 has shown the top of the list, whatever rows have been added above it since. */
  #isTopFirm = false;

  constructor(
    motion: Motion,
    goal: ScrollGoal,
    position: Position,
    geometry: Geometry,
    rows: Rows,
    inserted: InsertedInView,
  ) {
    this.#motion = motion;
    this.#goal = goal;
    this.#position = position;
    this.#geometry = geometry;
    this.#rows = rows;
    this.#inserted = inserted;
    this.#reader = new OffsetReader(motion, geometry);
  }

  /**
   * Whether this scroll should be left to run into the top of the range, with no write to make room.
   * A scroll by the reader then resumes following, and a smooth scroll ends there as it was aimed to.
   */
  get mayRunOut(): boolean {
    const { isByReader, state, step } = this.#motion;
    return isByReader ? this.#isTopFirm : state === 'smooth' && step < 0;
  }

  /** A scroll is about to begin, or to go further. */
  expectMovement(scroller: Scroller): void {
    this.#reader.begin(scroller);
    this.#aim(scroller);
  }

  /** It comes before the app's changes, because the reader moved through the list as it was. */
  track(scroller: Scroller): Movement | undefined {
    const [motion, goal] = [this.#motion, this.#goal];
    const isScripted = motion.takeScripted();
    const delta = this.#reader.read(scroller, isScripted, this.#inserted.hasChildren);
    if (!delta) return undefined;
    const step = { scroller, delta, isScripted, isAimed: !isScripted && !motion.isByReader };
    if (this.#startsAnother(step)) motion.restart();
    if (this.#isRecoil(step)) return undefined;

    motion.advance(delta, step.isAimed && goal.max !== undefined);
    // A finger or the thumb goes by the range as it is now.
    if (goal.max === undefined || motion.isByTouch || motion.state === 'thumb') this.#aim(scroller);
    if (delta < 0) goal.forgetBottom();
    return this.#move(step);
  }

  /** Call after each placement, with the scroller's offset and maximum from `before` it. */
  placed(scroller: Scroller, before: Pick<Scroller, 'offset' | 'max'>, resumesAt?: Side): void {
    const hasWritten = scroller.offset !== before.offset;
    const isSameEnd = resumesAt === this.#resumesAt;
    if (hasWritten) this.#motion.restart();
    if (!isSameEnd) this.#goal.forgetBottom();
    const isWatched = !hasWritten && isSameEnd && resumesAt === 'bottom';
    this.#goal.rangeChanged(before.max, scroller.max, isWatched);

    const isInStep = Math.abs(this.#position.offset - scroller.offset) < 1;
    const showsTop = resumesAt === 'top' && !this.#rows.span.from;
    this.#isTopFirm = showsTop && (this.#isTopFirm || isInStep);
    this.#resumesAt = resumesAt;
  }

  #aim(scroller: Scroller): void {
    this.#goal.aim(scroller, this.#motion.isByReader, this.#rows.reachesEnd);
  }

  /** A script that animates a scroll may pause between steps, so a pause alone ends no smooth one. */
  #startsAnother({ scroller, delta, isAimed }: Step): boolean {
    const { hasEnded, state } = this.#motion;
    return (
      isAimed && hasEnded && (state !== 'smooth' || this.#goal.rulesOut(scroller.offset, delta))
    );
  }

  /**
   * When the range shrinks under a smooth scroll that is already past its new end, each of Chromium's
   * two threads may take the excess off the offset. In an outer scroller a script's step looks the same,
   * so there it takes a key to tell.
   */
  #isRecoil({ scroller, delta, isAimed }: Step): boolean {
    const { state, isByHomeOrEnd } = this.#motion;
    if (!isAimed || state !== 'smooth' || (this.#geometry.room && !isByHomeOrEnd)) return false;
    const wasAtEnd = scroller.offset - delta > scroller.max - endTolerance();
    return wasAtEnd && delta < 0 && this.#goal.hasLost(-delta);
  }

  /** A short step moves the position by as much. One to a new child, to an end or far away sets it anew. */
  #move(step: Step): Movement {
    const { scroller, delta, isScripted, isAimed } = step;
    const [position, { state }] = [this.#position, this.#motion];
    const seesPainted = position.seesPaintedAfter(delta);
    const isNear = position.moveBy(delta, state !== 'thumb');
    const end = endOfRange(step);
    const reached = end ?? (this.#reachesGoal(step) ? 'bottom' : undefined);

    const mayBeAtInserted = state === 'step' && (end === 'bottom' || !seesPainted);
    const atInserted = mayBeAtInserted && this.#moveToInserted(step);
    if (atInserted) return atInserted;
    // A wheel or a fling that reaches the top may only have used up the room for corrections.
    const meansEnd = end === 'bottom' || !isNear || isScripted || state === 'thumb';
    if (reached && (isAimed || (end && meansEnd))) this.#goToEnd(reached, step, isNear);
    else if (!isNear) this.#leap(scroller);
    return { delta, reached };
  }

  #reachesGoal({ scroller, delta, isAimed }: Step): boolean {
    return delta > 0 && (isAimed || !!this.#resumesAt) && this.#goal.isReachedAt(scroller.offset);
  }

  #moveToInserted({ scroller, delta, isScripted }: Step): Movement | undefined {
    const found = this.#inserted.find(scroller, isScripted);
    if (found !== 'end') return found && { delta, stoppedAt: found };
    this.#position.settleAt(() => this.#geometry.travel);
    return { delta, reached: 'bottom' };
  }

  /** The thumb, and a scroll that the browser has aimed, span the list as it was when they began. */
  #goToEnd(side: Side, { scroller, isAimed }: Step, isNear: boolean): void {
    const [geometry, goal] = [this.#geometry, this.#goal];
    // Past the range are new children or the rest of the page, and the rows on the way have not moved.
    const isPast = scroller.offset > scroller.max + endTolerance();
    if (isNear && isPast && !(isAimed && geometry.room)) return;
    const end = isAimed || this.#motion.state === 'thumb' ? goal.endAt(side) : undefined;
    const target = geometry.presentEndTarget(side, end);
    const max = (isAimed && goal.max) || scroller.max;
    const beyond = geometry.room ? scroller.offset - (side === 'top' ? 0 : max) : 0;
    const arrival = (): number => target() + (beyond * toward(side) > 0 ? beyond : 0);
    // A feed that now follows its top stays at the position's offset, so that must be the new one.
    if (geometry.room && side === 'top') this.#position.settleAt(arrival);
    else this.#position.goTo(arrival);
  }

  /** Goes to the same share of the list as the offset is of the range. */
  #leap({ offset, max }: Scroller): void {
    const { travel } = this.#geometry;
    const within = clamp(offset, 0, max);
    const onScale = within && Math.round((within / max) * toScrollOffset(travel, travel));
    this.#position.leapTo(toContentOffset(onScale, travel) + offset - within);
  }
}

/** A far first row is placed to within rounding, so a scroll that is aimed at it may stop short of 0. */
function endOfRange({ scroller: { offset, max }, delta, isAimed }: Step): Side | undefined {
  if (delta < 0) return offset < (isAimed ? endTolerance() : devicePixel() / 2) ? 'top' : undefined;
  return offset > max - endTolerance() ? 'bottom' : undefined;
}
