import { Listeners } from '../../dom/listeners.js';
import { ancestry } from '../../dom/nodes.js';
import type { Settings } from '../../model/settings.js';
import type { Parts } from '../parts.js';
import { ScrollerChoice } from './choice.js';
import { OuterScroller } from './outer.js';
import { OwnBox } from './own-box.js';
import type { Scroller } from './scroller.js';

/** Has the scroller that is in use, and listens to it. */
export class Scrolling {
  scroller: Scroller;
  readonly choice: ScrollerChoice;
  readonly #parts: Parts;
  readonly #listeners = new Listeners();

  constructor(parts: Parts, host: HTMLElement) {
    this.#parts = parts;
    this.scroller = new OwnBox(parts, host);
    this.choice = new ScrollerChoice(parts);
  }

  get isOuter(): boolean {
    return this.scroller.box !== this.#parts.host;
  }

  /** The host and its ancestors, if what precedes them can move the feed within its scroller. */
  get exposedPath(): Element[] {
    const { host } = this.#parts;
    // Not the root, which is too shallow to be reported after a pass.
    return this.isOuter ? ancestry(host, host.ownerDocument.body) : [];
  }

  connect(): void {
    this.#listen(this.scroller.box);
  }

  /** The scroller outlasts this, since it knows whether the reader was in the feed. */
  disconnect(): void {
    this.#stopListening();
    this.scroller.loseOffset();
    this.choice.expire();
  }

  /** Call before a pass reads the view. `hasPlace` says that the reader has one to keep. */
  update(settings: Readonly<Settings>, hasPlace: boolean): void {
    const parts = this.#parts;
    const box = this.choice.make(settings) ?? this.scroller.box;
    if (box === this.scroller.box) return;
    this.#stopListening();
    this.scroller =
      box === parts.host ? new OwnBox(parts, parts.host) : new OuterScroller(parts, box, hasPlace);
    parts.clock.sizes.forget();
    this.#listen(box);
  }

  #listen(box: Element): void {
    const { host, clock, motion, newcomers } = this.#parts;
    const { scrollingElement, documentElement, defaultView: window } = host.ownerDocument;
    if (!window) return;
    const isPage = box === scrollingElement;
    const scrolled = isPage ? host.ownerDocument : box;
    motion.connect(window, isPage ? documentElement : box, scrolled);
    this.#listeners.on(scrolled, 'scroll', () => {
      newcomers.noteScroll();
      // Looking for an echo reads the page, which is costly while changes wait for their pass.
      if (clock.isPassDue || !this.scroller.takeEcho()) clock.request();
    });
    if (box === host) return;
    this.#listeners.on(window, 'resize', () => {
      this.choice.expire();
      clock.request();
    });
  }

  #stopListening(): void {
    this.#listeners.clear();
    this.#parts.motion.disconnect();
    this.scroller.dispose?.();
  }
}
