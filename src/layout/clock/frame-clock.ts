import type { OwnWindow } from '../../dom/listeners.js';
import { ancestry } from '../../dom/nodes.js';
import { MEASURED, type Shell } from '../shell.js';
import { Sizes } from './sizes.js';

export interface ClockOwner {
  /** Lays out. It may be called several times for one frame, until nothing asks for more. */
  pass(): void;
  /** Takes in a scroll in a frame in which nothing else has changed. False if that needs a whole pass. */
  scrollPass(): boolean;
  /** The last pass's frame is over, so what it drew is what the reader has seen. */
  commit(): void;
  /** The frame after it begins. */
  painted(): void;
  /** Something changed size. */
  resized(): void;
  /** Whether there will be no frame to wait for. */
  isHidden(): boolean;
  /** Whether the last pass laid out. */
  isShown(): boolean;
}

/** The latest round of any feed. It names its clock by an id, so that it keeps no feed alive. */
let lastRound = { id: Symbol(), frameTime: NaN, depth: 0 };

/**
 * Runs passes just before paint, after every animation frame callback, whoever registered it.
 *
 * Resize observers are the only scripts that run then, and observing a box afresh is enough to be
 * called. The browser delivers them in rounds, each deeper in the tree than the last, so each
 * further pass in a frame takes the next, deeper trigger of a chain.
 */
export class FrameClock {
  readonly sizes: Sizes;
  readonly #owner: ClockOwner;
  readonly #id = Symbol();
  #window: OwnWindow | undefined;
  #observer: ResizeObserver | undefined;
  #intersections: IntersectionObserver | undefined;
  #triggers: readonly Element[] = [];
  /** How many triggers this frame has used or skipped. */
  #round = 0;
  #passes = 0;
  #wanted = false;
  #hasScrolled = false;
  #wantsNextFrame = false;
  #isRootRound = false;
  /** The last pass found the feed hidden. */
  #isDormant = false;
  /** Frames that have begun since a pass was wanted. */
  #framesWaited = 0;
  #frameRequest = 0;
  #timer = 0;
  #timerDue = Infinity;

