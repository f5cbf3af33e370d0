import { toward, type Side } from '../model/direction.js';
import type { Entry } from '../model/entry.js';
import { clamp } from '../model/numbers.js';
import { toContentOffset, toScrollOffset } from '../model/scroll-scale.js';
import type { ShownChild } from './newcomers.js';
import type { Parts } from './parts.js';
import { devicePixel } from './scrollers/scroller.js';

/** Movement that the element did not make itself. */
export interface Movement {
  /** Positive is toward the bottom. */
  readonly delta: number;
  /** The end that it ran into: as it is now, or as it was when the scroll began. */
  readonly reached: Side | undefined;
  /** The child that it stopped at, if the last frame did not have that one. */
  readonly stoppedAt?: ShownChild | undefined;
}

/** The bottom of the range that a scroll is aimed at. */
interface Goal {
  max: number;
  /** How much the range last shrank by. */
  loss?: number;
  /** How far an outer scroller could then go. */
  readonly limit: number;
  /** The last row had been measured. */
  readonly isFirm: boolean;
}

/** The browser aims a scroll at an end that it knew of up to this long before we hear of the input. */
const INPUT_LAG_MS = 150;
/** Besides a device pixel, an end may be missed by what the range and the view's height round away. */
const ROUNDING = 0.75;
/** The first step of a finger that has rested is shorter than this. */
const FIRST_STEP = 60;

/** Turns changes of the scroll offset into movement of the position. */
export class Tracker {
  readonly #parts: Parts;
  /** The next movement is a script's, to an offset that it named. */
  #isScripted = false;
  /** The ends of the list when this scroll began, or the offset was last written. */
  #ends: Record<Side, Entry | undefined> | undefined;
  #goal: Goal | undefined;
  #recentMaxes: { readonly max: number; readonly until: number }[] = [];
  #resumesAt: Side | undefined;
  /** The top of the range is where the top of the list was. */
  #isTopFirm = false;
  /** This scroll was announced before it moved, or has moved in two frames running. */
  #isSmooth = false;
  /** Where the reader last left the offset, whatever has been written since. */
  #leftAt = NaN;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /**
   * Whether this scroll should be left to run into the top of the range. The reader's own resumes
   * following there, if the top of the list was there. One that the browser has aimed ends there.
   */
  get mayRunOut(): boolean {
    const { motion } = this.#parts;
    return motion.isByReader ? this.#isTopFirm : this.#isSmooth && motion.step < 0;
  }

  /** A scroll is about to begin, or to go further. */
  expectMovement(isScripted = false): void {
    const { motion, scroller } = this.#parts;
    this.#isScripted = isScripted;
    this.#isSmooth = !isScripted;
    this.#leftAt = motion.isByTouch ? scroller.offset : NaN;
    this.#aim();
  }

  /** The scroll is over. */
  rest(): void {
    this.#ends = this.#goal = undefined;
    this.#isSmooth = false;
  }

