import {
  chooseAnchor,
  endsHigh,
  hasNewPredecessor,
  isVisible,
  overlap,
  type Band,
  type PlacedRow,
} from '../../model/anchor.js';
import type { Side } from '../../model/direction.js';
import type { Entry } from '../../model/entry.js';
import type { Geometry, Target } from '../../model/geometry.js';
import type { ItemList } from '../../model/item-list.js';
import type { Change } from '../../model/list-update.js';
import type { AnchorPoint } from './anchor-point.js';
import { NO_FRAME, type Frame } from '../rows/frame.js';
import type { Rows } from '../rows/rows.js';

/** The points within rows that a frame offers to hold. */
export interface Points {
  /** What the reader is editing or has just clicked. */
  readonly attended?: AnchorPoint | undefined;
  /** The first content in view. */
  readonly first?: AnchorPoint | undefined;
}

/** What is remembered of a frame. */
type Shown = Pick<Frame, 'rows' | 'far'> & Points;

/** Where one pass is to take the view. */
export interface Course {
  readonly target: Target;
  /** The row that it is measured from. The rows between it and the view must be measured too. */
  readonly anchor?: Entry;
}

const BLANK: Shown = { rows: [], far: [] };
/** A scroll that ends within this many views of the painted rows is followed row by row. */
const NEAR_VIEWS = 2;

/**
 * The reader's place: the rows that were last painted, and how far the reader has moved since.
 * Every pass before a paint starts from the same painted frame, so a row that takes a few passes to
 * find its size leaves no trace.
 */
export class Position {
  readonly #list: ItemList;
  readonly #geometry: Geometry;
  readonly #rows: Rows;
  #frame = NO_FRAME;
  #offset = 0;
  /** The geometry's travel as it was for that offset. */
  #travel = Infinity;
  #pinned: Entry | undefined;
  #painted = BLANK;
  #moved = 0;
  /** The last pass's frame, until it is known to have been painted. */
  #drawn: Shown | undefined;
  /** Overrides the painted frame until it has been painted itself. */
  #target: Target | undefined;
  #isLaidOut = false;
  /** The target is laid out, with every row at its real size. */
  #hasArrived = false;

  constructor(list: ItemList, geometry: Geometry, rows: Rows) {
    this.#list = list;
    this.#geometry = geometry;
    this.#rows = rows;
  }

  /** The view's content offset, as of the last pass and any movement since. */
  get offset(): number {
    return this.#offset;
  }

  /** Where the view will be after the next pass, as far as is known without measuring. */
  get nextOffset(): number {
    return this.#geometry.limit(this.resolve().target());
  }

  /** What the last pass laid out. */
  get frame(): Frame {
    return this.#frame;
  }

  /** The anchor until the reader scrolls. */
  get pinned(): Entry | undefined {
    return this.#pinned;
  }

  /** The first content in view, for as long as the reader has not moved from it. */
  get unmovedPoint(): AnchorPoint | undefined {
    return this.#moved || this.#target ? undefined : this.#painted.first;
  }

  /** The point that is held, if it is not simply the top of its row. */
  get heldPoint(): AnchorPoint | undefined {
    const { attended, first, rows } = this.#painted;
    if (!first || attended) return first && attended;
    const row = rows.find(({ entry }) => entry === first.entry);
    return row && row.top < this.#band.top ? first : undefined;
  }

