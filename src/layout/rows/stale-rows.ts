import { isItemChild } from '../../items/source.js';
import { isVisible, type Band, type PlacedRow } from '../../model/anchor.js';
import { clamp } from '../../model/numbers.js';
import type { Frame } from './frame.js';
import type { Geometry } from '../../model/geometry.js';
import type { Motion } from '../../model/motion.js';
import type { FrameClock } from '../clock/frame-clock.js';
import type { Shell } from '../shell.js';
import type { RowSlots } from './row-slots.js';
import type { Rows } from './rows.js';

/** The block may give this much before it stops, so it starts with as much to spare. */
const MARGIN = 2;

interface Reference {
  readonly child: Element | undefined;
  readonly top: number;
}

/**
 * While the answer to `render-range` is late, the children that the app rendered for its last answer
 * show in place of the rows that it has yet to render. The position is not affected.
 */
export class StaleRows {
  readonly #shell: Shell;
  readonly #geometry: Geometry;
  readonly #rows: Rows;
  readonly #slots: RowSlots;
  readonly #motion: Motion;
  readonly #clock: FrameClock;
  /** A child that was last on screen, and where. */
  #last: Reference | undefined;
  /** The app's last answer to a leap did not come within the frame. */
  #isAppLate = false;

  constructor(
    shell: Shell,
    geometry: Geometry,
    rows: Rows,
    slots: RowSlots,
    motion: Motion,
    clock: FrameClock,
  ) {
    this.#shell = shell;
    this.#geometry = geometry;
    this.#rows = rows;
    this.#slots = slots;
    this.#motion = motion;
    this.#clock = clock;
  }

  /** Shows them if the frame needs them, and returns where their block goes. */
  show(frame: Frame): Band | undefined {
    const inView = frame.rows.filter((row) => isVisible(row, this.#geometry.viewport.band));
    const rendered = inView.find(({ pending }) => !pending);
    const reference = rendered && { child: this.#rows.of(rendered.entry)?.node, top: rendered.top };
    const isAnswered = !inView.length || (!!reference && !this.#isOutrun(inView));
    if (!this.#clock.isFirstPass) this.#isAppLate = !isAnswered;
    // Most frameworks answer before the next round of this frame, which spares them this.
    const mayWait = this.#clock.isFirstPass && this.#clock.hasRoundsLeft && !this.#isAppLate;
    if (isAnswered) this.#last = reference;
    else if (mayWait) this.#clock.request();
    else return this.#showStale(reference ?? this.#last);
    return undefined;
  }

  /** Rows that are partly there keep their true place, unless a scroll is leaving them behind. */
  #isOutrun(inView: readonly PlacedRow[]): boolean {
    const isFast =
      this.#motion.isByReader || Math.abs(this.#motion.step) > this.#geometry.viewport.height / 2;
    return this.#motion.isActive && isFast && inView.some(({ pending }) => pending);
  }

  #showStale(reference: Reference | undefined): Band | undefined {
    const children = [...this.#shell.host.children].filter((child) =>
      isItemChild(this.#shell.host, child),
    );
    if (!children.length) return undefined;
    const shown = children.map((child) => this.#slots.for(child));
    this.#slots.show(shown);
    this.#rows.invalidate();

    const height = this.#shell.rows.offsetHeight;
    const spare = this.#geometry.viewport.height - height;
    const slot = reference?.child && shown[children.indexOf(reference.child)];
    // A new answer was asked for around the view.
    const wanted = slot ? reference.top - slot.offsetTop : spare / 2;
    const top = spare < 0 ? clamp(wanted, spare + MARGIN, -MARGIN) : wanted;
    const middle = shown.length >> 1;
    this.#last = { child: children[middle], top: top + (shown[middle]?.offsetTop ?? 0) };
    return { top, bottom: top + height };
  }
}
