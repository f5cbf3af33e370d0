import type { Feature } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';
import type { Side } from '../../model/direction.js';
import { timingOf } from './destination.js';
import type { Jumps } from './jumps.js';

type ScrollArguments = [options?: ScrollToOptions] | [x: number, y: number];

/**
 * Notices a script's own `scrollTop`, `scrollTo` and `scrollBy`, which work as on any box. The
 * scroll event alone is not enough: it comes a frame late for a write in an animation frame, and
 * never for `scrollTop = scrollHeight` when the new rows have no boxes yet.
 */
export class ScriptScroll implements Feature {
  readonly #feed: Feed;
  readonly #jumps: Jumps;
  #wasHidden = false;

  constructor(feed: Feed, jumps: Jumps) {
    this.#feed = feed;
    this.#jumps = jumps;
  }

  /** On the instance, since TypeScript lets no class turn `scrollTop` into an accessor. */
  connected(): void {
    const { host } = this.#feed;
    const native = Element.prototype;
    const method = (name: 'scroll' | 'scrollTo' | 'scrollBy'): PropertyDescriptor => ({
      configurable: true,
      writable: true,
      value: (...given: ScrollArguments): unknown => {
        const { top, behavior } = given.length === 2 ? { top: given[1] } : (given[0] ?? {});
        const call = (): unknown => Reflect.apply(native[name].bind(host), host, given);
        return this.#intercept(name === 'scrollBy' ? undefined : top, behavior, call);
      },
    });
    Object.defineProperties(host, {
      scroll: method('scroll'),
      scrollTo: method('scrollTo'),
      scrollBy: method('scrollBy'),
      scrollTop: {
        configurable: true,
        get: () => Reflect.get(native, 'scrollTop', host),
        set: (top: number) => {
          this.#intercept(top, undefined, () => Reflect.set(native, 'scrollTop', top, host));
        },
      },
    });
  }

  notify(): void {
    this.#wasHidden = !this.#feed.isShown;
  }

  #intercept(
    top: number | undefined,
    behavior: ScrollBehavior = 'auto',
    call: () => unknown,
  ): unknown {
    const feed = this.#feed;
    const { host, view } = feed;
    const glides = (): boolean => view.scrollsSmoothly(behavior);
    const end = this.#endAt(top);
    const glidesToEnd = end && glides();
    // The range is an estimate, and knows nothing of rows that were added in this task.
    if (end && (glidesToEnd || feed.items.hasChanges || feed.isOpening || this.#wasHidden)) {
      const edge = end === feed.newestSide ? 'newer' : 'older';
      void this.#jumps.go({ edge }, timingOf({ behavior: glidesToEnd ? 'smooth' : 'instant' }));
      return glidesToEnd ? undefined : call();
    }

    const before = host.scrollTop;
    const result = call();
    const hasMoved = host.scrollTop !== before;
    if (!hasMoved && !glides()) return result;
    this.#jumps.cancel();
    view.expectScroll(hasMoved);
    feed.clock.request();
    return result;
  }

  /**
   * Asking for the top while at the top is what old code does to make up for a prepend. Asking for it
   * while hidden is what a dialog does to its body as it opens.
   */
  #endAt(top: number | undefined): Side | undefined {
    const { host, isOpening } = this.#feed;
    if (top === undefined || this.#feed.view.isOuter) return undefined;
    if (top <= 0 && (this.#wasHidden || !host.clientHeight)) return undefined;
    if (top <= 0) return host.scrollTop > 0 || isOpening ? 'top' : undefined;
    return top >= host.scrollHeight ? 'bottom' : undefined;
  }
}
