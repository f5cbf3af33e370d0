import type { Geometry } from '../../model/geometry.js';
import { isLifted, type InsertedChildren } from '../rows/inserted-children.js';
import type { Shell } from '../shell.js';
import type { Scroller } from './scroller.js';

/** A child that the view shows, and its top there. */
export interface ShownChild {
  readonly child: Element;
  readonly top: number;
}

/**
 * Finds where a scroll has stopped among the children inserted since the last pass, of which the
 * position knows nothing. A scroll to an element inside one of them gives no other notice.
 */
export class InsertedInView {
  readonly #shell: Shell;
  readonly #geometry: Geometry;
  readonly #inserted: InsertedChildren;

  constructor(shell: Shell, geometry: Geometry, inserted: InsertedChildren) {
    this.#shell = shell;
    this.#geometry = geometry;
    this.#inserted = inserted;
  }

  /** Whether there are any, so that the offset may be past the range. */
  get hasChildren(): boolean {
    return this.#inserted.areBoxed;
  }

  /**
   * The first in view, or the one that was named or focused, since those above the view overlap. It is
   * the `end` if the last of all shows whole. `isScripted` says that a script named the offset.
   */
  find(scroller: Scroller, isScripted: boolean): ShownChild | 'end' | undefined {
    const inserted = this.#inserted;
    // An offset that a script names is one in the list as it was. That had no lifted children, and
    // none of those that have replaced it.
    if (isScripted && inserted.areReplacing) return undefined;
    const height = this.#geometry.viewport.height || scroller.box.clientHeight;
    const shown = inserted.boxed
      .filter((boxed) => !isScripted || !isLifted(boxed) || boxed.child === inserted.named)
      .filter(({ slot }) => slot.getClientRects().length)
      .sort((a, b) => a.place - b.place)
      .map(({ child, slot, place }) => ({ child, place, ...scroller.edgesOf(slot) }));
    const inView = shown.filter(({ top, bottom }) => top < height && bottom > 1);
    const last = inView.at(-1);
    if (!last) return undefined;
    const isAtEnd = last === shown.at(-1) && this.#isLast(last.place) && last.bottom < height + 1;
    if (isAtEnd || (!isScripted && this.#showsFooter(scroller, height))) return 'end';
    return inView.find(({ child }) => inserted.isChosen(child)) ?? inView[0];
  }

  /** Whether no message of the list comes after this place. */
  #isLast(place: number): boolean {
    const { list } = this.#geometry;
    const last = list.messageFrom('bottom');
    return this.#inserted.areReplacing || !last || place > list.indexOf(last);
  }

  /** The footer has yet to make way for new rows, so a scroll to it stops at the first of them. */
  #showsFooter(scroller: Scroller, height: number): boolean {
    const { afterRows } = this.#shell;
    const { top, bottom } = scroller.edgesOf(afterRows);
    return top < height + 1 && bottom > -1 && !!afterRows.querySelector('[name=footer]');
  }
}
