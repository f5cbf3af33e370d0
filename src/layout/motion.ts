import { isConsumed, originOf } from '../dom/input.js';
import { Listeners, type OwnWindow } from '../dom/listeners.js';
import type { FrameClock } from './frame-clock.js';

/** A scroll is over after this long without movement, and this many frames, in case they lag. */
const QUIET_MS = 150;
const QUIET_FRAMES = 4;

const SCROLL_KEYS = /^(Arrow(Up|Down)|Page(Up|Down)| )$/;

type Input = 'touch' | 'other' | undefined;

export interface MotionOwner {
  /** The reader did something that may scroll. */
  input(): void;
  /** The scroll is over. */
  rested(): void;
}

/**
 * Whether a scroll may be under way. Writing the offset would end a smooth scroll or a fling, so
 * this starts at the input, before the first movement shows. It ends on quiet rather than on
 * `scrollend`, which some engines lack and the others fire between two ticks of a wheel.
 */
export class Motion {
  readonly #clock: FrameClock;
  readonly #owner: MotionOwner;
  readonly #listeners = new Listeners();
  readonly #untilRelease = new Listeners();
  #isGrabbed = false;
  #stride = 0;
  #step = 0;
  /** A touch stays on record, because on iOS the next one may fire no event. */
  #lastInput: Input;
  #isFlinging = false;
  #isTouched = false;
  #isMoving = false;
  #lastActivity = 0;
  #quietFrames = 0;
  /** The times of the frames with the last step and the last `scrollend`, which some engines never fire. */
  #steppedAt = 0;
  #endedAt = Infinity;

  constructor(clock: FrameClock, owner: MotionOwner) {
    this.#clock = clock;
    this.#owner = owner;
  }

  get isActive(): boolean {
    return this.#isGrabbed || this.#isTouched || this.#isMoving;
  }

  /** The scrollbar is held, so the browser would undo any write. */
  get isGrabbed(): boolean {
    return this.#isGrabbed;
  }

  /** How far the next step of this scroll may go. Zero where a write would cut it short. */
  get stride(): number {
    return this.#stride;
  }

  /** The last movement of this scroll. Positive is toward the bottom. */
  get step(): number {
    return this.#step;
  }

  /** How many frames have begun since the last movement. */
  get pause(): number {
    return this.#isMoving ? this.#quietFrames : Infinity;
  }

  /** Whether the scroll that made the last step is over. Firefox skips frames in the middle of a smooth one. */
  get hasEnded(): boolean {
    return !this.#isMoving || (this.#quietFrames > 1 && this.#endedAt >= this.#steppedAt);
  }

  /** Whether this scroll began with the reader's input, and not with a script or the browser. */
  get isByReader(): boolean {
    return !!this.#lastInput;
  }

  get isByTouch(): boolean {
    return this.#lastInput === 'touch';
  }

  /** Whether the last `stop` came while a touch was still carrying the scroll on. */
  takeFling(): boolean {
    const isFlinging = this.#isFlinging;
    this.#isFlinging = false;
    return isFlinging;
  }

  /** `box` gets the reader's input, and `scrolled` the scroll events. */
  connect(window: OwnWindow, box: Element, scrolled: Element | Document): void {
    const listeners = this.#listeners;
    if ('onscrollend' in window) this.#endedAt = 0;
    listeners.on(scrolled, 'scrollend', () => (this.#endedAt = this.#clock.frameTime));
    listeners.on(
      box,
      'wheel',
      ({ deltaY }) => deltaY && this.#input(2 * Math.abs(deltaY), 'other'),
    );
    listeners.on(box, 'keydown', (event) => {
      if (isConsumed(event)) return;
      if (SCROLL_KEYS.test(event.key)) this.#input(0, 'other');
      // The browser aims these at an end, as it does a script's scroll.
      else if (event.key === 'Home' || event.key === 'End') this.#input(0, undefined);
    });
    listeners.on(box, 'touchstart', (event) => this.#touch(event));
    listeners.on(box, 'mousedown', (event) => {
      if (originOf(event) === box && !event.button) this.#grab(window);
    });
  }

  disconnect(): void {
    this.#listeners.clear();
    this.#untilRelease.clear();
    this.#isGrabbed = this.#isTouched = false;
    this.stop();
  }

  /** Notes that a scroll is starting. */
  begin(stride: number): void {
    this.#stride = stride;
    this.sustain();
  }

  /** Notes that a scroll has moved. */
  advance(step: number): void {
    this.#step = step;
    this.#steppedAt = this.#clock.frameTime;
    this.sustain();
  }

  /** Keeps the motion from ending yet. */
  sustain(): void {
    this.#isMoving = true;
    this.#lastActivity = this.#clock.now;
    this.#quietFrames = 0;
    this.#clock.awaitNextFrame();
  }

  /** Call as each frame that the clock has awaited begins. */
  countFrame(): void {
    if (!this.#isMoving) return;
    const clock = this.#clock;
    if (++this.#quietFrames > QUIET_FRAMES && clock.now - this.#lastActivity > QUIET_MS) {
      this.stop();
      this.#isFlinging = false;
      clock.request();
    } else clock.awaitNextFrame();
  }

  stop(): void {
    this.#isFlinging = this.isByTouch && this.#step !== 0 && !this.#isTouched;
    this.#isMoving = false;
    this.#stride = this.#step = 0;
    if (this.isActive) return;
    if (!this.isByTouch) this.#lastInput = undefined;
    this.#owner.rested();
  }

  #input(stride: number, kind: Input): void {
    this.#lastInput = kind;
    this.begin(stride);
    this.#owner.input();
  }

  #touch(event: TouchEvent): void {
    this.#isTouched = true;
    this.#input(0, 'touch');
    // A touch keeps its first target, and events no longer bubble from a row that was dropped.
    const target = originOf(event);
    this.#untilRelease.on(target, ['touchend', 'touchcancel'], ({ targetTouches }) => {
      if (!targetTouches.length) this.#letGo();
    });
  }

  #grab(window: OwnWindow): void {
    this.stop();
    this.#isGrabbed = true;
    this.#input(0, 'other');
    // The release may happen outside the window, where only the next move tells of it.
    const onMouse = ({ type, buttons }: MouseEvent): void => {
      if (type === 'mouseup' || !buttons) this.#letGo();
    };
    this.#untilRelease.on(window, ['mouseup', 'mousemove'], onMouse, { capture: true });
  }

  #letGo(): void {
    this.#untilRelease.clear();
    this.#isGrabbed = this.#isTouched = false;
    this.sustain();
  }
}
