import type { Items } from '../items/items.js';
import type { Motion } from '../model/motion.js';
import type { Anchoring } from './anchor/anchoring.js';
import type { Position } from './anchor/position.js';
import type { FrameClock } from './clock/frame-clock.js';
import type { Plan } from './plan.js';
import type { Cover } from './rows/cover.js';
import type { Frame } from './rows/frame.js';
import type { Placement } from './rows/placement.js';
import type { Scrollers } from './scroll/scrollers.js';
import type { Movement, Tracker } from './scroll/tracker.js';
import type { ViewportReader } from './scroll/viewport.js';

/** How often a pass lays out again because laying out has resized a host that fits its content. */
const MAX_RERUNS = 2;

/** The steps of a pass that are the feed's to take. */
export interface PassOwner {
  /** Returns whether there is a box to lay out in. */
  begin(): boolean;
  moved(movement: Movement): void;
  update(): void;
  /** Reads the view, and asks the features where to go and what to render. */
  plan(): Plan;
  laidOut(): void;
  notify(): void;
}

interface Steps {
  readonly items: Items;
  readonly clock: FrameClock;
  readonly motion: Motion;
  readonly scrollers: Scrollers;
  readonly viewport: ViewportReader;
  readonly tracker: Tracker;
  readonly position: Position;
  readonly anchoring: Anchoring;
  readonly cover: Cover;
  readonly placement: Placement;
}

/** The order of a pass. Prepending, resizing, jumping and restoring are all this, and only this. */
export class Layout {
  readonly #steps: Steps;
  readonly #owner: PassOwner;

  constructor(steps: Steps, owner: PassOwner) {
    this.#steps = steps;
    this.#owner = owner;
  }

  pass(): void {
    const owner = this.#owner;
    const isShown = owner.begin();
    // 1. Track the reader's movement, through the list as the reader saw it.
    if (isShown) this.track();
    // 2. Update the list with the app's changes.
    owner.update();
    if (isShown) {
      // 3. Plan where to go.
      const plan = owner.plan();
      // 4. Cover the view with rows, and 5. place them.
      this.layOut(plan);
      owner.laidOut();
    }
    // 6. Notify the app. Whatever a listener changes must still be laid out before the paint.
    if (this.#steps.clock.hasRoundsLeft) owner.notify();
    else this.#steps.clock.request();
    if (isShown) this.#noticeScrollbar();
  }

  /**
   * Most frames of a scroll only show other rows of those that are rendered. They need no update, and
   * the last plan still holds. Returns false if this frame is not one of those.
   */
  scrollPass(plan: Plan): boolean {
    const { clock, position, cover } = this.#steps;
    const movement = this.track();
    if (!movement || movement.reached || plan.follows || clock.isPassDue) return false;
    const frame = cover.reuse(plan, position.resolve(), position.frame);
    if (!frame || !this.#place(frame, plan)) return false;
    this.#owner.laidOut();
    this.#owner.notify();
    return true;
  }

  track(): Movement | undefined {
    const { tracker, scrollers } = this.#steps;
    const movement = tracker.track(scrollers.current);
    if (movement) this.#owner.moved(movement);
    return movement;
  }

  layOut(plan: Plan): void {
    const { scrollers, viewport } = this.#steps;
    viewport.readEnds();
    let isPlaced = this.#coverAndPlace(plan);
    for (let run = 0; run < MAX_RERUNS && scrollers.choice.fitsContent; run++) {
      if (isPlaced && !scrollers.current.hasResized) return;
      viewport.read();
      viewport.readEnds();
      isPlaced = this.#coverAndPlace(plan);
    }
  }

  /** Returns false if the scroller would not go where it was told. */
  #coverAndPlace(plan: Plan): boolean {
    const { position, cover } = this.#steps;
    return this.#place(cover.run(plan, position.resolve(), position.frame), plan);
  }

  #place(frame: Frame, { follows, resumesAt }: Plan): boolean {
    const { position, anchoring, scrollers, motion, tracker, placement } = this.#steps;
    position.record(frame, anchoring.choose(frame, !!follows));
    const scroller = scrollers.current;
    const before = { offset: scroller.offset, max: scroller.max };
    const isPlaced = placement.place(frame, scroller, {
      offset: frame.offset,
      follows,
      rendersRows: this.#steps.items.rendersInPass,
      interruption: motion.takeInterruption(),
      mayRunOut: tracker.mayRunOut,
    });
    tracker.placed(scroller, before, resumesAt);
    return isPlaced;
  }

  /** No probe tells of a scrollbar that comes late in a frame, or in WebKit with a row that the pass made. */
  #noticeScrollbar(): void {
    const { clock, items, scrollers } = this.#steps;
    const mayMiss = clock.missesResizes || items.rendersInPass;
    if (!mayMiss || !scrollers.current.hasResized) return;
    clock.sizes.reflow();
    clock.request();
  }
}
