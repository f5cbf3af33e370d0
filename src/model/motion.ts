/** A scroll is over after this long without movement, and this many frames, in case they lag. */
const QUIET_MS = 150;
const QUIET_FRAMES = 4;

/** What kind of scroll is going on. */
export type MotionState =
  | 'resting'
  /** A script or the browser has moved the offset, and may or may not go on. */
  | 'step'
  /** The browser is animating a scroll toward an offset that it has chosen. */
  | 'smooth'
  /** The reader scrolls with the wheel or the keys. */
  | 'gesture'
  /** The reader holds the scrollbar. */
  | 'thumb'
  /** The reader has a finger on the screen. */
  | 'touch'
  /** The finger has lifted, and the scroll goes on by momentum or bounces at an end. */
  | 'fling'
  /** On iOS a finger that catches a fling fires no event, so movement now still counts as a touch. */
  | 'restingAfterTouch';

/** What the reader does. Home and End are apart from other keys, because the browser aims them. */
export type Input = 'wheelOrKey' | 'homeOrEnd' | 'touch' | 'grab';

type Trigger =
  Input | 'release' | 'scriptStep' | 'scriptSmooth' | 'move' | 'continue' | 'restart' | 'stop';

const ON_INPUT = {
  wheelOrKey: 'gesture',
  homeOrEnd: 'smooth',
  touch: 'touch',
  grab: 'thumb',
} as const;

/** The state that each trigger leads to. One that is not listed changes nothing. */
const TRANSITIONS: Record<MotionState, Partial<Record<Trigger, MotionState>>> = {
  resting: { ...ON_INPUT, move: 'step', scriptStep: 'step', scriptSmooth: 'smooth' },
  step: { ...ON_INPUT, continue: 'smooth', scriptSmooth: 'smooth', stop: 'resting' },
  smooth: { ...ON_INPUT, restart: 'step', scriptStep: 'step', stop: 'resting' },
  gesture: { ...ON_INPUT, stop: 'resting' },
  thumb: { touch: 'touch', release: 'gesture' },
  touch: { grab: 'thumb', release: 'fling' },
  fling: { ...ON_INPUT, stop: 'restingAfterTouch' },
  restingAfterTouch: { ...ON_INPUT, move: 'fling' },
};

/** What a jump has cut short. A fling takes more than a write to end. */
export type Interruption = 'scroll' | 'fling';

export interface MotionClock {
  readonly now: number;
  readonly frameTime: number;
  /** Has `countFrame` called as the next frame begins. */
  awaitNextFrame(): void;
  /** Asks for a pass. */
  request(): void;
}

/**
 * The scroll that is under way. Writing the offset would end a smooth scroll or a fling, so a scroll
 * starts at its input, before the first movement shows. It ends on quiet rather than on `scrollend`,
 * which WebKit lacks and the others fire between two ticks of a wheel.
 */
export class Motion {
  readonly #clock: MotionClock;
  readonly #onEnd: () => void;
  #state: MotionState = 'resting';
  #stride = 0;
  #step = 0;
  #quietFrames = Infinity;
  #lastActivity = 0;
  /** The times of the frames with the last step and the last `scrollend`. */
  #steppedAt = 0;
  #endedAt = Infinity;
  /** What announced this scroll, if anything did. A script's step counts only until it is taken. */
  #cause: Trigger | undefined;
  #interruption: Interruption | undefined;

  /** `onEnd` is called when a scroll is over, even if another follows at once. */
  constructor(clock: MotionClock, onEnd: () => void) {
    this.#clock = clock;
    this.#onEnd = onEnd;
  }

  get state(): MotionState {
    return this.#state;
  }

  get isActive(): boolean {
    return this.#state !== 'resting' && this.#state !== 'restingAfterTouch';
  }

  /** Whether this scroll began with the reader's input, and not with a script or the browser. */
  get isByReader(): boolean {
    return this.isByTouch || this.#state === 'gesture' || this.#state === 'thumb';
  }

  get isByTouch(): boolean {
    const state = this.#state;
    return state === 'touch' || state === 'fling' || state === 'restingAfterTouch';
  }

  get isByHomeOrEnd(): boolean {
    return this.#cause === 'homeOrEnd';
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
  get quietFrames(): number {
    return this.#quietFrames;
  }

  /** Whether the scroll that made the last step is over. A busy Firefox skips frames within one. */
  get hasEnded(): boolean {
    const frames = this.#quietFrames;
    return frames === Infinity || (frames > 1 && this.#endedAt >= this.#steppedAt);
  }

  input(input: Input, stride = 0): void {
    if (input === 'grab') this.#stop();
    this.#begin(input, stride);
  }

  /** The finger or the scrollbar has been let go. */
  release(): void {
    this.#fire('release');
    this.sustain();
  }

  /** A script has scrolled to an offset that it named, and its next step may go as far as `stride`. */
  scriptStepped(stride: number): void {
    if (this.#quietFrames) this.restart();
    this.#begin('scriptStep', stride);
  }

  /** A script has asked for a smooth scroll, which has yet to move. */
  scriptAimed(): void {
    this.#begin('scriptSmooth', 0);
  }

  /** Whether the movement since the last call is a script's, to an offset that it named. */
  takeScripted(): boolean {
    const isScripted = this.#cause === 'scriptStep';
    if (isScripted) this.#cause = undefined;
    return isScripted;
  }

  /** The offset has moved. If that `continues` an earlier step, the browser is animating it. */
  advance(step: number, continues: boolean): void {
    this.#step = step;
    this.#steppedAt = this.#clock.frameTime;
    this.sustain();
    if (continues) this.#fire('continue');
  }

  /** Call on `scrollend`, and once beforehand where the browser has that event. */
  noteEnd(frameTime: number): void {
    this.#endedAt = frameTime;
  }

  /** Whatever moves next belongs to another scroll. */
  restart(): void {
    this.#fire('restart');
    this.#onEnd();
  }

  /** Keeps the offset from being written for a while, as a movement does. */
  sustain(): void {
    this.#fire('move');
    this.#lastActivity = this.#clock.now;
    this.#quietFrames = 0;
    this.#clock.awaitNextFrame();
  }

  countFrame(): void {
    if (this.#quietFrames === Infinity) return;
    const clock = this.#clock;
    if (++this.#quietFrames > QUIET_FRAMES && clock.now - this.#lastActivity > QUIET_MS) {
      this.#stop();
      clock.request();
    } else clock.awaitNextFrame();
  }

  /** A jump takes over. The next write ends whatever the browser is still animating. */
  interrupt(): void {
    if (this.#state === 'fling' && this.#step) this.#interruption = 'fling';
    this.#interruption ??= 'scroll';
    this.#stop();
  }

  takeInterruption(): Interruption | undefined {
    const interruption = this.#interruption;
    this.#interruption = undefined;
    return interruption;
  }

  /** The scroller is gone, and no release will be heard of. */
  reset(): void {
    this.#fire('release');
    this.#stop();
  }

  #begin(trigger: Trigger, stride: number): void {
    this.#cause = trigger;
    this.#stride = stride;
    this.#fire(trigger);
    this.sustain();
  }

  #stop(): void {
    this.#cause = undefined;
    this.#stride = this.#step = 0;
    this.#quietFrames = Infinity;
    this.#fire('stop');
    if (!this.isActive) this.#onEnd();
  }

  #fire(trigger: Trigger): void {
    this.#state = TRANSITIONS[this.#state][trigger] ?? this.#state;
  }
}
