import type { Feed } from '../../feed/feed.js';
import type { Target } from '../../model/geometry.js';

/** A CSS easing such as `ease-out`, or a function from time to progress, both from 0 to 1. */
export type Easing = string | ((time: number) => number);

export interface Timing {
  readonly duration: number;
  readonly ease: (time: number) => number;
}

/** The most that a glide shows going by, in views. It skips the middle of a longer way. */
const LONGEST_VIEWS = 3;

/** Throws a TypeError for an easing that CSS does not know, or a duration that is not one. */
export function toTiming(duration: number, easing: Easing): Timing {
  if (!(duration >= 0 && duration < Infinity)) {
    throw new TypeError(`<chat-scroller> duration must be in milliseconds, not ${duration}.`);
  }
  if (typeof easing === 'function') return { duration, ease: easing };
  if (!CSS.supports('animation-timing-function', easing)) {
    throw new TypeError(
      `<chat-scroller> easing must be a function or a CSS easing, not ${easing}.`,
    );
  }
  // An animation of nothing, to have the browser read the curve.
  const effect = new KeyframeEffect(null, null, { duration: 1, easing, fill: 'both' });
  const animation = new Animation(effect, null);
  return {
    duration,
    ease(time) {
      animation.currentTime = time;
      return effect.getComputedTiming().progress ?? 1;
    },
  };
}

export function prefersReducedMotion(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}

/**
 * A smooth scroll. Each step covers a share of the way that is left by then, so it lands exactly
 * although rows are measured, loaded and resized on the way.
 */
export class Glide {
  readonly #feed: Feed;
  readonly #timing: Timing;
  readonly #start: number;
  /** The share of the way that was left after the last step. */
  #left = 1;
  #isFar: boolean | undefined;

  constructor(feed: Feed, timing: Timing) {
    this.#feed = feed;
    this.#timing = timing;
    this.#start = feed.clock.frameTime;
  }

  /** Moves the position for this frame. Returns true once it has gone to the target. */
  step(target: Target): boolean {
    const { position, geometry, clock } = this.#feed;
    const { duration, ease } = this.#timing;
    const time = (clock.frameTime - this.#start) / duration;
    const reachable = (): number => geometry.limit(target());
    const way = reachable() - position.nextOffset;
    const left = time < 1 ? 1 - ease(time) : NaN;
    if (!isFinite(left) || (!way && this.#left === 1)) {
      position.goTo(target);
      return true;
    }

    const longest = LONGEST_VIEWS * geometry.viewport.height;
    const shown = Math.sign(way) * longest;
    this.#isFar ||= Math.abs(way) > longest;
    if (!this.#isFar) position.moveBy(this.#left ? way * (1 - left / this.#left) : 0);
    else if (left > 0.5) position.moveBy(shown * (this.#left - left));
    else {
      position.goTo(() => reachable() - shown * left);
      this.#isFar = false;
    }
    this.#left = left;
    return false;
  }
}
