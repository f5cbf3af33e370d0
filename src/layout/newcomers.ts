import { focusedIn } from '../dom/input.js';
import { InsertionWatcher } from '../dom/insertions.js';
import { setLength } from '../dom/lengths.js';
import type { OwnWindow } from '../dom/listeners.js';
import { isElement } from '../dom/nodes.js';
import { isItemChild, itemBeside, keyAttribute } from '../items/source.js';
import { SIDES, type Side } from '../model/direction.js';
import type { Parts } from './parts.js';
import { unskipAhead } from './unskip.js';

/** This many newcomers, the nearest to the view, are sure of a box. */
const SURE_OF_BOX = 200;
/** This many keep it into the frame, which lays out all that have one before the pass can choose. */
const LAID_OUT = 24;
/** Newcomers that replace the rows start this many views below the top of the view. */
const CLEAR_VIEWS = 3;
/** Keeps apart the places of newcomers between the same two items. */
const STEP = 1e-8;

/** Where the view will be: at the item with `key` if that comes, and else at an end. */
export interface Outlook {
  readonly side: Side;
  readonly key?: string | undefined;
}

/** A child that the view shows, and its top there. */
export interface ShownChild {
  readonly child: Element;
  readonly top: number;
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
 * A newcomer's place is a fractional index in the list as it was. From the view downward it joins
 * the flow, as in a div. Above the view it lies outside the flow, and so moves nothing that is seen.
 */
export class Newcomers {
  readonly #parts: Parts;
  readonly #watcher: InsertionWatcher;
  readonly #outlook: () => Outlook | undefined;
  readonly #places = new Map<Element, number>();
  readonly #boxed = new Map<Element, Boxed>();
  /** The place of the newcomer that has the outlook's key. */
  #keyedPlace: number | undefined;
  /** Newcomers further than this from the view get no box. */
  #reach = Infinity;
  /** A script may have scrolled to one of them, so the pass needs to find them all as they are. */
  #keepsBoxes = false;
  #areReplacing = false;

