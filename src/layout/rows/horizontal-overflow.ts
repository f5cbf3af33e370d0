import { setLength } from '../../dom/lengths.js';
import { isElement, renderedChildren } from '../../dom/nodes.js';
import { addStyles } from '../../dom/sheets.js';
import type { Entry } from '../../model/entry.js';
import type { Geometry } from '../../model/geometry.js';
import type { Shell } from '../shell.js';
import type { Rows } from './rows.js';

/** Rows that are wider than the box, and the sideways scrolling that they bring. */
export class HorizontalOverflow {
  readonly #shell: Shell;
  readonly #geometry: Geometry;
  readonly #rows: Rows;
  #widest: { readonly entry: Entry | undefined; readonly width: number } | undefined;
  /** The width of each row that is known to be wide, so that its content is gone through once. */
  readonly #widths = new WeakMap<Element, number>();
  #allowScrollbar: (() => void) | undefined;

  constructor(shell: Shell, geometry: Geometry, rows: Rows) {
    this.#shell = shell;
    this.#geometry = geometry;
    this.#rows = rows;
  }

  /** Call before a pass. Rows that stick out only by a transform, as in an entrance, get no scrollbar. */
  read(scrollsItself: boolean): void {
    const { host } = this.#shell;
    const isTransformed = scrollsItself && this.#findWidest();
    if (isTransformed === !!this.#allowScrollbar) return;
    this.#allowScrollbar?.();
    this.#allowScrollbar = isTransformed
      ? addStyles(host, ':host{overflow-x:hidden!important}')
      : undefined;
  }

  /** Call once rows are dropped. The range stays as wide as the widest, so `scrollLeft` does too. */
  hold(): void {
    const { entry, width = 0 } = this.#widest ?? {};
    const isGone = entry && !this.#rows.of(entry);
    setLength(
      this.#shell.range,
      'width',
      isGone ? this.#geometry.viewport.paddingStart + width : undefined,
    );
  }

  /** Returns true if something sticks out, and yet no row is wide. */
  #findWidest(): boolean {
    const entry = this.#widest?.entry;
    if (!entry || this.#rows.of(entry) || !this.#geometry.list.has(entry)) this.#widest = undefined;
    const room = this.#shell.rows.clientWidth;
    if (this.#shell.rows.scrollWidth <= room) return false;

    let isDisplaced = false;
    for (const slot of this.#shell.rows.children as Iterable<HTMLSlotElement>) {
      const width = slot.scrollWidth;
      if (width <= (this.#widest?.width ?? room)) continue;
      if (this.#widths.get(slot) !== width && isPushedOut(slot, room)) isDisplaced = true;
      else {
        this.#widths.set(slot, width);
        this.#widest = { entry: this.#rows.all.find((row) => row.slot === slot)?.entry, width };
      }
    }
    return isDisplaced && !this.#widest;
  }
}

/** Whether something in the row would fit, but is transformed past its side. */
function isPushedOut(slot: HTMLSlotElement, room: number): boolean {
  const { left, right } = slot.getBoundingClientRect();
  const isDisplaced = (element: Element): boolean => {
    const { display, transform, translate, scale, rotate } = getComputedStyle(element);
    // A transform does nothing to an inline box, and a block of code has thousands of them.
    if (display === 'inline' && element.localName === 'span') return false;
    if ([transform, translate, scale, rotate].some((value) => value !== 'none')) {
      const rect = element.getBoundingClientRect();
      if ((rect.left < left || rect.right > right) && element.scrollWidth <= room) return true;
    }
    return renderedChildren(element).filter(isElement).some(isDisplaced);
  };
  return slot.assignedElements().some(isDisplaced);
}
