import { lengthOf, setLength } from '../../dom/lengths.js';
import type { Band, PlacedRow } from '../../model/anchor.js';
import { BlockOrigin } from '../../model/block-origin.js';
import { SIDES, type Side } from '../../model/direction.js';
import type { Geometry } from '../../model/geometry.js';
import type { Motion } from '../../model/motion.js';
import { MAX_RANGE } from '../../model/scroll-scale.js';
import type { FrameClock } from '../clock/frame-clock.js';
import { AMPLE_RANGE, type OffsetWriter, type Outcome } from '../scroll/offset-writer.js';
import { innerHeight, type Scroller } from '../scroll/scroller.js';
import type { Shell } from '../shell.js';
import type { Frame } from './frame.js';
import type { Row, Rows } from './rows.js';
import type { StaleRows } from './stale-rows.js';

/** An inset or a top that no scroll can reach. */
const OUT_OF_REACH = -2 * MAX_RANGE;

/** Puts a frame on screen. */
export class Placement {
  readonly #shell: Shell;
  readonly #geometry: Geometry;
  readonly #rows: Rows;
  readonly #motion: Motion;
  readonly #clock: FrameClock;
  readonly #writer: OffsetWriter;
  readonly #staleRows: StaleRows;
  readonly #origin = new BlockOrigin();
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
    const origin = this.#origin.placeFor(
      frame,
      this.#block.top,
      this.#boundsAt(scroller, expected),
    );
    const moveAll = (scrolled: number): void => {
      this.#moveBlock(scrolled, origin);
      this.#moveEnds(frame, scroller, outcome, scrolled);
    };
    // Before the write, so that the layout which it forces is the frame's last.
    moveAll(expected);
    this.#setStops(origin, stale ?? renderedPart(frame, this.#block), !!stale);
    if (planned !== undefined) scroller.scrollTo(planned, outcome.interruption);
    if (scroller.offset !== expected) moveAll(scroller.offset);
    scroller.settle?.();
    return Math.abs(scroller.offset - expected) < 2;
  }

  /**
   * Call when a script may resize the block and then measure, or scroll into it. Stops that are out of
   * date would shift the rows. The next pass puts them back.
   */
  removeStops(): void {
    for (const side of SIDES) setLength(this.#shell.block, side, OUT_OF_REACH);
    this.#clock.request();
  }

  /** The part of the view's coordinates that the scroll range takes up. */
  #boundsAt({ max }: Scroller, scrolled: number): { min: number; max: number } {
    const { paddingTop, isReversed } = this.#geometry.viewport;
    return { min: isReversed ? paddingTop - scrolled : -Infinity, max: max - scrolled };
  }

  /**
   * The sticky box is at the origin, and has no height. Its margins reach to the rows' two edges, so
   * that it sticks no further than the rows would.
   */
  #moveBlock(scrolled: number, origin: number): void {
    const { spacer, block, rows } = this.#shell;
    const { top, bottom } = this.#block;
    setTop(spacer, scrolled + top - this.#geometry.viewport.paddingTop);
    setTop(block, origin - top);
    setTop(rows, top - origin);
    setLength(block, 'margin-bottom', bottom - origin);
  }

  /** Moves the header, the footer and the far rows to where `frame` has them, at the offset `scrolled`. */
  #moveEnds(frame: Frame, scroller: Scroller, outcome: Outcome, scrolled: number): void {
    const [shell, geometry] = [this.#shell, this.#geometry];
    const { viewport, beforeRows, afterRows } = geometry;
    const inContent = (top: number): number => scrolled + top - viewport.paddingTop;
    const length = Math.max(0, scroller.max + innerHeight(viewport) - viewport.after);
    setLength(shell.lane, 'height', length);

    // A far header and an unused footer stay put, which saves laying them out for each new row.
    const headerTop = geometry.rangeBetween(frame.offset, geometry.headerTop);
    const isTopFar = headerTop + beforeRows < -AMPLE_RANGE;
    setTop(shell.beforeRows, isTopFar ? 0 : inContent(headerTop));
    // Beyond a range that is out of date, the footer or a far row would lengthen it.
    const rangeEnd = scroller.max - scrolled + viewport.height - geometry.trailing;
    const lowest = Math.max(this.#block.bottom, rangeEnd);
    const footerTop = Math.min(geometry.rangeBetween(frame.offset, geometry.rowsBottom), lowest);
    const hasFooter = afterRows || shell.afterRows.querySelector('slot');
    setTop(shell.afterRows, hasFooter ? inContent(footerTop) : 0);
    // So would rows that have grown past it, and that would move the thumb under the pointer.
    const isOutgrown = inContent(footerTop) + afterRows + viewport.pinned.bottom > length + 1;
    shell.lane.toggleAttribute('data-clipped', this.#motion.state === 'thumb' && isOutgrown);
    const staysPut = isTopFar && outcome.followsBottom && !geometry.room;
    for (const row of frame.far) this.#moveFar(row, lowest, staysPut);
  }

  #moveFar({ entry, index, top, height }: PlacedRow, lowest: number, staysPut: boolean): void {
    const slot = this.#rows.of(entry)?.slot;
    const inBlock = Math.min(top, Math.max(this.#block.bottom, lowest - height)) - this.#block.top;
    if (slot) setLength(slot, 'top', staysPut && !index ? OUT_OF_REACH : inBlock);
  }

  /**
   * The block is sticky: it scrolls until one of its edges would enter the view, and waits there for
   * the next pass. So a scroll that outruns the script shows no blank. A real end does not stop it.
   */
  #setStops(origin: number, covered: Band, isStale: boolean): void {
    const { height, stickAt, bleed, snaps } = this.#geometry.viewport;
    const { top, bottom } = this.#block;
    const { from, to } = this.#rows.span;
    // The browser scrolls twice to a field in a far row, and a block that had stopped would lead it on.
    const isInner = ({ entry }: Row): boolean =>
      SIDES.every((side) => entry !== this.#geometry.list.end(side));
    const mayGoToField = !this.#motion.isByReader && this.#rows.far.some(isInner);
    const stops = !snaps && !mayGoToField && to > 0;
    const setStop = (side: Side, isOpen: boolean, inset: number, reserve: number): boolean => {
      const last = lengthOf(this.#shell.block, side) ?? NaN;
      const wanted =
        stops && isOpen ? Math.floor(inset - Math.max(0.5, reserve - 1)) : OUT_OF_REACH;
      const isGood = last >= wanted && last < Math.min(wanted + 1, inset);
      return !isGood && setLength(this.#shell.block, side, wanted);
    };
    const isOpenBelow = isStale || to < this.#geometry.list.length || covered.bottom < bottom;
    const isOpenAbove = isStale || from > 0 || covered.top > top;
    const changes = [
      setStop('top', isOpenBelow, origin + stickAt.top, covered.bottom - height - bleed),
      setStop('bottom', isOpenAbove, height - origin + stickAt.bottom, -covered.top - bleed),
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
