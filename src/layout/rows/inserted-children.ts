import { focusedIn } from '../../dom/input.js';
import { setLength } from '../../dom/lengths.js';
import { changesChildren } from '../../dom/mutations.js';
import { isElement } from '../../dom/nodes.js';
import type { Items } from '../../items/items.js';
import { isItemChild, itemBeside, keyAttribute } from '../../items/source.js';
import { SIDES, type Side } from '../../model/direction.js';
import type { Geometry } from '../../model/geometry.js';
import type { Scroller } from '../scroll/scroller.js';
import type { Shell } from '../shell.js';
import type { Block } from './block.js';
import type { Frame } from './frame.js';
import { InsertedPlaces } from './inserted-places.js';
import type { RowSlots } from './row-slots.js';
import type { Rows } from './rows.js';
import { unskipAhead } from './unskip.js';

/** This many inserted children, the nearest to the view, are sure of a box. */
const SURE_OF_BOX = 200;
/** This many keep it into the frame, which lays out all that have one before the pass can choose. */
const LAID_OUT = 24;
/** Children that replace the rows start this many views below the top of the view. */
const CLEAR_VIEWS = 3;

/** Where the view will be: at the item with `key` if that comes, and else at an end. */
export interface ExpectedView {
  readonly side: Side;
  readonly key?: string | undefined;
}

/** A child that the view shows, and its top there. */
export interface ShownChild {
  readonly child: Element;
  readonly top: number;
}

export interface InsertedOwner {
  lastFrame(): Frame;
  expectedView(): ExpectedView | undefined;
  /** Children are about to get a box. */
  boxing(): void;
  /** One of them has taken the focus. */
  focused(): void;
}

interface Boxed {
  readonly child: Element;
  readonly slot: HTMLSlotElement;
  readonly place: number;
}

/**
 * Gives a box to each child that has been inserted since the last pass, so that the app can measure
 * or focus it at once. Nothing here is painted, and nothing is measured: the pass does that.
 *
 * From the view downward such a child joins the flow, as in a div. Above the view it lies outside the
 * flow, and so moves nothing that is seen.
 */
export class InsertedChildren {
  readonly #shell: Shell;
  readonly #items: Items;
  readonly #geometry: Geometry;
  readonly #rows: Rows;
  readonly #slots: RowSlots;
  readonly #block: Block;
  readonly #owner: InsertedOwner;
  readonly #places: InsertedPlaces;
  readonly #boxed = new Map<Element, Boxed>();
  /** The place of the child that has the expected view's key. */
  #keyedPlace: number | undefined;
  /** Children further than this from the view get no box. */
  #reach = Infinity;
  /** The child whose own method a script has called last. */
  #named: Element | undefined;
  #keepsBoxes = false;
  #areReplacing = false;

  constructor(
    shell: Shell,
    items: Items,
    geometry: Geometry,
    rows: Rows,
    slots: RowSlots,
    block: Block,
    owner: InsertedOwner,
  ) {
    this.#shell = shell;
    this.#items = items;
    this.#geometry = geometry;
    this.#rows = rows;
    this.#slots = slots;
    this.#block = block;
    this.#owner = owner;
    this.#places = new InsertedPlaces(shell.host, items);
  }

