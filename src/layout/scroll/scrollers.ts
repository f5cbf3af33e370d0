import { ancestry } from '../../dom/nodes.js';
import type { Geometry } from '../../model/geometry.js';
import type { Settings } from '../../model/settings.js';
import type { FrameClock } from '../clock/frame-clock.js';
import type { Shell } from '../shell.js';
import { ScrollerChoice } from './choice.js';
import { OuterScroller } from './outer.js';
import { OwnBox } from './own-box.js';
import type { Scroller } from './scroller.js';

/** Has the scroller that is in use, and changes it when the settings or the page do. */
export class Scrollers {
  current: Scroller;
  readonly choice: ScrollerChoice;
  readonly #host: HTMLElement;
  readonly #create: (box: Element, keepsPlace: boolean) => Scroller;

  constructor(shell: Shell, geometry: Geometry, clock: FrameClock) {
    const { host } = shell;
    const choice = (this.choice = new ScrollerChoice(shell));
    this.#host = host;
    this.#create = (box, keepsPlace) =>
      box === host
        ? new OwnBox(shell, geometry, clock.sizes, choice)
        : new OuterScroller(box, shell, geometry, clock, keepsPlace);
    this.current = this.#create(host, false);
  }

  get isOuter(): boolean {
    return this.current.box !== this.#host;
  }

  /** The host and its ancestors, if what is beside them can move the feed within its scroller. */
  get ancestry(): Element[] {
    // Not the root, which is too shallow for a resize observer to report after a pass.
    return this.isOuter ? ancestry(this.#host, this.#host.ownerDocument.body) : [];
  }

  /** The feed has lost its box. The scroller outlasts that, since it knows whether the reader was in it. */
  suspend(): void {
    this.current.loseOffset();
    this.choice.expire();
  }

  /** Returns whether there is another scroller now. `hasPlace` says that the reader has one to keep. */
  update(settings: Readonly<Settings>, hasPlace: boolean): boolean {
    const box = this.choice.make(settings) ?? this.current.box;
    if (box === this.current.box) return false;
    this.current.loseOffset();
    this.current = this.#create(box, hasPlace);
    return true;
  }
}
