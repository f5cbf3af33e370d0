import { lengthOf, setLength } from '../../dom/lengths.js';
import type { Band, PlacedRow } from '../../model/anchor.js';
import { SIDES, type Side } from '../../model/direction.js';
import { MAX_RANGE } from '../../model/scroll-scale.js';
import type { Frame } from './frame.js';
import type { Geometry } from '../../model/geometry.js';
import type { Motion } from '../../model/motion.js';
import type { FrameClock } from '../clock/frame-clock.js';
import type { Shell } from '../shell.js';
import type { Row, Rows } from './rows.js';
import { AMPLE_RANGE, type OffsetWriter, type Outcome } from '../scroll/offset-writer.js';
import { innerHeight, type Scroller } from '../scroll/scroller.js';
import type { StaleRows } from './stale-rows.js';

/** Puts a frame on screen. */
export class Placement {
  readonly #shell: Shell;
  readonly #geometry: Geometry;
  readonly #rows: Rows;
  readonly #motion: Motion;
  readonly #clock: FrameClock;
  readonly #writer: OffsetWriter;
  readonly #staleRows: StaleRows;
  #block: Band = { top: 0, bottom: 0 };

  constructor(
    shell: Shell,
    geometry: Geometry,
    rows: Rows,
    motion: Motion,
    clock: FrameClock,
    writer: OffsetWriter,
    staleRows: StaleRows,
  ) {
    this.#shell = shell;
    this.#geometry = geometry;
    this.#rows = rows;
    this.#motion = motion;
    this.#clock = clock;
    this.#writer = writer;
    this.#staleRows = staleRows;
  }

  /** Where the block of rows is in the last frame's view. */
  get block(): Band {
    return this.#block;
  }

