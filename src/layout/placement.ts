import { lengthOf, setLength } from '../dom/lengths.js';
import type { PlacedRow } from '../model/anchor.js';
import { SIDES, type Side } from '../model/direction.js';
import { MAX_RANGE } from '../model/scroll-scale.js';
import type { Frame } from './frame.js';
import type { Parts } from './parts.js';
import type { Row } from './rows.js';
import { AMPLE_RANGE, planScroll, type Outcome } from './scroll-plan.js';
import { innerHeight } from './scroller.js';

/** A rising block may stop this much before it has to, which spares a layout for each new row. */
const EARLY_STOP = 150;

/** The edges of the block of rows, measured from the top of the view. */
export interface Block {
  readonly top: number;
  readonly bottom: number;
}

/** Puts a frame on screen. */
export class Placement {
  readonly #parts: Parts;
  #block: Block = { top: 0, bottom: 0 };
  #isRising = false;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** The top of the block of rows in the last frame's view. */
  get rowsTop(): number {
    return this.#block.top;
  }

  /** `standIn` is where the block is while it shows other rows than the frame's. */
  place(frame: Frame, outcome: Outcome, standIn: Block | undefined): void {
    const { scroller, geometry, rows, motion, items } = this.#parts;
    const { gap } = geometry.viewport;
    // Each slot carries the gap above it.
    const top = (frame.rows[0]?.top ?? 0) - gap - (rows.parked?.entry.extent ?? 0);
    this.#block = standIn ?? { top, bottom: frame.bottom - gap };
    // Held by their bottom, followed rows are in place once measured, with no second layout. But a
    // framework would see its own rows leap as the last one grew, and might animate that.
    this.#isRising = outcome.followsBottom && items.areWrapped;

    const planned = planScroll(this.#parts, outcome);
    // Before the write, so that the layout which it forces is the frame's last.
    this.#move(frame, outcome, planned ?? scroller.offset);
    this.#setStops(!!standIn);
    if (planned === undefined) return;
    if (outcome.interrupts && motion.takeFling()) scroller.stopFling();
    scroller.scrollTo(planned);
    if (scroller.offset !== planned) this.#move(frame, outcome, scroller.offset);
  }

  /**
   * Call when a script may resize the block and then measure, or scroll into it. Stops that are out of
   * date would shift the rows. The next pass puts them back.
   */
  removeStops(): void {
    for (const side of SIDES) setLength(this.#parts.shell.rows, side, -MAX_RANGE);
    this.#parts.clock.request();
  }

  /** Fits the overlay to the view, and tells its buttons what `scroll-padding` covers. */
  placeOverlay(): void {
    const { overlay } = this.#parts.shell;
    const { viewport } = this.#parts.geometry;
    const { band, height, paddingTop, paddingBottom } = viewport;
    setLength(overlay, 'height', innerHeight(viewport));
    setLength(overlay, '--_covered-top', Math.max(0, band.top - paddingTop));
    setLength(overlay, '--_covered-bottom', Math.max(0, height - band.bottom - paddingBottom));
  }

  /** Moves the rows and what is around them to where `frame` has them, when scrolled to `scrolled`. */
  #move(frame: Frame, outcome: Outcome, scrolled: number): void {
    const { shell, geometry, scroller } = this.#parts;
    const { viewport, beforeRows, afterRows } = geometry;
    const inContent = (top: number): number => scrolled + top - viewport.paddingTop;
    const length = scroller.max + innerHeight(viewport);
    setLength(shell.lane, 'height', length);
    setLength(shell.track, 'height', length);
    const { top, bottom } = this.#block;
    shell.lane.toggleAttribute('data-rising', this.#isRising);
    setTop(shell.spacer, this.#isRising ? length - inContent(bottom) : inContent(top));

    // A far header and an unused footer stay put, which saves laying them out for each new row.
    const headerTop = geometry.rangeBetween(outcome.offset, viewport.paddingTop);
    const isTopFar = headerTop + beforeRows < -AMPLE_RANGE;
    setTop(shell.beforeRows, isTopFar ? 0 : inContent(headerTop));
    // Beyond a range that is out of date, the footer or a far row would lengthen it.
    const lowest = Math.max(
      bottom,
      scroller.max - scrolled + viewport.height - viewport.paddingBottom - afterRows,
    );
    const footerTop = Math.min(geometry.rangeBetween(outcome.offset, geometry.rowsBottom), lowest);
    const hasFooter = afterRows || shell.afterRows.querySelector('slot');
    setTop(shell.afterRows, hasFooter ? inContent(footerTop) : 0);
    for (const row of frame.far) this.#moveFar(row, lowest, isTopFar && outcome.followsBottom);
  }

  #moveFar({ entry, index, top, height }: PlacedRow, lowest: number, staysPut: boolean): void {
    const slot = this.#parts.rows.of(entry)?.slot;
    const inBlock = Math.min(top, Math.max(this.#block.bottom, lowest - height)) - this.#block.top;
    if (slot) setLength(slot, 'top', staysPut && !index ? -2 * MAX_RANGE : inBlock);
  }

  /**
   * The block is sticky: it scrolls until one of its edges would enter the view, and waits there for
   * the next pass. So a scroll that outruns the script shows no blank. A real end does not stop it.
   */
  #setStops(isStandIn: boolean): void {
    const { shell, geometry, rows, list, motion } = this.#parts;
    const { height, paddingTop, paddingBottom, snaps } = geometry.viewport;
    const { top, bottom } = this.#block;
    const { from, to } = rows.span;
    // The browser scrolls twice to a field in a far row, and a block that had stopped would lead it on.
    const isInner = ({ entry }: Row): boolean => SIDES.every((side) => entry !== list.end(side));
    const maySeek = !motion.isByReader && rows.far.some(isInner);
    const stops = !snaps && !maySeek && to > 0;
    const early = this.#isRising ? EARLY_STOP : 1;
    const setStop = (side: Side, isOpen: boolean, inset: number, overhang: number): void => {
      const last = lengthOf(shell.rows, side) ?? NaN;
      const wanted = stops && isOpen ? Math.floor(inset - Math.max(0, overhang) - 1) : -MAX_RANGE;
      if (!(last >= wanted && last < Math.min(wanted + early, inset))) {
        setLength(shell.rows, side, wanted);
      }
    };
    setStop('top', isStandIn || to < list.length, top - paddingTop, bottom - height);
    setStop('bottom', isStandIn || from > 0, height - bottom - paddingBottom, -top);
  }
}

/** By a margin, because after a change of `top` Firefox leaves sticky rows where they were. */
function setTop(box: HTMLElement, top: number): void {
  setLength(box, 'margin-top', top);
}
