import { lengthOf, setLength } from '../dom/lengths.js';
import type { PlacedRow } from '../model/anchor.js';
import { SIDES, type Side } from '../model/direction.js';
import { MAX_RANGE } from '../model/scroll-scale.js';
import type { Frame } from './frame.js';
import type { Parts } from './parts.js';
import type { Row } from './rows.js';
import { AMPLE_RANGE, planScroll, type Outcome } from './scroll-plan.js';
import { innerHeight } from './scrollers/scroller.js';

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

  /** Where the block of rows is in the last frame's view. */
  get block(): Block {
    return this.#block;
  }

  /**
   * `standIn` is where the block is while it shows other rows than the frame's. Returns false if the
   * scroller would not go where it was told.
   */
  place(frame: Frame, outcome: Outcome, standIn: Block | undefined): boolean {
    const { scroller, geometry, rows, items } = this.#parts;
    const { gap } = geometry.viewport;
    // Each slot carries the gap above it.
    const top = (frame.rows[0]?.top ?? 0) - gap - (rows.parked?.entry.extent ?? 0);
    this.#block = standIn ?? { top, bottom: frame.bottom - gap };
    // Held by their bottom, followed rows are in place once measured, with no second layout. But a
    // framework would see its own rows leap as the last one grew, and might animate that.
    this.#isRising = outcome.followsBottom && items.areWrapped;

    const planned = planScroll(this.#parts, outcome);
    const expected = planned === undefined ? scroller.offset : Math.round(planned);
    // Before the write, so that the layout which it forces is the frame's last.
    this.#move(frame, outcome, expected);
    this.#setStops(standIn ?? renderedPart(frame, this.#block), !!standIn);
    if (planned !== undefined) scroller.scrollTo(planned, outcome.interrupts);
    if (scroller.offset !== expected) this.#move(frame, outcome, scroller.offset);
    scroller.settle?.();
    return Math.abs(scroller.offset - expected) < 2;
  }

  /**
   * Call when a script may resize the block and then measure, or scroll into it. Stops that are out of
   * date would shift the rows. The next pass puts them back.
   */
  removeStops(): void {
    for (const side of SIDES) setLength(this.#parts.shell.rows, side, -MAX_RANGE);
    this.#parts.clock.request();
  }

  /** Moves the rows and what is around them to where `frame` has them, when scrolled to `scrolled`. */
  #move(frame: Frame, outcome: Outcome, scrolled: number): void {
    const { shell, geometry, scroller, motion } = this.#parts;
    const { viewport, beforeRows, afterRows } = geometry;
    const inContent = (top: number): number => scrolled + top - viewport.paddingTop;
    const length = Math.max(0, scroller.max + innerHeight(viewport) - viewport.after);
    setLength(shell.lane, 'height', length);
    const { top, bottom } = this.#block;
    shell.lane.toggleAttribute('data-rising', this.#isRising);
    setTop(shell.spacer, this.#isRising ? length - inContent(bottom) : inContent(top));

    // A far header and an unused footer stay put, which saves laying them out for each new row.
    const headerTop = geometry.rangeBetween(outcome.offset, geometry.headerTop);
    const isTopFar = headerTop + beforeRows < -AMPLE_RANGE;
    setTop(shell.beforeRows, isTopFar ? 0 : inContent(headerTop));
    // Beyond a range that is out of date, the footer or a far row would lengthen it.
    const lowest = Math.max(bottom, scroller.max - scrolled + viewport.height - geometry.trailing);
    const footerTop = Math.min(geometry.rangeBetween(outcome.offset, geometry.rowsBottom), lowest);
    const hasFooter = afterRows || shell.afterRows.querySelector('slot');
    setTop(shell.afterRows, hasFooter ? inContent(footerTop) : 0);
    // So would rows that have grown past it, and that would move the thumb under the pointer.
    const isOutgrown = inContent(footerTop) + afterRows + viewport.pinned.bottom > length + 1;
    shell.lane.toggleAttribute('data-clipped', motion.isGrabbed && isOutgrown);
    for (const row of frame.far)
      this.#moveFar(row, lowest, isTopFar && outcome.followsBottom && !geometry.room);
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
  #setStops(covered: Block, isStandIn: boolean): void {
    const { shell, geometry, rows, list, motion } = this.#parts;
    const { height, stickAt, bleed, snaps } = geometry.viewport;
    const { top, bottom } = this.#block;
    const { from, to } = rows.span;
    // The browser scrolls twice to a field in a far row, and a block that had stopped would lead it on.
    const isInner = ({ entry }: Row): boolean => SIDES.every((side) => entry !== list.end(side));
    const maySeek = !motion.isByReader && rows.far.some(isInner);
    const stops = !snaps && !maySeek && to > 0;
    const early = this.#isRising ? EARLY_STOP : 1;
    const setStop = (side: Side, isOpen: boolean, inset: number, overhang: number): boolean => {
      const last = lengthOf(shell.rows, side) ?? NaN;
      const wanted = stops && isOpen ? Math.floor(inset - Math.max(0.5, overhang - 1)) : -MAX_RANGE;
      const isGood = last >= wanted && last < Math.min(wanted + early, inset);
      return !isGood && setLength(shell.rows, side, wanted);
    };
    const isOpenBelow = isStandIn || to < list.length || covered.bottom < bottom;
    const isOpenAbove = isStandIn || from > 0 || covered.top > top;
    const changes = [
      setStop('top', isOpenBelow, top + stickAt.top, covered.bottom - height - bleed),
      setStop('bottom', isOpenAbove, height - bottom + stickAt.bottom, -covered.top - bleed),
    ];
    if (changes.includes(true)) this.#restick();
  }

  /** A new stop may move the block, and Firefox takes its sticky rows along until the next layout. This asks for one. */
  #restick(): void {
    const { shell, rows } = this.#parts;
    const hasSticky = rows.all.some(({ entry }) => entry.kind === 'sticky');
    if (hasSticky) setLength(shell.spacer, 'width', lengthOf(shell.spacer, 'width') ? 0 : 1);
  }
}

/** The block, less the room at its ends that is held for rows that the app has yet to render. */
function renderedPart({ rows }: Frame, block: Block): Block {
  const isHeld = ({ pending, height }: PlacedRow): boolean => pending && height > 0;
  const above = rows.findLast((row) => isHeld(row) && row.top <= 0);
  const below = rows.find((row) => isHeld(row) && row.top > 0);
  return { top: above ? above.top + above.height : block.top, bottom: below?.top ?? block.bottom };
}

/** By a margin, because after a change of `top` Firefox leaves sticky rows where they were. */
function setTop(box: HTMLElement, top: number): void {
  setLength(box, 'margin-top', top);
}
