import { lengthOf, setLength } from '../../dom/lengths.js';
import type { Band, PlacedRow } from '../../model/anchor.js';
import { BlockOrigin } from '../../model/block-origin.js';
import { SIDES, type Side } from '../../model/direction.js';
import type { Geometry } from '../../model/geometry.js';
import { MAX_RANGE } from '../../model/scroll-scale.js';
import type { Shell } from '../shell.js';
import type { Frame } from './frame.js';
import type { Row, Rows } from './rows.js';

/** An inset or a top that no scroll can reach. */
export const OUT_OF_REACH = -2 * MAX_RANGE;

/** `offsetTop` is rounded, and so may be off by less than this. */
const ROUNDING = 1.5;
/**
 * While the block is bottom-aligned, its sticky inset may be too tight by this many pixels, or by half
 * of what it could move. Updating it for every new row or streamed paragraph would cost a layout each time.
 */
const STOP_SLACK = 150;

/**
 * The box around the window's rows. It is sticky: it scrolls until one of its edges would enter the
 * view, and waits there for the next pass. So a scroll that outruns the script shows no blank.
 */
export class Block {
  /** Where its edges are in the last frame's view. */
  edges: Band = { top: 0, bottom: 0 };
  readonly #shell: Shell;
  readonly #geometry: Geometry;
  readonly #rows: Rows;
  readonly #origin = new BlockOrigin();
  /** The part that has rendered rows, and so can cover the view. */
  #covered = this.edges;
  #isStale = false;
  #isBottomAligned = false;
  /** The first row in view, and how far down the block the last pass put it. */
  #first: { readonly row: Row; readonly top: number } | undefined;
  #willHold = false;

  constructor(shell: Shell, geometry: Geometry, rows: Rows) {
    this.#shell = shell;
    this.#geometry = geometry;
    this.#rows = rows;
  }