  /** Whether any row that was last painted is still in view after a scroll by `delta`. */
  seesPaintedAfter(delta: number): boolean {
    this.commit();
    const band = { top: this.#band.top + delta, bottom: this.#band.bottom + delta };
    return this.#painted.rows.some((row) => isVisible(row, band));
  }

  /** Takes the view to `target`. `anchor` is then the row to hold until the reader scrolls. */
  goTo(target: Target, anchor?: Entry): void {
    this.#target = target;
    this.#pinned = anchor;
    this.#isLaidOut = this.#hasArrived = false;
  }

  /** Adds blank room below, for as long as the view cannot reach `target` without it. */
  reserve(target: Target | undefined): void {
    this.#geometry.reserve = target;
  }

  /** Takes a content offset as the place, whatever rows come to be there. */
  settleAt(target: Target): void {
    this.#offset = target();
    this.#travel = Infinity;
    this.goTo(target, this.#pinned);
  }

  /** Stays with an end as it moves, and as far past it as the view is now. */
  followingTarget(side: Side): Target {
    const [offset, beyond] = [this.#offset, Math.max(0, this.#offset - this.#travel)];
    if (side === 'top') return () => Math.min(offset, 0);
    // A feed whose top is in view grows downward until its bottom leaves the view.
    return () =>
      offset < 0 ? Math.max(offset, this.#geometry.travel) : this.#geometry.travel + beyond;
  }

  /** Makes a row the anchor until the reader scrolls, unless another that `suits` is already. */
  preferAnchor(entry: Entry | undefined, suits?: (pinned: Entry) => boolean): void {
    if (!this.#pinned || suits?.(this.#pinned) === false) this.#pinned = entry;
  }

  attend(attended: AnchorPoint | undefined): void {
    if (attended) {
      this.commit();
      this.#pinned = undefined;
    }
    this.#painted = { ...this.#painted, attended };
  }

  /** Drops a target that has been laid out already, and holds the rows that it put on screen. */
  stay(): void {
    if (this.#isLaidOut) this.#target = undefined;
  }

  /**
   * Moves the view. Returns whether it is still within reach of rows that were painted. `mayBeAtFarRow`
   * says that the browser may have gone to a kept row: to its caret, say, or to a match.
   */
  moveBy(delta: number, mayBeAtFarRow = false): boolean {
    this.commit();
    this.#target = this.#pinned = undefined;
    this.#moved += delta;
    this.#offset += delta;
    const { rows, far } = this.#painted;
    const band = this.#band;
    if (!this.#list.length || rows.some((row) => isVisible(row, band))) return true;
    const inView = mayBeAtFarRow ? far.filter((row) => isVisible(row, band)) : [];
    if (inView.length) this.#painted = { rows: inView, far: [] };
    const reach = NEAR_VIEWS * this.#geometry.viewport.height;
    return this.#painted.rows.some((row) => overlap(row, band) > -reach);
  }

  /** Moves the view to whichever row is estimated to be at `offset`. */
  leapTo(offset: number): void {
    const index = this.#geometry.lineAt((this.#offset = offset));
    this.#standOn(index, this.#geometry.topAt(index) - offset);
  }

  /** Rewrapping changes which row is the first visible one. Errors would add up if the anchor did. */
  pinAnchor(): void {
    this.#pinned = this.#anchor?.entry;
  }

  itemsChanged({ removed }: Change): void {
    if (this.#hasArrived) this.#target = undefined;
    if (this.#pinned && removed.has(this.#pinned)) this.#pinned = undefined;
    if (this.#geometry.lines.columns > 1) this.pinAnchor();
    const { rows } = this.#painted;
    if (!this.#list.length || rows.some(({ entry }) => this.#list.has(entry))) return;
    const lost = rows.find((row) => isVisible(row, this.#band)) ?? rows[0];
    if (lost) this.#standOn(removed.get(lost.entry) ?? 0, Math.max(0, lost.top - this.#moved));
  }

  reset(): void {
    this.#painted = BLANK;
    this.#drawn = this.#target = this.#pinned = undefined;
    this.#moved = 0;
    if (!this.#geometry.edgeHeldAt(this.#offset, this.#travel))
      this.#offset = Math.min(this.#offset, 0);
  }

  resolve(): Course {
    return this.#target ? { target: this.#target } : this.inPlace();
  }

  /** Holds the anchor where it was painted, less the reader's movement. A reader beyond the feed has its edge held. */
  inPlace(): Course {
    const [painted, moved] = [this.#painted, this.#moved];
    const [offset, travel] = [this.#offset, this.#travel];
    const edge = this.#geometry.edgeHeldAt(offset, travel);
    if (edge === 'bottom') return { target: () => offset + this.#geometry.travel - travel };
    const anchor = this.#anchor;
    if (edge || !anchor) return { target: () => offset };
    const { entry, top } = anchor;
    const shift = this.#shiftWithin(anchor, painted);
    return { anchor: entry, target: () => this.#geometry.topOf(entry) + shift() - (top - moved) };
  }

  record(frame: Frame, points: Points): void {
    this.#frame = frame;
    this.#offset = frame.offset;
    this.#travel = this.#geometry.travel;
    this.#drawn = { rows: frame.rows, far: frame.far, ...points };
    if (!this.#target) return;
    this.#isLaidOut = true;
    this.#hasArrived = frame.isComplete;
    this.#adoptDrawn();
  }

  /** Makes the last pass's frame the one to hold. */
  commit(): void {
    if (this.#hasArrived) this.#target = undefined;
    this.#adoptDrawn();
  }

  get #anchor(): PlacedRow | undefined {
    const { rows, attended } = this.#painted;
    const band = this.#band;
    return (
      rows.find(({ entry }) => entry === this.#pinned) ??
      rows.find(
        (row) => row.entry === attended?.entry && this.#list.has(row.entry) && isVisible(row, band),
      ) ??
      chooseAnchor(rows, band, this.#list)
    );
  }

  /** The uncovered part of the view, in the coordinates of the painted frame. */
  get #band(): Band {
    const { top, bottom } = this.#geometry.viewport.band;
    return { top: top + this.#moved, bottom: bottom + this.#moved };
  }

  #adoptDrawn(): void {
    if (!this.#drawn) return;
    this.#painted = this.#drawn;
    this.#drawn = undefined;
    this.#moved = 0;
  }

  #standOn(index: number, top: number): void {
    const entry = this.#list.at(index);
    const height = this.#geometry.heightOf(entry);
    this.#painted = { rows: [{ entry, index, top, height, pending: true }], far: [] };
    this.#drawn = undefined;
    this.#moved = 0;
  }

  /**
   * How far the held point has moved down within the anchor. A row that is whole at its top is held
   * by that. In one that is cut, the point is its first content in view, or else its bottom if that is
   * in the upper half of the view. A row with a new one above it may be losing its author line, so it
   * counts as cut, and its bottom comes first.
   */
  #shiftWithin(anchor: PlacedRow, { rows, attended, first }: Shown): () => number {
    const { entry, top, height, pending } = anchor;
    const band = this.#band;
    const isAttended = attended?.entry === entry;
    const isCut = top < band.top;
    const isAtSeam = hasNewPredecessor(anchor, rows, this.#list);
    if (pending || !(isAttended || isCut || isAtSeam)) return () => 0;

    const point = isAttended ? attended : first;
    const hasChoice = !isAttended && entry !== this.#pinned && this.#geometry.lines.columns === 1;
    const mayHoldBottom = hasChoice && endsHigh(anchor, band);
    return () => {
      const growth = this.#geometry.heightOf(entry) - height;
      if (isAtSeam && mayHoldBottom) return growth;
      const row = this.#rows.of(entry);
      const shift = row && point?.entry === entry ? point.shiftIn(row) : undefined;
      return shift ?? (mayHoldBottom ? growth : 0);
    };
  }
}
