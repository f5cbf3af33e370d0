import { focusedIn } from '../../dom/input.js';
import { setLength } from '../../dom/lengths.js';
import { changesChildren } from '../../dom/mutations.js';
import { isElement } from '../../dom/nodes.js';
import type { Items } from '../../items/items.js';
import { isItemChild, itemBeside, keyAttribute } from '../../items/source.js';
import { SIDES, type Side } from '../../model/direction.js';
import type { Geometry } from '../../model/geometry.js';
import { InsertedLimit, notWorthLayout, overlapped } from '../../model/inserted-limit.js';
import type { Shell } from '../shell.js';
import type { Block } from './block.js';
import type { Frame } from './frame.js';
import { InsertedPlaces } from './inserted-places.js';
import type { RowSlots } from './row-slots.js';
import type { Rows } from './rows.js';
import { unskipAhead } from './unskip.js';

/** Children that replace the rows start this many views below the top of the view. */
const CLEAR_VIEWS = 3;

/** Where the view will be: at the item with `key` if that comes, and else at an end. */
export interface ExpectedView {
  readonly side: Side;
  readonly key?: string | undefined;
}

export interface InsertedOwner {
  lastFrame(): Frame;
  expectedView(): ExpectedView | undefined;
  /** Children are about to get a box. */
  boxing(): void;
  /** One of them has taken the focus. */
  focused(): void;
}

export interface Boxed {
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
  readonly #limit = new InsertedLimit();
  readonly #boxed = new Map<Element, Boxed>();
  /** The place of the child that has the expected view's key. */
  #keyedPlace: number | undefined;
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

  get boxed(): Boxed[] {
    return [...this.#boxed.values()];
  }

  /** The child whose own method a script has called last. */
  get named(): Element | undefined {
    return this.#named;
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

  /** Whether a script has named it, or it has the focus. */
  isChosen(child: Element): boolean {
    return child === this.#named || this.#hasFocus(child);
  }

  /** Call as a frame begins. */
  beginFrame(): void {
    const { areChildren, rendersAtOnce } = this.#items;
    if (!this.areBoxed || !rendersAtOnce) return;
    const { boxed } = this;
    // The pass shows the rows of `renderRows` in their place, and laying them out first would be wasted.
    if (!areChildren) this.#unboxUnneeded(boxed);
    else if (this.#keepsBoxes) this.#unboxUnneeded(overlapped(boxed.filter(isLifted)));
    else this.#unboxUnneeded(notWorthLayout(boxed, this.#viewPlace, this.#rows.span));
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
    this.#limit.reset();
    this.#keepsBoxes = this.#areReplacing = false;
    setLength(this.#shell.rows, 'padding-top', undefined);
  }

  /** No pass will lay them out. */
  dismiss(): void {
    for (const { child } of this.boxed) this.#unbox(child);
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
        this.#keyedPlace = place;
        this.#limit.reset();
      }
      return { child, place };
    });

    const view = this.#viewPlace;
    this.#owner.boxing();
    if (areChildren) this.#block.removeStops();
    for (const { child, place } of this.#limit.admit(placed, view)) this.#box(child, place);
    this.#unboxUnneeded(this.#limit.surplus(this.#boxed, view));
  }

  /** `place` is a fractional index in the list as it was. */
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

  /** A child that is chosen, or is at an end of the list, keeps its box. */
  #unboxUnneeded(boxed: readonly Boxed[]): void {
    for (const { child } of boxed) {
      const isEnd = SIDES.some((side) => !itemBeside(this.#shell.host, child, side));
      if (!this.isChosen(child) && !(isEnd && this.#items.areChildren)) this.#unbox(child);
    }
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

export function isLifted({ slot }: Boxed): boolean {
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
