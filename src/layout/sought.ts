// Works out which child a script has scrolled to, from nothing but where the scroll ended.
import { focusedIn } from '../dom/input.js';
import { itemBeside } from '../items/source.js';
import type { Band } from '../model/anchor.js';
import { SIDES, type Side } from '../model/direction.js';
import type { Target } from '../model/geometry.js';
import type { Boxed } from './newcomers.js';
import type { Parts } from './parts.js';
import { lengthIn } from './scrollers/scroller.js';

/** A child that a script has scrolled to, and its top in the view. */
export interface Sought {
  readonly child: Element;
  readonly top: number;
}

/** The scroll offset at which a smooth scroll would end, and the place that it would be meant to show. */
export interface Aim {
  readonly offset: number;
  readonly target: Target;
}

/**
 * The newcomer that a scroll by `delta` has lined up with the view, or has shown with the focus in it.
 * There is none if the scroll may as well have been to the end: to the last of them, or to a sentinel.
 * If it `isSure` not to have been, any newcomer in view will do.
 */
export function alignedAfter(parts: Parts, delta: number, isSure: boolean): Sought | undefined {
  const { host, shell, geometry, rows, newcomers } = parts;
  const { height } = geometry.viewport;
  const edgesOf = rulerAfter(parts, delta);
  const shows = (box: Element): boolean =>
    box.getClientRects().length > 0 && touchesView(edgesOf(box), height);
  const footers = [...shell.afterRows.querySelectorAll('slot')];
  const sentinels = [
    ...footers.flatMap((slot) => slot.assignedElements()),
    ...rows.far.map(({ slot }) => slot),
  ];
  const { inOrder } = newcomers;
  const boxed = inOrder.filter(({ slot }) => shows(slot));
  const isAtEnd = inOrder.every(({ slot }) => edgesOf(slot).bottom < height + 1);
  if (!isSure && (isAtEnd || sentinels.some(shows))) return undefined;
  const found =
    boxed.findLast(({ child }) => isAligned(parts, child, edgesOf(child))) ??
    boxed.find(({ child }) => isSure || child.contains(focusedIn(host)));
  return found && { child: found.child, top: edgesOf(found.slot).top };
}

/**
 * Whether a scroll by `delta` was to the last newcomer, or to a sentinel after it. Those hang over
 * what follows the feed in an outer scroller, so the offset alone would say that it went further.
 */
export function wentToLast(parts: Parts, delta: number): boolean {
  const { host, geometry, newcomers, scroller } = parts;
  const { height } = geometry.viewport;
  const last = geometry.room && newcomers.inOrder.at(-1);
  if (!last) return false;
  // A scroll to the end of the page is meant to show a short footer, such as a composer.
  if (rangeBelow(scroller.box) < 2 && !geometry.hasLongFooter) return false;
  const edgesOf = rulerAfter(parts, delta);
  // Chromium aligns an empty box as if it were a pixel tall.
  const isAtEdge = (child: Element | null | undefined): boolean =>
    !!child && SIDES.some((side) => Math.abs(missOf(parts, child, edgesOf(child))[side]) < 2);
  const isLiftedInView = last.top !== undefined && touchesView(edgesOf(last.slot), height);
  return isLiftedInView || [last.child, itemBeside(host, last.child, 'bottom')].some(isAtEdge);
}

/**
 * Where `scrollIntoView()` on a far last child leads, after a first step of `delta`. One that the view
 * has room for leads to the end. A smooth scroll keeps to that offset, whatever it measures on the way.
 */
export function startOfTallLast(parts: Parts, delta: number): Aim | undefined {
  const { list, rows, geometry, scroller } = parts;
  const last = list.messageFrom('bottom');
  const row = rows.far.find(({ entry }) => entry === last);
  if (!row?.node || !((last?.height ?? 0) > geometry.viewport.height)) return undefined;
  const edgesOf = rulerAfter(parts, delta);
  const way = missOf(parts, row.node, edgesOf(row.node)).top;
  const top = edgesOf(row.slot).top - way;
  const target = (): number =>
    list.has(row.entry) ? geometry.topOf(row.entry) - top : geometry.travel;
  return { offset: scroller.offset + way, target };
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

/** Measures boxes from the top of a view that has moved by `delta` since the last pass. */
function rulerAfter({ shell, placement }: Parts, delta: number): (box: Element) => Band {
  const viewTop = shell.rows.getBoundingClientRect().top - placement.rowsTop + delta;
  return (box) => {
    const { top, bottom } = box.getBoundingClientRect();
    return { top: top - viewTop, bottom: bottom - viewTop };
  };
}

/** How much further the browser could scroll, with the newcomers where they are. */
export function rangeBelow({ scrollTop, scrollHeight, clientHeight }: Element): number {
  return scrollHeight - clientHeight - scrollTop;
}

function touchesView({ top, bottom }: Band, height: number): boolean {
  return top < height + 1 && bottom > -1;
}

/** By its start or its centre. By its end is how a scroll to the end leaves a row that others then follow. */
function isAligned(parts: Parts, child: Element, edges: Band): boolean {
  const { top, bottom } = missOf(parts, child, edges);
  return Math.abs(top) < 1 || Math.abs(top + bottom) < 2;
}

/** How far each edge of `child` is below where the browser would align it, which knows of no pinned slot. */
function missOf({ geometry }: Parts, child: Element, { top, bottom }: Band): Band {
  const { band, pinned } = geometry.viewport;
  const { scrollMarginTop, scrollMarginBottom } = getComputedStyle(child);
  return {
    top: top - lengthIn(scrollMarginTop, 0) - band.top + pinned.top,
    bottom: bottom + lengthIn(scrollMarginBottom, 0) - band.bottom - pinned.bottom,
  };
}