  /**
   * Chromium scores what a change does to the layout before the pass can make up for it. So when the
   * app changes a row above the view, the rows in view are put back at once.
   */
  mutated(records: readonly MutationRecord[]): void {
    if (this.#willHold || !records.some((record) => this.#isAboveView(record))) return;
    this.#willHold = true;
    queueMicrotask(() => {
      this.#willHold = false;
      const drift = this.#readDrift();
      if (drift) setTop(this.#shell.rows, this.edges.top - this.#origin.top - drift);
    });
  }

  /** Call before a pass changes the rows. What has been pushed down the block by now stays there. */
  beginPass(): void {
    const drift = this.#readDrift();
    const lead = lengthOf(this.#shell.rows, 'margin-top') ?? 0;
    if (drift) this.#origin.moveBy(this.edges.top - this.#origin.top - lead - drift);
    this.#first = undefined;
  }

  /**
   * Takes a frame that will be shown at the offset `scrolled`, of a range that ends at `max`. `stale`
   * is where the block is while it shows other rows than the frame's.
   */
  take(frame: Frame, stale: Band | undefined, scrolled: number, max: number): void {
    const { gap, height, paddingTop, isReversed } = this.#geometry.viewport;
    // Each slot carries the gap above it.
    const top = (frame.rows[0]?.top ?? 0) - gap - (this.#rows.parked?.entry.extent ?? 0);
    this.edges = stale ?? { top, bottom: frame.bottom - gap };
    this.#first = undefined;
    this.#covered = stale ?? renderedPart(frame, this.edges);
    this.#isStale = !!stale;
    const min = isReversed ? paddingTop - scrolled : -Infinity;
    this.#origin.follow(frame, this.edges.top, { min, max: max - scrolled + height / 2 });
  }

  /** Keeps the first row in view of the frame just taken where it is, until the next pass. */
  holdFirstOf({ visible: [first] }: Frame): void {
    const row = first && this.#rows.of(first.entry);
    this.#first = row && { row, top: first.top - this.edges.top };
  }

  /**
   * Placed by its bottom, the block has a followed row in place as soon as that is measured, with no
   * second layout. It then has its height, and would cover a header, so the first row must be far.
   */
  alignBottom(isWanted: boolean): void {
    this.#isBottomAligned = isWanted && this.#rows.span.from > 0;
    this.#shell.lane.toggleAttribute('data-bottom-aligned', this.#isBottomAligned);
  }

  /**
   * The sticky box starts at the origin. Its margins reach to the rows' two edges, so that it sticks
   * no further than the rows would. `length` is the lane's.
   */
  moveTo(scrolled: number, length: number): void {
    const { spacer, block, rows } = this.#shell;
    const [{ top, bottom }, origin] = [this.edges, this.#origin.top];
    const start = scrolled - this.#geometry.viewport.paddingTop;
    setTop(spacer, this.#isBottomAligned ? length - start - bottom : start + top);
    setTop(block, origin - top);
    setTop(rows, top - origin);
    setLength(block, 'margin-bottom', bottom - this.#boxBottom);
  }

  /** Sets the sticky insets. A real end of the list does not stop the block. */
  setStops(isByReader: boolean): void {
    const { list, viewport } = this.#geometry;
    const { height, stickAt, bleed, snaps, isShrunk } = viewport;
    const [{ from, to }, covered, origin] = [this.#rows.span, this.#covered, this.#origin.top];
    // The browser scrolls twice to a field in a far row, and a block that had stopped would lead it on.
    const isInner = ({ entry }: Row): boolean => SIDES.every((side) => entry !== list.end(side));
    // WebKit measures the view of a sticky box by its scaled size, and would stop the block too early.
    const stops = !snaps && !isShrunk && to > 0 && (isByReader || !this.#rows.far.some(isInner));
    const isOpenBelow = this.#isStale || to < list.length || covered.bottom < this.edges.bottom;
    const isOpenAbove = this.#isStale || from > 0 || covered.top > this.edges.top;
    const [below, above] = [covered.bottom - height - bleed, -covered.top - bleed];
    const changes = [
      this.#setStop('top', stops && isOpenBelow, origin + stickAt.top, below),
      this.#setStop(
        'bottom',
        stops && isOpenAbove,
        height - this.#boxBottom + stickAt.bottom,
        above,
      ),
    ];
    if (changes.includes(true)) this.#restick();
  }

  /**
   * Call when a script may resize the block and then measure, or scroll into it. Stops that are out of
   * date would shift the rows. The next pass puts them back.
   */
  removeStops(): void {
    for (const side of SIDES) setLength(this.#shell.block, side, OUT_OF_REACH);
  }

  get #boxBottom(): number {
    return this.#isBottomAligned ? this.edges.bottom : this.#origin.top;
  }

  /** `inset` is where the box is now, and it may move by `reserve` more. Returns whether it wrote. */
  #setStop(side: Side, isWanted: boolean, inset: number, reserve: number): boolean {
    const last = lengthOf(this.#shell.block, side) ?? NaN;
    const wanted = isWanted ? Math.floor(inset - Math.max(0.5, reserve - 1)) : OUT_OF_REACH;
    const slack = this.#isBottomAligned ? Math.max(STOP_SLACK, reserve / 2) : 1;
    const isGood = last >= wanted && last < Math.min(wanted + slack, inset);
    return !isGood && setLength(this.#shell.block, side, wanted);
  }

  /** A new stop may move the block, and Firefox takes its sticky rows along until the next layout. This asks for one. */
  #restick(): void {
    const { spacer } = this.#shell;
    const hasSticky = this.#rows.all.some(({ entry }) => entry.kind === 'sticky');
    if (hasSticky) setLength(spacer, 'width', lengthOf(spacer, 'width') ? 0 : 1);
  }

  /** How far the first row in view has moved down the block since the last pass. */
  #readDrift(): number {
    const { row, top = 0 } = this.#first ?? {};
    const drift = row?.slot.offsetParent ? row.slot.offsetTop - top : 0;
    return Math.abs(drift) < ROUNDING ? 0 : drift;
  }

  #isAboveView({ target, addedNodes, removedNodes }: MutationRecord): boolean {
    const { window } = this.#rows;
    const above = window.slice(0, Math.max(0, window.indexOf(this.#first?.row as Row)));
    if (target !== this.#shell.host) return above.some(({ node }) => node?.contains(target));
    if (addedNodes.length && window[0] === this.#first?.row) return true;
    // A row that has no child yet may just have got it.
    return above.some(({ node }) => !node || (removedNodes.length && node.parentNode !== target));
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
export function setTop(box: HTMLElement, top: number): void {
  setLength(box, 'margin-top', top);
}