  /** Those that have a box. */
  get children(): Element[] {
    return [...this.#boxed.keys()];
  }

  get areBoxed(): boolean {
    return this.#boxed.size > 0;
  }

  /** Whether every rendered row has been removed, as for another conversation. */
  get areReplacing(): boolean {
    return this.#areReplacing;
  }

  connect(): void {
    const children: Element[] = [];
    for (let child = this.#shell.host.firstElementChild; child; child = child.nextElementSibling) {
      if (!this.#slots.shows(child)) children.push(child);
    }
    this.#admit(children);
  }

  mutated(records: readonly MutationRecord[]): void {
    if (this.#items.areWrapped) return;
    const added = new Set<Element>();
    let hasRemovals = false;
    for (const record of records) {
      if (!changesChildren(record, this.#shell.host)) continue;
      hasRemovals ||= record.removedNodes.length > 0;
      record.removedNodes.forEach((node) => isElement(node) && this.#release(node));
      record.addedNodes.forEach((node) => isElement(node) && added.add(node));
    }
    if (hasRemovals && this.#items.areChildren && !this.#areReplacing) this.#noticeReplacement();
    this.#admit([...added]);
  }

  /** A script may have scrolled to one of them, so the pass needs to find them all as they are. */
  keepBoxes(): void {
    this.#keepsBoxes = this.areBoxed;
  }

  /** Gives any child a box until the next pass. Returns whether it is an item, and shows. */
  ensureBox(child: Element): boolean {
    if (!this.#items.areChildren || !isItemChild(this.#shell.host, child)) return false;
    this.#block.removeStops();
    if (!this.#slots.shows(child)) {
      this.#box(child, this.#places.of(child));
      this.#rows.invalidate();
    }
    this.#named = child;
    this.keepBoxes();
    return child.getClientRects().length > 0;
  }

  /**
   * Where a scroll has stopped, if that is among these children: at the first in view, or at the one
   * that was named or focused, since those above the view overlap. It is the `end` if the last of all shows whole.
   * `isScripted` says that a script named the offset.
   */
  findInView(scroller: Scroller, isScripted: boolean): ShownChild | 'end' | undefined {
    // An offset that a script names after a change of conversation is one that it had saved.
    if (!this.areBoxed || (isScripted && this.#areReplacing)) return undefined;
    const height = this.#geometry.viewport.height || scroller.box.clientHeight;
    const shown = [...this.#boxed.values()]
      // An offset that a script names is one in the list as it was, which lifted children are not in.
      .filter(({ child, slot }) => !isScripted || !isLifted(slot) || child === this.#named)
      .filter(({ slot }) => slot.getClientRects().length)
      .sort((a, b) => a.place - b.place)
      .map(({ child, slot, place }) => ({ child, place, ...scroller.edgesOf(slot) }));
    const inView = shown.filter(({ top, bottom }) => top < height && bottom > 1);
    const last = inView.at(-1);
    if (!last) return undefined;
    const isLast = last === shown.at(-1) && (this.#areReplacing || this.#places.isLast(last.place));
    const isAtEnd = isLast && last.bottom < height + 1;
    if (isAtEnd || (!isScripted && this.#showsFooter(scroller, height))) return 'end';
    return inView.find(({ child }) => this.#isChosen(child)) ?? inView[0];
  }

  /** Call as a frame begins. */
  beginFrame(): void {
    const { areChildren, rendersAtOnce } = this.#items;
    if (!this.areBoxed || !rendersAtOnce) return;
    const { from, to } = this.#rows.span;
    // The pass shows the rows of `renderRows` in their place, and laying them out first would be wasted.
    if (!areChildren) this.#keepOnly(0, () => false);
    else if (this.#keepsBoxes) this.#unboxOverlapped();
    else this.#keepOnly(LAID_OUT, (place) => !to || (place > from - 1 && place < to));
  }

  /** The pass has taken over, and has kept or dropped their slots. */
  settle(): void {
    for (const { child, slot } of this.#boxed.values()) {
      if (this.#hasFocus(child)) this.#owner.focused();
      displace(slot);
    }
    this.#boxed.clear();
    this.#places.clear();
    this.#keyedPlace = this.#named = undefined;
    this.#reach = Infinity;
    this.#keepsBoxes = this.#areReplacing = false;
    setLength(this.#shell.rows, 'padding-top', undefined);
  }

  /** No pass will lay them out. */
  dismiss(): void {
    for (const child of this.children) this.#unbox(child);
    this.settle();
  }

  get #firstVisible(): number {
    return this.#owner.lastFrame().visible[0]?.index ?? 0;
  }

  /** The place at which the view will be. */
  get #viewPlace(): number {
    const side = this.#owner.expectedView()?.side;
    if (!side) return this.#firstVisible;
    return this.#keyedPlace ?? (side === 'top' ? -1 : this.#items.list.length);
  }

  /** The slot of a child that has left would go on holding a gap. */
  #release(child: Element): void {
    if (child.parentNode === this.#shell.host) return;
    this.#slots.hide(child);
    this.#boxed.delete(child);
  }

  /**
   * With no row left to keep still, all inserted children join the flow. It starts well below the view,
   * so that a scroll to any of them is seen to move, and the first step of a smooth scroll reaches none.
   */
  #noticeReplacement(): void {
    const { host, rows } = this.#shell;
    const shown = this.#rows.window.filter(({ entry }) => entry.height);
    if (!shown.length || shown.some(({ node }) => node?.parentNode === host)) return;
    this.#areReplacing = true;
    const start = CLEAR_VIEWS * this.#geometry.viewport.height;
    setLength(rows, 'padding-top', start - this.#block.edges.top);
    for (const { slot } of this.#boxed.values()) displace(slot, 'replacing');
  }

  #admit(inserted: readonly Element[]): void {
    const { areChildren, areWrapped } = this.#items;
    const children = inserted.filter(
      (child) => !areWrapped && isItemChild(this.#shell.host, child),
    );
    if (!children.length) return;
    const key = this.#owner.expectedView()?.key;
    if (areChildren) this.#places.add(children);
    const placed = children.map((child) => {
      const place = areChildren ? this.#places.of(child) : this.#rows.span.from;
      if (key !== undefined && keyAttribute(child) === key) {
        [this.#keyedPlace, this.#reach] = [place, Infinity];
      }
      return { child, place };
    });

    const view = this.#viewPlace;
    const near = placed
      .filter(({ place }) => Math.abs(place - view) <= this.#reach)
      .sort((a, b) => Math.abs(a.place - view) - Math.abs(b.place - view))
      .slice(0, SURE_OF_BOX)
      .sort((a, b) => a.place - b.place);
    this.#owner.boxing();
    if (areChildren) this.#block.removeStops();
    for (const { child, place } of near) this.#box(child, place);
    // Twice the number, so that a long run of single insertions sorts seldom.
    if (this.#boxed.size > 2 * SURE_OF_BOX) this.#reach = this.#keepOnly(SURE_OF_BOX, () => true);
  }

  #box(child: Element, place: number): void {
    const { list, areChildren } = this.#items;
    const isRow = this.#isRow(child);
    if (!areChildren && (isRow || this.#takeRoomHeld(child))) return;
    const next = this.#rows.all.find(({ entry }) => list.indexOf(entry) > place);
    const slot = this.#slots.insert(child, next?.slot);
    this.#boxed.set(child, { child, slot, place });
    if (!areChildren) unskipAhead(child, slot);

    const { from, to } = this.#rows.span;
    const joinsAnywhere = isRow || this.#owner.expectedView()?.side === 'top';
    const isAbove = !areChildren || place <= (joinsAnywhere ? from - 1 : this.#firstVisible);
    const { top, bottom } = this.#block.edges;
    if (!list.length || this.#areReplacing) displace(slot, 'replacing');
    else if (!isAbove && place < to) displace(slot);
    else if (isAbove) displace(slot, 'lifted', this.#estimatedTop(place) - top);
    else displace(slot, 'lowered', this.#estimatedTop(place) - bottom);
  }

  /** In the last frame's view. */
  #estimatedTop(place: number): number {
    const geometry = this.#geometry;
    const index = Math.ceil(place);
    const offset = index < geometry.list.length ? geometry.topAt(index) : geometry.rowsBottom;
    return geometry.rangeBetween(this.#owner.lastFrame().offset, offset);
  }

  /** An answer to `render-range` takes the place of the room that is being held for it, if any is. */
  #takeRoomHeld(child: Element): boolean {
    const key = keyAttribute(child);
    const held = this.#rows.window.find(({ entry, node }) => !node && entry.key === key)?.slot;
    if (!held?.isConnected) return false;
    const slot = this.#slots.for(child);
    held.replaceWith(slot);
    unskipAhead(child, slot);
    return true;
  }

  /** Takes the box from all but the nearest `count`, and returns the distance of the last of those. */
  #keepOnly(count: number, isNear: (place: number) => boolean): number {
    const view = this.#viewPlace;
    const distance = ({ place }: Boxed): number => Math.abs(place - view);
    const nearestFirst = [...this.#boxed.values()].sort((a, b) => distance(a) - distance(b));
    nearestFirst.forEach(({ child, place }, rank) => {
      if ((rank >= count || !isNear(place)) && !this.#isNeeded(child)) this.#unbox(child);
    });
    const last = nearestFirst[count - 1];
    return last ? distance(last) : Infinity;
  }

  /** Lifted children between the same two items lie in one place, and one of them is enough. */
  #unboxOverlapped(): void {
    const lifted = [...this.#boxed.values()].filter(({ slot }) => isLifted(slot));
    const kept = new Map(lifted.map(({ child, place }) => [Math.ceil(place), child]));
    for (const { child, place } of lifted) {
      if (kept.get(Math.ceil(place)) !== child && !this.#isNeeded(child)) this.#unbox(child);
    }
  }

  /** The footer has yet to make way for new rows, so a scroll to it stops at the first of them. */
  #showsFooter(scroller: Scroller, height: number): boolean {
    const { afterRows } = this.#shell;
    const { top, bottom } = scroller.edgesOf(afterRows);
    return top < height + 1 && bottom > -1 && !!afterRows.querySelector('[name=footer]');
  }

  #isNeeded(child: Element): boolean {
    const isEnd = SIDES.some((side) => !itemBeside(this.#shell.host, child, side));
    return this.#isChosen(child) || (isEnd && this.#items.areChildren);
  }

  #isChosen(child: Element): boolean {
    return child === this.#named || this.#hasFocus(child);
  }

  #hasFocus(child: Element): boolean {
    return child.contains(focusedIn(this.#shell.host));
  }

  #isRow(child: Element): boolean {
    return this.#rows.all.some(({ node }) => node === child);
  }

  #unbox(child: Element): void {
    if (this.#isRow(child)) return;
    this.#boxed.get(child)?.slot.remove();
    this.#boxed.delete(child);
  }
}

function isLifted(slot: HTMLSlotElement): boolean {
  return slot.dataset.displaced === 'lifted';
}

/**
 * Marks a slot that is not where the pass will put it. A `lifted` one is out of the flow, at `top` in
 * the block of rows. A `lowered` one flows after the rendered rows, and is drawn `top` further down.
 */
function displace(slot: HTMLElement, how?: 'lifted' | 'lowered' | 'replacing', top?: number): void {
  if (how) slot.dataset.displaced = how;
  else delete slot.dataset.displaced;
  setLength(slot, 'top', top);
}
