import { setLength } from '../../dom/lengths.js';
import type { PlacedRow } from '../../model/anchor.js';
import type { Geometry } from '../../model/geometry.js';
import type { Motion } from '../../model/motion.js';
import { AMPLE_RANGE, type OffsetWriter, type Outcome } from '../scroll/offset-writer.js';
import { innerHeight, type Scroller } from '../scroll/scroller.js';
import type { Shell } from '../shell.js';
import { OUT_OF_REACH, setTop, type Block } from './block.js';
import type { Frame } from './frame.js';
import type { Rows } from './rows.js';
import type { StaleRows } from './stale-rows.js';

/** Puts a frame on screen. */
export class Placement {
  readonly #shell: Shell;
  readonly #geometry: Geometry;
  readonly #rows: Rows;
  readonly #block: Block;
  readonly #motion: Motion;
  readonly #writer: OffsetWriter;
  readonly #staleRows: StaleRows;

  constructor(
    shell: Shell,
    geometry: Geometry,
    rows: Rows,
    block: Block,
    motion: Motion,
    writer: OffsetWriter,
    staleRows: StaleRows,
  ) {
    this.#shell = shell;
    this.#geometry = geometry;
    this.#rows = rows;
    this.#block = block;
    this.#motion = motion;
    this.#writer = writer;
    this.#staleRows = staleRows;
  }

  /** Returns false if the scroller would not go where it was told. */
  place(frame: Frame, scroller: Scroller, outcome: Outcome): boolean {
    const block = this.#block;
    const stale = this.#staleRows.show(frame);
    const planned = this.#writer.plan(scroller, outcome);
    const expected = planned === undefined ? scroller.offset : Math.round(planned);
    const { viewport } = this.#geometry;
    const length = Math.max(0, scroller.max + innerHeight(viewport) - viewport.after);
    const moveTo = (scrolled: number): void => {
      block.moveTo(scrolled, length);
      this.#moveEnds(frame, scroller, outcome, scrolled, length);
    };
    setLength(this.#shell.lane, 'height', length);
    // A framework would see its own children leap as the last one grew, and might animate that.
    block.alignBottom(outcome.follows === 'bottom' && outcome.rendersRows);
    block.take(frame, stale, expected, scroller.max);
    // New rows at a top that is followed do move the others.
    if (!stale && outcome.follows !== 'top') block.holdFirstOf(frame);
    // Before the write, so that the layout which it forces is the frame's last.
    moveTo(expected);
    block.setStops(this.#motion.isByReader);
    if (planned !== undefined) scroller.scrollTo(planned, outcome.interruption);
    if (scroller.offset !== expected) moveTo(scroller.offset);
    scroller.settle?.();
    return Math.abs(scroller.offset - expected) < 2;
  }

  /** Moves the header, the footer and the far rows to where `frame` has them, at the offset `scrolled`. */
  #moveEnds(
    frame: Frame,
    scroller: Scroller,
    outcome: Outcome,
    scrolled: number,
    length: number,
  ): void {
    const [shell, geometry] = [this.#shell, this.#geometry];
    const { viewport, beforeRows, afterRows } = geometry;
    const inContent = (top: number): number => scrolled + top - viewport.paddingTop;

    // A far header and an unused footer stay put, which saves laying them out for each new row.
    const headerTop = geometry.rangeBetween(frame.offset, geometry.headerTop);
    const isTopFar = headerTop + beforeRows < -AMPLE_RANGE;
    setTop(shell.beforeRows, isTopFar ? 0 : inContent(headerTop));
    // Beyond a range that is out of date, the footer or a far row would lengthen it.
    const rangeEnd = scroller.max - scrolled + viewport.height - geometry.trailing;
    const lowest = Math.max(this.#block.edges.bottom, rangeEnd);
    const footerTop = Math.min(geometry.rangeBetween(frame.offset, geometry.rowsBottom), lowest);
    const hasFooter = afterRows || shell.afterRows.querySelector('slot');
    setTop(shell.afterRows, hasFooter ? inContent(footerTop) : 0);
    // So would rows that have grown past it, and that would move the thumb under the pointer.
    const isOutgrown = inContent(footerTop) + afterRows + viewport.pinned.bottom > length + 1;
    shell.lane.toggleAttribute('data-clipped', this.#motion.state === 'thumb' && isOutgrown);
    const staysPut = isTopFar && outcome.follows === 'bottom' && !geometry.room;
    for (const row of frame.far) this.#moveFar(row, lowest, staysPut);
  }

  #moveFar({ entry, index, top, height }: PlacedRow, lowest: number, staysPut: boolean): void {
    const slot = this.#rows.of(entry)?.slot;
    const inBlock =
      Math.min(top, Math.max(this.#block.edges.bottom, lowest - height)) - this.#block.edges.top;
    if (slot) setLength(slot, 'top', staysPut && !index ? OUT_OF_REACH : inBlock);
  }
}