  /** It comes before the app's changes, because the reader moved through the list as it was. */
  track(): Movement | undefined {
    const { scroller, motion, position, geometry, list } = this.#parts;
    const isScripted = this.#isScripted;
    this.#isScripted = false;
    const delta = this.#takeDelta(isScripted);
    if (scroller.isBouncing) motion.sustain();
    if (!delta) return undefined;
    const isAimed = !isScripted && !motion.isByReader;
    if (isAimed && this.#isNewScroll(delta)) this.rest();
    if (isAimed && this.#isRecoil(delta)) return undefined;
    this.#isSmooth ||= isAimed && !!this.#goal;
    if (!this.#goal || motion.isByTouch || motion.isGrabbed) this.#aim();
    motion.advance(delta);

    const seesPainted = position.seesPaintedAfter(delta);
    const isNear = position.moveBy(delta, !motion.isGrabbed);
    const end = this.#endReached(delta, isAimed);
    const isAtGoal = delta > 0 && scroller.offset > (this.#goal?.max ?? Infinity) - tolerance();
    if (delta < 0) this.#goal = undefined;
    const reached = end ?? (isAtGoal && (isAimed || this.#resumesAt) ? 'bottom' : undefined);
    if (!list.length) return { delta, reached };
    const isInstant = !motion.isByReader && !this.#isSmooth;
    const isBeyondRows = end === 'bottom' || !seesPainted;
    const inserted = isInstant && isBeyondRows ? this.#findInserted(isScripted) : undefined;
    if (inserted === 'end') {
      position.settleAt(() => geometry.travel);
      return { delta, reached: 'bottom' };
    }
    if (inserted) return { delta, reached: undefined, stoppedAt: inserted };

    // A wheel or a fling that reaches the top may only have used up the room for corrections.
    const isToEnd = end === 'bottom' || !isNear || isScripted || motion.isGrabbed;
    if (reached && (isAimed || (end && isToEnd))) this.#goToEnd(reached, isAimed, isNear);
    else if (!isNear) this.#leap();
    return { delta, reached };
  }

  /**
   * Call after each placement, with the offset and the maximum from before it. `resumesAt` is the end
   * at which the reader would start to follow.
   */
  placed(offset: number, max: number, resumesAt: Side | undefined): void {
    const { scroller, position, rows, clock } = this.#parts;
    const isInStep = Math.abs(position.offset - scroller.offset) < 1;
    this.#isTopFirm = resumesAt === 'top' && !rows.span.from && (this.#isTopFirm || isInStep);
    const mayResume = resumesAt === 'bottom' && this.#resumesAt === 'bottom';
    const hasWritten = scroller.offset !== offset;
    if (hasWritten) this.rest();
    if (hasWritten || resumesAt !== this.#resumesAt) this.#goal = undefined;
    // WebKit cuts a scroll's way short when the range shrinks, and does not lengthen it again.
    if (this.#goal && this.#goal.max > scroller.max) this.#goal.max = scroller.max;
    if (this.#goal && scroller.max < max) this.#goal.loss = max - scroller.max;
    if (hasWritten || !mayResume) this.#recentMaxes = [];
    else if (scroller.max > max) this.#recentMaxes = [...this.#recent, { max, until: clock.now }];
    this.#resumesAt = resumesAt;
  }

  #findInserted(isScripted: boolean): ShownChild | 'end' | undefined {
    const { newcomers, scroller, shell, geometry } = this.#parts;
    // An offset that a script names after a change of conversation is one that it had saved.
    if (!newcomers.areBoxed || (isScripted && newcomers.areReplacing)) return undefined;
    const found = newcomers.findInView();
    // The footer has yet to make way for new rows, so a scroll to it stops at the first of them.
    const { top, bottom } = scroller.edgesOf(shell.afterRows);
    const showsFooter = !!shell.afterRows.querySelector('[name=footer]') && bottom > -1;
    return found && !isScripted && showsFooter && top < geometry.viewport.height + 1
      ? 'end'
      : found;
  }

  get #recent(): { readonly max: number; readonly until: number }[] {
    const { now } = this.#parts.clock;
    return this.#recentMaxes.filter(({ until }) => now - until < INPUT_LAG_MS);
  }

  /**
   * A script that animates a scroll may pause between steps. But it does not go on from its goal, nor
   * pass the end that an outer scroller then had, where nothing else tells of a script's next scroll.
   */
  #isNewScroll(delta: number): boolean {
    const { motion, scroller } = this.#parts;
    const { max = Infinity, limit = Infinity } = this.#goal ?? {};
    const wasAtGoal = delta > 0 && scroller.offset - delta > max - tolerance();
    const isOutOfRange = scroller.offset > limit + tolerance();
    return motion.hasEnded && (!this.#isSmooth || wasAtGoal || isOutOfRange);
  }

  /**
   * When the range shrinks under a smooth scroll that is already past its new end, each of Chromium's
   * two threads may take the excess off the offset. In an outer scroller a script's step looks the same.
   */
  #isRecoil(delta: number): boolean {
    const { scroller, geometry } = this.#parts;
    const wasAtEnd = !geometry.room && scroller.offset - delta > scroller.max - tolerance();
    return this.#isSmooth && wasAtEnd && delta < 0 && -delta <= (this.#goal?.loss ?? 0);
  }

  #aim(): void {
    const { list, rows, scroller, motion, geometry } = this.#parts;
    this.#ends ??= { top: list.end('top'), bottom: list.end('bottom') };
    if (this.#goal?.isFirm) return;
    const recent = motion.isByReader ? this.#recent : [];
    const { max } = recent.find((each) => each.max > scroller.offset + tolerance()) ?? scroller;
    const limit = scroller.max + (geometry.room?.below ?? Infinity);
    this.#goal = { max, limit, isFirm: rows.span.to === list.length };
  }

  /**
   * On iOS a finger that catches a fling fires no event, and a write made under it is undone when it
   * moves. The offset then goes on from where the reader left it.
   */
  #takeDelta(isScripted: boolean): number {
    const { scroller, motion, newcomers, geometry } = this.#parts;
    const [before, left] = [scroller.offset, this.#leftAt];
    const delta = scroller.takeDelta(newcomers.areBoxed);
    if (!delta) return 0;
    if (!isScripted && this.#isSettling(delta, before)) {
      // It may also be the first step of a smooth scroll, which a write would end.
      motion.sustain();
      return 0;
    }
    const { offset } = scroller;
    this.#leftAt = isScripted ? NaN : offset;
    const written = Math.abs(before - left);
    const mayUndo =
      motion.isByTouch || (written > geometry.viewport.height && !motion.isByReader && offset > 0);
    const isUndone = mayUndo && Math.abs(offset - left) < Math.min(written / 2, FIRST_STEP);
    // Put back to the very top, it is a script that has gone there.
    if (!isUndone || (!offset && !motion.isActive && !scroller.isBouncing)) return delta;
    motion.sustain();
    return offset - left;
  }

  /** At a fractional scale, an offset at rest goes to the nearest device pixel, and at the end to the next. */
  #isSettling(delta: number, from: number): boolean {
    const { scroller, motion } = this.#parts;
    const isResting = !motion.isActive || from >= scroller.max;
    const most = from > scroller.max - tolerance() ? 1.1 : 0.75;
    return isResting && devicePixelRatio % 1 > 0 && Math.abs(delta) < most * devicePixel();
  }

  /** A far first row is placed to within rounding, so a scroll that is aimed at it may stop short of 0. */
  #endReached(delta: number, isAimed: boolean): Side | undefined {
    const { offset, max } = this.#parts.scroller;
    if (delta < 0) return offset < (isAimed ? tolerance() : devicePixel() / 2) ? 'top' : undefined;
    return offset > max - tolerance() ? 'bottom' : undefined;
  }

  /** The thumb, and a scroll that the browser has aimed, span the list as it was when they began. */
  #goToEnd(side: Side, isAimed: boolean, isNear: boolean): void {
    const { position, geometry, motion, scroller } = this.#parts;
    // Past the range are new children or the rest of the page, and the rows on the way have not moved.
    const isPast = scroller.offset > scroller.max + tolerance();
    if (isNear && isPast && !(isAimed && geometry.room)) return;
    const end = isAimed || motion.isGrabbed ? this.#ends?.[side] : undefined;
    const target = geometry.presentEndTarget(side, end);
    const max = (isAimed && this.#goal?.max) || scroller.max;
    const beyond = geometry.room ? scroller.offset - (side === 'top' ? 0 : max) : 0;
    const arrival = (): number => target() + (beyond * toward(side) > 0 ? beyond : 0);
    // A feed that now follows its top stays at the position's offset, so that must be the new one.
    if (geometry.room && side === 'top') position.settleAt(arrival);
    else position.goTo(arrival);
  }

  #leap(): void {
    const { position, geometry, scroller } = this.#parts;
    const { travel } = geometry;
    const { offset, max } = scroller;
    const within = clamp(offset, 0, max);
    const onScale = within && Math.round((within / max) * toScrollOffset(travel, travel));
    position.leapTo(toContentOffset(onScale, travel) + offset - within);
  }
}

function tolerance(): number {
  return devicePixel() + ROUNDING;
}