  constructor(owner: ClockOwner) {
    this.#owner = owner;
    this.sizes = new Sizes({
      resized: () => {
        // The browser is already past the first trigger's depth.
        if (!this.#wanted) this.#round ||= 1;
        owner.resized();
        this.request();
        this.awaitNextFrame();
      },
      changedAhead: () => this.#avoidLoopError(),
    });
  }

  get now(): number {
    return performance.now();
  }

  /** The time of the frame being drawn, which unlike `now` advances evenly. */
  get frameTime(): number {
    return Number(this.#window?.document.timeline.currentTime);
  }

  get isPassDue(): boolean {
    return this.#wanted || this.#hasScrolled;
  }

  get isFirstPass(): boolean {
    return this.#passes === 1;
  }

  /** Whether a change made now can still be laid out before this frame is painted. */
  get hasRoundsLeft(): boolean {
    return this.#round < this.#triggers.length;
  }

  /** Whether the browser is past the depth of what is watched, so that it cannot report a resize. */
  get missesResizes(): boolean {
    return this.#round > 1;
  }

  /** Whether it is past the depth of the host's ancestors too, or of any of them. */
  get missesOuterResizes(): boolean {
    return this.#passes > 0 && !this.#isRootRound;
  }

  connect(window: OwnWindow, shell: Shell): void {
    this.#window = window;
    this.#triggers = shell.triggers;
    this.sizes.connect(
      window,
      MEASURED.map((id) => shell[id]),
    );
    // Nothing resizes when an ancestor starts to skip its content.
    this.#intersections = new window.IntersectionObserver((entries) => {
      if (entries.at(-1)?.isIntersecting !== this.#owner.isShown()) this.request();
    });
    this.#intersections.observe(shell.host);
    this.#observer = new window.ResizeObserver(([entry]) => entry && this.#runRound(entry.target));
    this.request();
  }

  disconnect(): void {
    this.#owner.commit();
    this.sizes.disconnect();
    this.#observer?.disconnect();
    this.#intersections?.disconnect();
    this.#window?.cancelAnimationFrame(this.#frameRequest);
    this.#window?.clearTimeout(this.#timer);
    this.#window = this.#observer = undefined;
    this.#round = this.#passes = this.#frameRequest = this.#framesWaited = 0;
    this.#timerDue = Infinity;
    this.#wanted = this.#hasScrolled = this.#isDormant = false;
  }

  request(): void {
    // A hidden feed gets no frames, yet it must follow its items and ask for trims.
    if (this.#window && this.#getsNoFrames) this.requestAt(0);
    if (this.#wanted || !this.#window) return;
    this.#wanted = true;
    this.#skipSpentDepth();
    this.#arm();
    this.awaitNextFrame();
  }

  /** Call on a scroll event, which comes just before its frame's animation frame callbacks. */
  noteScroll(): void {
    this.#hasScrolled = true;
    this.awaitNextFrame();
  }

  /** Asks for a pass from the callback of another resize observer, which may be deep in the tree. */
  requestFrom(entries: readonly ResizeObserverEntry[]): void {
    const depth = Math.min(...entries.map(({ target }) => depthOf(target)));
    lastRound = { id: Symbol(), frameTime: this.frameTime, depth };
    this.request();
    if (this.hasRoundsLeft) return;
    this.#passes++;
    this.#isRootRound = false;
    this.#owner.pass();
  }

  /** Asks for a pass at `time`. Only the earliest is kept, so callers ask again in every pass. */
  requestAt(time: number): void {
    if (time >= this.#timerDue || !this.#window) return;
    this.#window.clearTimeout(this.#timer);
    this.#timerDue = time;
    this.#timer = this.#window.setTimeout(
      () => {
        this.#timerDue = Infinity;
        if (this.#getsNoFrames) this.flush();
        else this.request();
      },
      Math.ceil(time - this.now),
    );
  }

  /** Asks for a pass at the start of the next frame, for what is too late in this one. */
  requestNextFrame(): void {
    this.#wantsNextFrame = true;
    this.awaitNextFrame();
  }

  /** Has `painted` called as the next frame begins, whether or not a pass has run. */
  awaitNextFrame(): void {
    this.#frameRequest ||= this.#window?.requestAnimationFrame(() => this.#beginFrame()) ?? 0;
  }

  /** Runs a pass at once, for the browser's own actions that will not wait for a frame. */
  flush(): void {
    if (!this.#window) return;
    // Sizes may have changed since the last frame, even from hidden to shown.
    this.sizes.clear();
    // Between frames, the page's observers can still be told of any resize.
    this.#isRootRound = true;
    this.#owner.commit();
    this.#owner.pass();
    this.awaitNextFrame();
  }

  /** Runs what is not the layout's own, such as the app's listeners or styles, which may resize anything. */
  callOut(code: () => void): void {
    this.#avoidLoopError();
    code();
  }

  /** Ends a frame that will not be drawn, as while a view transition waits for its new state. */
  skipFrame(): void {
    this.flush();
    this.#window?.cancelAnimationFrame(this.#frameRequest);
    this.#framesWaited = 0;
    this.#beginFrame();
  }

  /** Resize observers are not called in content that is skipped, such as a closed `<details>`. */
  get #getsNoFrames(): boolean {
    return this.#framesWaited > 1 || this.#owner.isHidden();
  }

  /**
   * A resize that the browser can no longer report in this frame is a `ResizeObserver loop` error. So
   * observing then stops for this frame, and another round measures for itself.
   */
  #avoidLoopError(): void {
    if (!this.missesResizes) return;
    this.sizes.pause();
    this.request();
  }

  #arm(trigger = this.#triggers[this.#round]): void {
    if (trigger) this.#observer?.observe(trigger);
  }

  /** Another feed's listener may be what created or changed this one, in that feed's round. */
  #skipSpentDepth(): void {
    if (lastRound.id === this.#id || lastRound.frameTime !== this.frameTime) return;
    const spent = this.#triggers.filter((trigger) => depthOf(trigger) <= lastRound.depth).length;
    if (spent <= this.#round) return;
    this.#round = spent;
    this.sizes.pause();
    this.awaitNextFrame();
  }

  #runRound(trigger: Element): void {
    lastRound = { id: this.#id, frameTime: this.frameTime, depth: depthOf(trigger) };
    this.#observer?.disconnect();
    this.#wanted = false;
    this.#framesWaited = 0;
    this.#isRootRound = trigger.parentNode === trigger.ownerDocument;
    this.#round++;
    this.#passes++;
    this.awaitNextFrame();
    this.sizes.beginPass();
    // Rows go on settling for the rest of their first frame, as their components render.
    if (this.sizes.hasNewRows) this.#avoidLoopError();
    this.#owner.pass();
    const wasDormant = this.#isDormant;
    this.#isDormant = !this.#owner.isShown();
    if (this.#isDormant && !wasDormant) this.request();
  }

  #takeScroll(): void {
    this.#hasScrolled = false;
    this.awaitNextFrame();
    if (!this.#wanted && !this.#owner.scrollPass()) this.request();
  }

  #beginFrame(): void {
    this.#round = this.#passes = this.#frameRequest = 0;
    this.sizes.beginFrame();
    const hasWaited = this.#wanted;
    this.#owner.commit();
    if (this.#wantsNextFrame) this.request();
    this.#wantsNextFrame = false;
    this.#owner.painted();
    if (this.#hasScrolled) this.#takeScroll();
    if (!this.#wanted) return;
    this.#observer?.disconnect();
    // After the root, the shallowest of all, the app's observers can still be told of any resize. But
    // only a trigger in the feed waits until a hidden feed is shown.
    this.#arm(this.#isDormant ? undefined : this.#window?.document.documentElement);
    if (!hasWaited) return;
    if (++this.#framesWaited === 1) this.awaitNextFrame();
    else if (this.#framesWaited === 2) this.requestAt(0);
  }
}

/** In the tree as it is rendered, which is how resize observers count. */
function depthOf(element: Element): number {
  return ancestry(element, element.ownerDocument.documentElement).length;
}
