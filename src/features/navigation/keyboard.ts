import { holds } from '../../dom/content.js';
import { focusedIn, isField, originOf } from '../../dom/input.js';
import type { Feature, OwnWindow, Plan } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';
import type { Side } from '../../model/direction.js';
import type { Entry } from '../../model/entry.js';
import type { Jumps } from './jumps.js';

const TABBABLE =
  ':is(a[href],button,input,select,textarea,summary,iframe,[controls],[contenteditable],[tabindex]):not(:disabled,[tabindex^="-"])';
/** Rows to render on one key press, in search of a control that styles do not hide. */
const MAX_TRIES = 50;

/** Makes the feed a tab stop, and takes Home, End and Tab past the rendered rows. */
export class Keyboard implements Feature {
  readonly #feed: Feed;
  readonly #jumps: Jumps;
  /** The row that Tab is about to move to. */
  #next: Entry | undefined;
  #isEntering = false;

  constructor(feed: Feed, jumps: Jumps) {
    this.#feed = feed;
    this.#jumps = jumps;
  }

  /** Tab is about to go from the feed itself into the rows around the view. */
  get isEntering(): boolean {
    return this.#isEntering;
  }

  /**
   * WebKit focuses no scroller without a `tabindex`, and an attribute set any earlier would be a
   * hydration mismatch. Until then, a stand-in in the shadow tree holds the place in the tab order.
   */
  makeFocusable(): void {
    const { host } = this.#feed;
    if (!host.hasAttribute('tabindex')) host.tabIndex = 0;
  }

  connected(window: OwnWindow): void {
    const { host, shell, listeners, view } = this.#feed;
    listeners.on(shell.entrance, 'focus', () => host.focus());
    listeners.on(
      host,
      ['mousedown', 'focusin'],
      () => {
        if (!view.isOuter) this.makeFocusable();
      },
      { capture: true },
    );
    // On the window, so that the app's handlers, delegated ones included, have had their say.
    listeners.on(window, 'keydown', (event) => this.#onKey(event), { passive: false });
  }

  beforeLayout({ kept }: Plan): void {
    if (this.#next) kept.push(this.#next);
  }

  painted(): void {
    if (this.#next || this.#isEntering) this.#feed.clock.request();
    this.#isEntering = false;
    this.#next = undefined;
  }

  #onKey(event: KeyboardEvent): void {
    const feed = this.#feed;
    const origin = originOf(event);
    if (event.defaultPrevented || event.altKey || !feed.host.matches(':focus-within')) return;
    // WebKitGTK has no name for the key when Shift is down.
    if (event.key === 'Tab' || event.code === 'Tab') this.#prepareTab(event.shiftKey ? -1 : 1);
    const side = endNamedBy(event);
    if (!side || event.shiftKey || isField(origin) || feed.view.isOuter) return;
    if (origin !== feed.host && origin.scrollHeight > origin.clientHeight + 1) return;
    // The browser would scroll to a pixel, and where the ends are is an estimate.
    event.preventDefault();
    void this.#jumps.go({ edge: side === feed.newestSide ? 'newer' : 'older' });
  }

  /** Renders the next row that has something to focus, so that the browser finds it. */
  #prepareTab(step: 1 | -1): void {
    const { host, items, list, view, clock } = this.#feed;
    const focused = focusedIn(host);
    const from = items.entryAround(focused);
    this.#isEntering = focused === host && step > 0;
    if (this.#isEntering) clock.flush();
    const entering = this.#isEntering ? view.span.from : -1;
    let index = from ? list.indexOf(from) + step : entering;

    for (let tries = 0; index >= 0 && index < list.length && tries < MAX_TRIES; index += step) {
      const entry = list.at(index);
      const element = items.elementOf(entry);
      if (element && !holds(element, TABBABLE)) continue;
      tries++;
      this.#next = entry;
      if (!view.rowOf(entry)) clock.flush();
      const node = view.rowOf(entry)?.node;
      if (!node || holds(node, TABBABLE, isShowing)) return;
    }
  }
}

/** A Mac's keyboard has Cmd+Up and Cmd+Down for Home and End. */
function endNamedBy({ key, metaKey }: KeyboardEvent): Side | undefined {
  if (key === 'Home' || (metaKey && key === 'ArrowUp')) return 'top';
  return key === 'End' || (metaKey && key === 'ArrowDown') ? 'bottom' : undefined;
}

function isShowing(element: Element): boolean {
  // In a closed <details>, a control may have rectangles and still not show.
  const hasBox = (element as Partial<Element>).checkVisibility?.() ?? element.getClientRects()[0];
  return !!hasBox && getComputedStyle(element).visibility === 'visible';
}
