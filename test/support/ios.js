// A double of the iOS scroller, from what other projects report of it. It is no proof of a device.
import { nextPaint } from './paint.js';

const scrollTop = Object.getOwnPropertyDescriptor(Element.prototype, 'scrollTop');
const { scroll, scrollBy } = Element.prototype;

afterEach(() => {
  Object.defineProperty(Element.prototype, 'scrollTop', scrollTop);
  Object.assign(Element.prototype, { scroll, scrollBy });
});

export class IosScroller {
  /** The element's writes that iOS would take badly: in a `bounce`, or in a `fling` left running. */
  faults = [];
  #feed;
  #overscroll = 0;
  #isFlinging = false;
  /** The offset that a finger holds, and puts back when it moves. */
  #held;

  constructor({ feed }) {
    this.#feed = feed;
    const double = this;
    Object.defineProperty(Element.prototype, 'scrollTop', {
      ...scrollTop,
      get() {
        return scrollTop.get.call(this) + (this === feed ? double.#overscroll : 0);
      },
    });
    for (const write of [scroll, scrollBy]) {
      Element.prototype[write.name] = function (...given) {
        if (this === feed) double.#onWrite();
        write.apply(this, given);
      };
    }
  }

  /** A flick, and then one step of momentum in each frame. `onStep` runs before each. */
  async fling(steps, onStep) {
    this.#touch('touchstart');
    this.#touch('touchend');
    this.#isFlinging = true;
    let offset = this.#offset;
    for (const [at, step] of steps.entries()) {
      if (!this.#isFlinging) return;
      onStep?.(at);
      // From the exact offset, so that rounding to device pixels does not add up.
      this.#moveTo((offset += step));
      await nextPaint();
    }
    this.#isFlinging = false;
  }

  /** A finger that lands during a fling fires no event. */
  catch() {
    this.#held = this.#offset;
  }

  /** The finger moves, which undoes any write that was made under it. */
  drag(by) {
    this.#moveTo((this.#held += by));
  }

  /** Holds the offset `by` pixels past the end that it is at, during `act`. It moves no more. */
  async bounce(by, act) {
    this.#touch('touchstart');
    this.#touch('touchend');
    const report = (overscroll) => {
      this.#overscroll = overscroll;
      this.#feed.dispatchEvent(new Event('scroll'));
    };
    report(by);
    await act();
    report(0);
  }

  get #offset() {
    return scrollTop.get.call(this.#feed);
  }

  #moveTo(offset) {
    scrollTop.set.call(this.#feed, offset);
    this.#feed.dispatchEvent(new Event('scroll'));
  }

  #onWrite() {
    if (this.#overscroll) this.faults.push('bounce');
    if (this.#isFlinging && getComputedStyle(this.#feed).overflowY !== 'hidden') {
      this.faults.push('fling');
    }
    this.#isFlinging = false;
  }

  #touch(type) {
    this.#feed.dispatchEvent(Object.assign(new Event(type), { targetTouches: [], touches: [] }));
  }
}