  constructor(
    parts: Parts,
    outlook: () => Outlook | undefined,
    onChange: (records: MutationRecord[]) => void,
  ) {
    this.#parts = parts;
    this.#outlook = outlook;
    this.#watcher = new InsertionWatcher(parts.host, (records) => {
      this.#onChange(records);
      onChange(records);
    });
  }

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

  connect(window: OwnWindow): void {
    const { host, slots } = this.#parts;
    this.#watcher.connect(window);
    const children: Element[] = [];
    for (let child = host.firstElementChild; child; child = child.nextElementSibling) {
      if (!slots.shows(child)) children.push(child);
    }
    this.#admit(children);
  }

  disconnect(): void {
    this.#watcher.disconnect();
    this.dismiss();
  }

  /** Takes in changes that are waiting for their microtask. Call before the list takes them. */
  flush(): void {
    this.#watcher.flush();
  }

  noteScroll(): void {
    this.#keepsBoxes ||= this.areBoxed && !this.#parts.motion.isByReader;
  }

  /** Gives any child a box until the next pass. Returns whether it is an item, and shows. */
  ensureBox(child: Element): boolean {
    const { host, items, list, rows, slots, placement } = this.#parts;
    this.flush();
    if (!items.areChildren || !isItemChild(host, child)) return false;
    placement.removeStops();
    if (!slots.shows(child)) {
      const entry = items.entryAround(child);
      this.#box(child, this.#places.get(child) ?? (entry ? list.indexOf(entry) : 0));
      rows.invalidate();
    }
    this.#keepsBoxes = this.areBoxed;
    return child.getClientRects().length > 0;
  }

  /**
   * Where a scroll has stopped, if that is among these children: at the first in view, or at the one
   * with the focus, since those above the view overlap. It is the `end` if nothing follows them.
   */
  findInView(): ShownChild | 'end' | undefined {
    const { host, scroller, geometry } = this.#parts;
    const height = geometry.viewport.height || host.clientHeight;
    const shown = [...this.#boxed.values()]
      .sort((a, b) => a.place - b.place)
      .filter(({ slot }) => slot.getClientRects().length)
      .map(({ child, slot, place }) => ({ child, place, ...scroller.edgesOf(slot) }));
    const inView = shown.filter(({ top, bottom }) => top < height && bottom > 1);
    const last = inView.at(-1);
    const isLast = last && last === shown.at(-1) && last.place > this.#lastPlace;
    if (isLast && last.bottom < height + 1) return 'end';
    return inView.find(({ child }) => this.#hasFocus(child)) ?? inView[0];
  }

  /** Call as a frame begins. */
  beginFrame(): void {
    const { items, rows } = this.#parts;
    if (!this.areBoxed || !items.areChildren || this.#keepsBoxes) return;
    const { from, to } = rows.span;
    this.#keepOnly(LAID_OUT, (place) => !to || (place > from - 1 && place < to));
  }

  /** The pass takes over. The slots stay, for it to keep or to drop. */
  settle(): void {
    // WebKit scrolls to a focused element a moment later, unless the offset is written first.
    if (this.children.some((child) => this.#hasFocus(child))) this.#parts.motion.sustain();
    for (const { slot } of this.#boxed.values()) displace(slot);
    this.#boxed.clear();
    this.#places.clear();
    this.#keyedPlace = undefined;
    this.#reach = Infinity;
    this.#keepsBoxes = this.#areReplacing = false;
    setLength(this.#parts.shell.rows, 'padding-top', undefined);
  }

  /** No pass will lay them out. */
  dismiss(): void {
    for (const child of this.children) this.#unbox(child);
    this.settle();
  }

  #onChange(records: MutationRecord[]): void {
    const { host, items, slots } = this.#parts;
    if (items.areWrapped) return;
    const added = new Set<Element>();
    for (const { addedNodes, removedNodes } of records) {
      removedNodes.forEach((node) => {
        if (!isElement(node) || node.parentNode === host) return;
        // Its slot would go on holding a gap.
        slots.hide(node);
        this.#boxed.delete(node);
      });
      addedNodes.forEach((node) => isElement(node) && added.add(node));
    }
    for (const child of added) this.#places.delete(child);
    const hasRemovals = records.some(({ removedNodes }) => removedNodes.length);
    if (hasRemovals && items.areChildren && !this.#areReplacing) this.#noticeReplacement();
    this.#admit([...added]);
  }

  /**
   * With no row left to keep still, all newcomers join the flow. It starts well below the view, so that
   * a scroll to any of them is seen to move, and the first step of a smooth scroll reaches none.
   */
  #noticeReplacement(): void {
    const { host, shell, rows, geometry, placement } = this.#parts;
    const shown = rows.window.filter(({ entry }) => entry.height);
    if (!shown.length || shown.some(({ node }) => node?.parentNode === host)) return;
    this.#areReplacing = true;
    const start = CLEAR_VIEWS * geometry.viewport.height;
    setLength(shell.rows, 'padding-top', start - placement.block.top);
    for (const { slot } of this.#boxed.values()) displace(slot);
  }

  #admit(inserted: readonly Element[]): void {
    const { host, items, placement, viewportReader } = this.#parts;
    const children = items.areWrapped ? [] : inserted.filter((child) => isItemChild(host, child));
    if (!children.length) return;
    const key = this.#outlook()?.key;
    const waiting = new Set(children);
    const placed = children.map((child) => {
      const place = items.areChildren
        ? this.#placeAmong(child, waiting)
        : this.#parts.rows.span.from;
      this.#places.set(child, place);
      if (key !== undefined && keyAttribute(child) === key) {
        [this.#keyedPlace, this.#reach] = [place, Infinity];
      }
      return { child, place };
    });

    const view = this.#viewPlace();
    const near = placed
      .filter(({ place }) => Math.abs(place - view) <= this.#reach)
      .sort((a, b) => Math.abs(a.place - view) - Math.abs(b.place - view))
      .slice(0, SURE_OF_BOX)
      .sort((a, b) => a.place - b.place);
    viewportReader.ensureFlow();
    if (items.areChildren) placement.removeStops();
    for (const { child, place } of near) this.#box(child, place);
    // Twice the number, so that a long run of single insertions sorts seldom.
    if (this.#boxed.size > 2 * SURE_OF_BOX) this.#reach = this.#keepOnly(SURE_OF_BOX, () => true);
  }

  #placeAmong(child: Element, waiting: ReadonlySet<Element>): number {
    const { host, items } = this.#parts;
    const next = itemBeside(host, child, 'bottom');
    const nextPlace = next ? this.#places.get(next) : undefined;
    for (let before = itemBeside(host, child, 'top'); ; before = itemBeside(host, before, 'top')) {
      const place = before ? this.#places.get(before) : undefined;
      if (place !== undefined) return place + STEP;
      if (nextPlace !== undefined) return nextPlace - STEP;
      if (!before) return -0.5;
      const entry = waiting.has(before) ? undefined : items.entryAround(before);
      if (entry) return items.list.indexOf(entry) + 0.5;
    }
  }

  #viewPlace(): number {
    const side = this.#outlook()?.side;
    if (!side) return this.#firstVisible;
    return this.#keyedPlace ?? (side === 'top' ? -1 : this.#parts.list.length);
  }

  /** Newcomers past this place have no old message after them. */
  get #lastPlace(): number {
    const { list } = this.#parts;
    const last = this.#areReplacing ? undefined : list.messageFrom('bottom');
    return last ? list.indexOf(last) : -Infinity;
  }

  get #firstVisible(): number {
    return this.#parts.sight.visible[0]?.index ?? 0;
  }

  #box(child: Element, place: number): void {
    const { items, list, rows, slots, placement } = this.#parts;
    const isRow = this.#isRow(child);
    if (!items.areChildren && (isRow || this.#takeRoomHeld(child))) return;
    const { from, to } = rows.span;
    const start = isRow || this.#outlook()?.side === 'top' ? from - 1 : this.#firstVisible;
    const next = rows.all.find(({ entry }) => list.indexOf(entry) > place);
    const slot = slots.insert(child, next?.slot);
    this.#boxed.set(child, { child, slot, place });
    if (!items.areChildren) unskipAhead(child, slot);
    const isAbove = place <= start || !items.areChildren;
    if (!list.length || this.#areReplacing || (!isAbove && place < to)) displace(slot);
    else if (isAbove) displace(slot, 'lifted', this.#estimatedTop(place) - placement.block.top);
    else displace(slot, 'lowered', this.#estimatedTop(place) - placement.block.bottom);
  }

  /** In the last frame's view. */
  #estimatedTop(place: number): number {
    const { list, geometry, position } = this.#parts;
    const index = Math.ceil(place);
    const offset = index < list.length ? geometry.topAt(index) : geometry.rowsBottom;
    return geometry.rangeBetween(position.offset, offset);
  }

  /** An answer to `render-range` takes the place of the room that is being held for it, if any is. */
  #takeRoomHeld(child: Element): boolean {
    const { rows, slots } = this.#parts;
    const key = keyAttribute(child);
    const held = rows.window.find(({ entry, node }) => !node && entry.key === key)?.slot;
    if (!held?.isConnected) return false;
    const slot = slots.for(child);
    held.replaceWith(slot);
    unskipAhead(child, slot);
    return true;
  }

  /** Takes the box from all but the nearest `count`, and returns the distance of the last of those. */
  #keepOnly(count: number, isNear: (place: number) => boolean): number {
    const view = this.#viewPlace();
    const distance = ({ place }: Boxed): number => Math.abs(place - view);
    const nearestFirst = [...this.#boxed].sort(([, a], [, b]) => distance(a) - distance(b));
    nearestFirst.forEach(([child, { place }], rank) => {
      if ((rank >= count || !isNear(place)) && !this.#isNeeded(child)) this.#unbox(child);
    });
    const last = nearestFirst[count - 1];
    return last ? distance(last[1]) : Infinity;
  }

  #isNeeded(child: Element): boolean {
    const { host } = this.#parts;
    return this.#hasFocus(child) || SIDES.some((side) => !itemBeside(host, child, side));
  }

  #hasFocus(child: Element): boolean {
    return child.contains(focusedIn(this.#parts.host));
  }

  #isRow(child: Element): boolean {
    return this.#parts.rows.all.some(({ node }) => node === child);
  }

  #unbox(child: Element): void {
    if (this.#isRow(child)) return;
    this.#boxed.get(child)?.slot.remove();
    this.#boxed.delete(child);
  }
}

/**
 * A `lifted` slot is out of the flow, at `top` in the block of rows. A `lowered` one flows after the
 * rendered rows, and is drawn `top` further down. With neither, the slot is back in its place.
 */
function displace(slot: HTMLSlotElement, how?: 'lifted' | 'lowered', top?: number): void {
  slot.toggleAttribute('data-lifted', how === 'lifted');
  slot.toggleAttribute('data-lowered', how === 'lowered');
  setLength(slot, 'top', top);
}
