import {
  chooseAnchor,
  hasNewPredecessor,
  isOutweighed,
  isShort,
  isVisible,
  overlap,
  type Band,
  type PlacedRow,
} from '../model/anchor.js';
import type { Entry } from '../model/entry.js';
import type { Target, Geometry } from '../model/geometry.js';
import type { ItemList } from '../model/item-list.js';
import type { Change } from '../model/list-update.js';
import type { AnchorNode } from './anchor-node.js';
import type { Frame } from './frame.js';

/** What is remembered of a frame. */
interface Shown extends Pick<Frame, 'rows' | 'far'> {
  readonly anchorNode?: AnchorNode | undefined;
}

/** The position, resolved for one pass. */
export interface Anchoring {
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
  #offset = 0;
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
  #hasReflowed = false;

  constructor(list: ItemList, geometry: Geometry) {
    this.#list = list;
    this.#geometry = geometry;
  }

  /** The view's content offset, as of the last pass and any movement since. */
  get offset(): number {
    return this.#offset;
  }

  /** The anchor until the reader scrolls. */
  get pinned(): Entry | undefined {
    return this.#pinned;
  }

  /** The anchor node, for as long as the reader has not moved from it. */
  get anchorNode(): AnchorNode | undefined {
    return this.#moved || this.#target ? undefined : this.#painted.anchorNode;
  }

  goTo(target: Target): void {
    this.#target = target;
    this.#isLaidOut = this.#hasArrived = false;
  }

  pin(entry: Entry | undefined): void {
    this.#pinned = entry;
  }

  /** Drops a target that has been laid out already, and holds the rows that it put on screen. */
  holdPainted(): void {
    if (this.#isLaidOut) this.#target = undefined;
  }

  /** Moves the view. Returns whether it is still within reach of rows that were painted. */
  moveBy(delta: number): boolean {
    this.commit();
    this.#target = this.#pinned = undefined;
    this.#moved += delta;
    this.#offset += delta;
    const { rows, far } = this.#painted;
    const band = this.#band;
    if (!rows.length || rows.some((row) => isVisible(row, band))) return true;
    // The browser has scrolled to a kept row: to its caret, say, or to a match.
    const sought = far.filter((row) => isVisible(row, band));
    if (sought.length) this.#painted = { rows: sought, far: [] };
    const reach = NEAR_VIEWS * this.#geometry.viewport.height;
    return this.#painted.rows.some((row) => overlap(row, band) > -reach);
  }

  /** Moves the view to whichever row is estimated to be at `offset`. */
  leapTo(offset: number): void {
    const index = this.#geometry.lineAt((this.#offset = offset));
    this.#standOn(index, this.#geometry.topAt(index) - offset);
  }

  /** Every row changes height now, so none of them is evidence against the anchor. */
  reflow(): void {
    this.#hasReflowed = true;
    this.#pinAnchor();
  }

  itemsChanged({ removed }: Change): void {
    if (this.#hasArrived) this.#target = undefined;
    if (this.#pinned && removed.has(this.#pinned)) this.#pinned = undefined;
    if (this.#geometry.lines.columns > 1) this.#pinAnchor();
    const { rows } = this.#painted;
    if (!this.#list.length || rows.some(({ entry }) => this.#list.has(entry))) return;
    const lost = rows.find((row) => isVisible(row, this.#band)) ?? rows[0];
    if (lost) this.#standOn(removed.get(lost.entry) ?? 0, Math.max(0, lost.top - this.#moved));
  }

  reset(): void {
    this.#painted = BLANK;
    this.#drawn = this.#target = this.#pinned = undefined;
    this.#moved = this.#offset = 0;
  }

  resolve(): Anchoring {
    if (this.#target) return { target: this.#target };
    const { rows } = this.#painted;
    const anchor =
      rows.find(({ entry }) => entry === this.#pinned) ??
      chooseAnchor(rows, this.#band, this.#list);
    if (!anchor) return { target: () => this.#offset };
    const { entry, top } = anchor;
    return {
      anchor: entry,
      target: () => this.#geometry.topOf(entry) + this.#growthAbove(anchor) - (top - this.#moved),
    };
  }

  /** `isComplete` is false while rows in view are not yet rendered at their real size. */
  record(offset: number, frame: Shown, isComplete: boolean): void {
    this.#offset = offset;
    this.#drawn = frame;
    if (!this.#target) return;
    this.#isLaidOut = true;
    this.#hasArrived = isComplete;
    this.#adoptDrawn();
  }

  /** Makes the last pass's frame the one to hold. */
  commit(): void {
    if (this.#hasArrived) this.#target = undefined;
    this.#adoptDrawn();
  }

  /** The uncovered part of the view, in the coordinates of the painted frame. */
  get #band(): Band {
    const { top, bottom } = this.#geometry.viewport.band;
    return { top: top + this.#moved, bottom: bottom + this.#moved };
  }

  /** Rewrapping changes which row is the first visible one. Errors would add up if the anchor did. */
  #pinAnchor(): void {
    this.#pinned ??= chooseAnchor(this.#painted.rows, this.#band, this.#list)?.entry;
  }

  #adoptDrawn(): void {
    if (!this.#drawn) return;
    this.#painted = this.#drawn;
    this.#drawn = undefined;
    this.#moved = 0;
    this.#hasReflowed = false;
  }

  #standOn(index: number, top: number): void {
    const entry = this.#list.at(index);
    const height = this.#geometry.heightOf(entry);
    this.#painted = { rows: [{ entry, index, top, height, pending: true }], far: [] };
    this.#drawn = undefined;
    this.#moved = 0;
  }

  /** How much of the anchor's change in height happened above what the reader is looking at. */
  #growthAbove(anchor: PlacedRow): number {
    const growthOf = ({ entry, height }: PlacedRow): number =>
      this.#geometry.heightOf(entry) - height;
    const growth = growthOf(anchor);
    if (!growth || anchor.pending || this.#geometry.lines.columns > 1) return 0;

    const { rows, anchorNode } = this.#painted;
    const list = this.#list;
    const atSeam = !this.#hasReflowed && hasNewPredecessor(anchor, rows, list);
    const yields = atSeam || (anchor.top < this.#band.top && anchor.entry !== this.#pinned);
    const isUnchanged = (row: PlacedRow): boolean =>
      list.has(row.entry) &&
      list.indexOf(row.entry) - row.index === list.indexOf(anchor.entry) - anchor.index &&
      !growthOf(row);
    if (yields && isOutweighed(anchor, rows, this.#band, isUnchanged)) return growth;

    const shift = anchorNode?.row.entry === anchor.entry ? anchorNode.shift : undefined;
    if (shift !== undefined) return shift;
    if (atSeam) return Math.min(0, growth);
    return yields && isShort(anchor, this.#band) ? growth : 0;
  }
}
