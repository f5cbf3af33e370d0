// Works out which newcomer a script has scrolled to, from nothing but where the scroll ended.
import { focusedIn } from '../dom/input.js';
import type { Side } from '../model/direction.js';
import type { Boxed } from './newcomers.js';
import type { Parts } from './parts.js';
import { lengthIn } from './scrollers/scroller.js';

/** A newcomer that a script has scrolled to, and its top in the view. */
export interface Sought {
  readonly child: Element;
  readonly top: number;
}

/**
 * The newcomer whose start a scroll by `delta` has lined up with the view's, as `scrollIntoView()` does.
 * There is none if the scroll may as well have been to the end: to the last of them, or to a footer.
 */
export function alignedAfter(parts: Parts, delta: number): Sought | undefined {
  const { shell, geometry, placement, newcomers } = parts;
  const { height, band, pinned } = geometry.viewport;
  const viewTop = shell.rows.getBoundingClientRect().top - placement.rowsTop + delta;
  const edgeOf = (box: Element, side: Side): number => box.getBoundingClientRect()[side] - viewTop;
  const isAligned = (box: Element): boolean => {
    const margin = lengthIn(getComputedStyle(box).scrollMarginTop, 0);
    return Math.abs(edgeOf(box, 'top') - margin - band.top + pinned.top) < 1;
  };
  const boxed = newcomers.inOrder;
  const footers = [...shell.afterRows.querySelectorAll('slot')];
  const isAtEnd =
    boxed.every(({ slot }) => edgeOf(slot, 'bottom') < height + 1) ||
    footers.some((slot) => slot.assignedElements().some(isAligned));
  const found = isAtEnd ? undefined : boxed.findLast(({ child }) => isAligned(child));
  return found && { child: found.child, top: edgeOf(found.slot, 'top') };
}

/** A newcomer outside the flow that is in view after a scroll by `delta`, or at the end that it `reached`. */
export function inViewAfter(parts: Parts, delta: number, reached?: Side): Sought | undefined {
  const { height } = parts.geometry.viewport;
  return pick(parts, reached ?? 'bottom', ({ top, slot }) => {
    if (top === undefined || top + slot.offsetHeight <= delta) return undefined;
    if (top - delta < height) return top - delta;
    return reached === 'bottom' ? height - slot.offsetHeight : undefined;
  });
}

/** The newcomer at the top of a view that has had no pass yet, and is scrolled to `offset`. */
export function atOffset(parts: Parts, offset: number): Sought | undefined {
  return pick(parts, 'bottom', ({ slot }) => {
    const top = parts.geometry.viewport.paddingTop + slot.offsetTop - offset;
    return top < 1 ? top : undefined;
  });
}

/** Of several, the focus says which was meant. Else it is the one nearest to `side`. */
function pick(
  { host, newcomers }: Parts,
  side: Side,
  topOf: (boxed: Boxed) => number | undefined,
): Sought | undefined {
  const found = newcomers.inOrder.flatMap((boxed) => {
    const top = topOf(boxed);
    return top === undefined ? [] : [{ child: boxed.child, top }];
  });
  const focused = found.find(({ child }) => child.contains(focusedIn(host)));
  return focused ?? found.at(side === 'top' ? 0 : -1);
}
