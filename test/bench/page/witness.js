// Looks at the screen after every frame of a workload, so that no list saves time by not drawing.
import { afterFrame } from './frames.js';
import { glance } from './screen.js';

const PATIENCE_IN_FRAMES = 30;
/** The clock counts in tenths of a ms, so a look may seem this much longer than it was. */
const CLOCK_SLACK = 0.3;

export class Witness {
  #scroller;
  #sign;
  #seen;
  /** Whether the screen is one step behind. A list may stay so, since it still draws every step. */
  #isBehind = false;
  #steps = 0;
  #waits = 0;
  #blanks = 0;
  #fault;
  #looks = [];

  constructor(scroller, sign) {
    this.#scroller = scroller;
    this.#sign = sign;
    this.#seesNews();
  }

  /** Waits for the frame after a step, and for more if the screen would fall two steps behind. */
  async seeStep() {
    this.#steps++;
    for (let waited = 0; ; waited++) {
      await afterFrame();
      if (this.#fault || this.#seesNews()) return;
      if (!this.#isBehind) return void (this.#isBehind = true);
      this.#waits++;
      if (waited === PATIENCE_IN_FRAMES) this.#fault = `Step ${this.#steps} was never on screen.`;
    }
  }

  /**
   * Waits for the frame after an input event. A reader's hand does not wait for a list, so nothing
   * is held back here, and a blank frame is counted instead.
   */
  async seeInput() {
    await afterFrame();
    if (!this.#seesNews()) this.#blanks++;
  }

  /** `lookTime` is the ms that looking took. `waits` counts the frames that steps were held back. */
  report() {
    // A look that took far longer than most was interrupted, or did layout that the list had left.
    const median = this.#looks.toSorted((a, b) => a - b)[this.#looks.length >> 1];
    const lookTime = this.#looks.reduce(
      (sum, time) => sum + Math.min(time, 2 * median + CLOCK_SLACK),
      0,
    );
    return { lookTime, waits: this.#waits, blanks: this.#blanks, fault: this.#fault };
  }

  #seesNews() {
    const start = performance.now();
    const before = this.#seen;
    const sight = glance(this.#scroller, this.#sign.share);
    this.#seen = sight ?? before;
    this.#looks.push(performance.now() - start);
    return sight !== undefined && (sight !== before || !this.#sign.changes);
  }
}