  /** Returns false if the scroller would not go where it was told. */
  place(frame: Frame, scroller: Scroller, outcome: Outcome): boolean {
    const stale = this.#staleRows.show(frame);
    const { gap } = this.#geometry.viewport;
    // Each slot carries the gap above it.
    const top = (frame.rows[0]?.top ?? 0) - gap - (this.#rows.parked?.entry.extent ?? 0);
    this.#block = stale ?? { top, bottom: frame.bottom - gap };

    const planned = this.#writer.plan(scroller, outcome);
    const expected = planned === undefined ? scroller.offset : Math.round(planned);
    // Before the write, so that the layout which it forces is the frame's last.
    this.#move(frame, scroller, outcome, expected);
    this.#setStops(stale ?? renderedPart(frame, this.#block), !!stale);
    if (planned !== undefined) scroller.scrollTo(planned, outcome.interruption);
    if (scroller.offset !== expected) this.#move(frame, scroller, outcome, scroller.offset);
    scroller.settle?.();
    return Math.abs(scroller.offset - expected) < 2;
  }

  /**
   * Call when a script may resize the block and then measure, or scroll into it. Stops that are out of
   * date would shift the rows. The next pass puts them back.
   */
  removeStops(): void {
    for (const side of SIDES) setLength(this.#shell.rows, side, -MAX_RANGE);
    this.#clock.request();
  }

  /** Moves the rows and what is around them to where `frame` has them, when scrolled to `scrolled`. */
  #move(frame: Frame, scroller: Scroller, outcome: Outcome, scrolled: number): void {
    const { viewport, beforeRows, afterRows } = this.#geometry;
    const inContent = (top: number): number => scrolled + top - viewport.paddingTop;
    const length = Math.max(0, scroller.max + innerHeight(viewport) - viewport.after);
    setLength(this.#shell.lane, 'height', length);
    const { top, bottom } = this.#block;
    setTop(this.#shell.spacer, inContent(top));

    // A far header and an unused footer stay put, which saves laying them out for each new row.
    const headerTop = this.#geometry.rangeBetween(outcome.offset, this.#geometry.headerTop);
    const isTopFar = headerTop + beforeRows < -AMPLE_RANGE;
    setTop(this.#shell.beforeRows, isTopFar ? 0 : inContent(headerTop));
    // Beyond a range that is out of date, the footer or a far row would lengthen it.
    const lowest = Math.max(
      bottom,
      scroller.max - scrolled + viewport.height - this.#geometry.trailing,
    );
    const footerTop = Math.min(
      this.#geometry.rangeBetween(outcome.offset, this.#geometry.rowsBottom),
      lowest,
    );
    const hasFooter = afterRows || this.#shell.afterRows.querySelector('slot');
    setTop(this.#shell.afterRows, hasFooter ? inContent(footerTop) : 0);
    // So would rows that have grown past it, and that would move the thumb under the pointer.
    const isOutgrown = inContent(footerTop) + afterRows + viewport.pinned.bottom > length + 1;
    this.#shell.lane.toggleAttribute('data-clipped', this.#motion.state === 'thumb' && isOutgrown);
    for (const row of frame.far)
      this.#moveFar(row, lowest, isTopFar && outcome.followsBottom && !this.#geometry.room);
  }

  #moveFar({ entry, index, top, height }: PlacedRow, lowest: number, staysPut: boolean): void {
    const slot = this.#rows.of(entry)?.slot;
    const inBlock = Math.min(top, Math.max(this.#block.bottom, lowest - height)) - this.#block.top;
    if (slot) setLength(slot, 'top', staysPut && !index ? -2 * MAX_RANGE : inBlock);
  }

  /**
   * The block is sticky: it scrolls until one of its edges would enter the view, and waits there for
   * the next pass. So a scroll that outruns the script shows no blank. A real end does not stop it.
   */
  #setStops(covered: Band, isStale: boolean): void {
    const { height, stickAt, bleed, snaps } = this.#geometry.viewport;
    const { top, bottom } = this.#block;
    const { from, to } = this.#rows.span;
    // The browser scrolls twice to a field in a far row, and a block that had stopped would lead it on.
    const isInner = ({ entry }: Row): boolean =>
      SIDES.every((side) => entry !== this.#geometry.list.end(side));
    const maySeek = !this.#motion.isByReader && this.#rows.far.some(isInner);
    const stops = !snaps && !maySeek && to > 0;
    const setStop = (side: Side, isOpen: boolean, inset: number, overhang: number): boolean => {
      const last = lengthOf(this.#shell.rows, side) ?? NaN;
      const wanted = stops && isOpen ? Math.floor(inset - Math.max(0.5, overhang - 1)) : -MAX_RANGE;
      const isGood = last >= wanted && last < Math.min(wanted + 1, inset);
      return !isGood && setLength(this.#shell.rows, side, wanted);
    };
    const isOpenBelow = isStale || to < this.#geometry.list.length || covered.bottom < bottom;
    const isOpenAbove = isStale || from > 0 || covered.top > top;
    const changes = [
      setStop('top', isOpenBelow, top + stickAt.top, covered.bottom - height - bleed),
      setStop('bottom', isOpenAbove, height - bottom + stickAt.bottom, -covered.top - bleed),
    ];
    if (changes.includes(true)) this.#restick();
  }

  /** A new stop may move the block, and Firefox takes its sticky rows along until the next layout. This asks for one. */
  #restick(): void {
    const hasSticky = this.#rows.all.some(({ entry }) => entry.kind === 'sticky');
    if (hasSticky)
      setLength(this.#shell.spacer, 'width', lengthOf(this.#shell.spacer, 'width') ? 0 : 1);
  }
}

/** The block, less the room at its ends that is held for rows that the app has yet to render. */
function renderedPart({ rows }: Frame, block: Band): Band {
  const isHeld = ({ pending, height }: PlacedRow): boolean => pending && height > 0;
  const above = rows.findLast((row) => isHeld(row) && row.top <= 0);
  const below = rows.find((row) => isHeld(row) && row.top > 0);
  return { top: above ? above.top + above.height : block.top, bottom: below?.top ?? block.bottom };
}

/** By a margin, because after a change of `top` Firefox leaves sticky rows where they were. */
function setTop(box: HTMLElement, top: number): void {
  setLength(box, 'margin-top', top);
}
