import { isConsumed, originOf } from '../../dom/input.js';
import { Listeners, type OwnWindow } from '../../dom/listeners.js';
import type { Input, Motion } from '../../model/motion.js';
import type { FrameClock } from '../clock/frame-clock.js';

const SCROLL_KEYS = /^(Arrow(Up|Down)|Page(Up|Down)| )$/;

export interface InputOwner {
  /** The reader did something that may scroll. */
  acted(): void;
  /** The offset has changed, whoever changed it. */
  scrolled(): void;
}

/** Listens to the scroller, and tells `Motion` what the reader does to it. */
export class ScrollInput {
  readonly #motion: Motion;
  readonly #clock: FrameClock;
  readonly #owner: InputOwner;
  readonly #listeners = new Listeners();
  readonly #untilRelease = new Listeners();

  constructor(motion: Motion, clock: FrameClock, owner: InputOwner) {
    this.#motion = motion;
    this.#clock = clock;
    this.#owner = owner;
  }

  listenTo(scroller: Element): void {
    const [listeners, document] = [this.#listeners, scroller.ownerDocument];
    const window = document.defaultView;
    this.stop();
    if (!window) return;
    const isPage = scroller === document.scrollingElement;
    const [box, scrolled] = isPage ? [document.documentElement, document] : [scroller, scroller];
    if ('onscrollend' in window) this.#motion.noteEnd(0);
    listeners.on(scrolled, 'scroll', () => this.#owner.scrolled());
    listeners.on(scrolled, 'scrollend', () => this.#motion.noteEnd(this.#clock.frameTime));
    listeners.on(box, 'wheel', ({ deltaY }) => {
      if (deltaY) this.#report('wheelOrKey', 2 * Math.abs(deltaY));
    });
    listeners.on(box, 'keydown', (event) => this.#onKey(event));
    listeners.on(box, 'touchstart', (event) => this.#onTouch(event));
    listeners.on(box, 'mousedown', (event) => {
      if (originOf(event) === box && !event.button) this.#onGrab(window);
    });
  }

  stop(): void {
    this.#listeners.clear();
    this.#untilRelease.clear();
    this.#motion.reset();
  }

  #report(input: Input, stride?: number): void {
    this.#motion.input(input, stride);
    this.#owner.acted();
  }

  #onKey(event: KeyboardEvent): void {
    const { key } = event;
    const input = SCROLL_KEYS.test(key) ? 'wheelOrKey' : /^(Home|End)$/.test(key) && 'homeOrEnd';
    if (input && !isConsumed(event)) this.#report(input);
  }

  #onTouch(event: TouchEvent): void {
    this.#report('touch');
    // A touch keeps its first target, and events no longer bubble from a row that was dropped.
    this.#untilRelease.on(originOf(event), ['touchend', 'touchcancel'], ({ targetTouches }) => {
      if (!targetTouches.length) this.#release();
    });
  }

  #onGrab(window: OwnWindow): void {
    this.#report('grab');
    // The release may happen outside the window, where only the next move tells of it.
    const onMouse = ({ type, buttons }: MouseEvent): void => {
      if (type === 'mouseup' || !buttons) this.#release();
    };
    this.#untilRelease.on(window, ['mouseup', 'mousemove'], onMouse, { capture: true });
  }

  #release(): void {
    this.#untilRelease.clear();
    this.#motion.release();
  }
}
