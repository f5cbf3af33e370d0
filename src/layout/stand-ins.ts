import { isItemChild } from '../items/source.js';
import { isVisible, type PlacedRow } from '../model/anchor.js';
import { clamp } from '../model/numbers.js';
import type { Frame } from './frame.js';
import type { Parts } from './parts.js';
import type { Block } from './placement.js';

/** The block may give this much before it stops, so it starts with as much to spare. */
const MARGIN = 2;

interface Reference {
  readonly child: Element | undefined;
  readonly top: number;
}

/**
 * While the answer to `render-range` is late, the children that the app has rendered stand in for
 * the rows that it has not. The position is not affected.
 */
export class StandIns {
  readonly #parts: Parts;
  /** A child that was last on screen, and where. */
  #last: Reference | undefined;
  /** The app's last answer to a leap did not come within the frame. */
  #isAppLate = false;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** Shows the stand-ins if the frame needs them, and returns where their block goes. */
  show(frame: Frame): Block | undefined {
    const { geometry, rows, clock } = this.#parts;
    const inView = frame.rows.filter((row) => isVisible(row, geometry.viewport.band));
    const rendered = inView.find(({ pending }) => !pending);
    const reference = rendered && { child: rows.of(rendered.entry)?.node, top: rendered.top };
    const isAnswered = !inView.length || (!!reference && !this.#isOutrun(inView));
    if (!clock.isFirstPass) this.#isAppLate = !isAnswered;
    // Most frameworks answer before the next round of this frame, which spares them the stand-ins.
    const mayWait = clock.isFirstPass && clock.hasRoundsLeft && !this.#isAppLate;
    if (isAnswered) this.#last = reference;
    else if (mayWait) clock.request();
    else return this.#standIn(reference ?? this.#last);
    return undefined;
  }

  /** Rows that are partly there keep their true place, unless a scroll is leaving them behind. */
  #isOutrun(inView: readonly PlacedRow[]): boolean {
    const { motion, geometry } = this.#parts;
    const isFast = motion.isByReader || Math.abs(motion.step) > geometry.viewport.height / 2;
    return motion.isActive && isFast && inView.some(({ pending }) => pending);
  }

  #standIn(reference: Reference | undefined): Block | undefined {
    const { host, shell, rows, slots, geometry } = this.#parts;
    const children = [...host.children].filter((child) => isItemChild(host, child));
    if (!children.length) return undefined;
    const shown = children.map((child) => slots.for(child));
    slots.show(shown);
    rows.invalidate();

    const height = shell.rows.offsetHeight;
    const spare = geometry.viewport.height - height;
    const slot = reference?.child && shown[children.indexOf(reference.child)];
    // A new answer was asked for around the view.
    const wanted = slot ? reference.top - slot.offsetTop : spare / 2;
    const top = spare < 0 ? clamp(wanted, spare + MARGIN, -MARGIN) : wanted;
    const middle = shown.length >> 1;
    this.#last = { child: children[middle], top: top + (shown[middle]?.offsetTop ?? 0) };
    return { top, bottom: top + height };
  }
}
