import { pixelsOf } from '../../dom/lengths.js';
import type { Feed } from '../../feed/feed.js';
import type { Edge, Side } from '../../model/direction.js';
import type { Entry } from '../../model/entry.js';
import type { Target } from '../../model/geometry.js';
import { clamp } from '../../model/numbers.js';
import type { SavedPosition } from '../../model/saved-position.js';
import { toTiming, type Easing, type Timing } from './glide.js';

export interface ScrollMotionOptions {
  /** `smooth` glides there, unless the reader prefers reduced motion. */
  behavior?: ScrollBehavior;
  /** Of a smooth scroll, in milliseconds. The default is 400. */
  duration?: number;
  /** Of a smooth scroll. The default is `ease-in-out`. */
  easing?: Easing;
}

export interface ScrollToItemOptions extends ScrollMotionOptions {
  /** Where in the view the item goes. The default is `start`. */
  block?: ScrollLogicalPosition;
  /** Pixels of room between the item and the edge it goes to. With `center`, below the centre. */
  offset?: number;
  /** Adds blank room below, if the item cannot reach its place without it. */
  reserveSpace?: boolean;
  /** With false, the item holds still even at the newest end, until the reader scrolls or a later jump. */
  follow?: boolean;
  /** Aborting it gives up the jump, and ends the pause that `follow: false` began. */
  signal?: AbortSignal;
}

export interface ItemDestination extends Pick<
  ScrollToItemOptions,
  'block' | 'offset' | 'reserveSpace' | 'follow' | 'signal'
> {
  /** A key, a child, or an element inside a child. */
  readonly item: string | Element;
  /** The position that it restores, whose offset counts from the very top of the view. */
  readonly saved?: SavedPosition;
  /** What is aligned is the element with its `scroll-margin`, as by `scrollIntoView()`, and not its row. */
  readonly usesScrollMargin?: boolean;
}

export interface EdgeDestination {
  readonly edge: Edge;
  /** Fires `load-newest` first if there is more. */
  readonly loads?: boolean;
}

export type Destination = ItemDestination | EdgeDestination;

const BLOCKS = ['start', 'center', 'end', 'nearest'];

/** Undefined for an instant jump. */
export function timingOf(options: ScrollMotionOptions | null | undefined): Timing | undefined {
  const { behavior, duration, easing } = options ?? {};
  return behavior === 'smooth' ? toTiming(duration ?? 400, easing ?? 'ease-in-out') : undefined;
}

export function itemDestination(
  target: unknown,
  options: ScrollToItemOptions | null | undefined,
): ItemDestination {
  const { block, offset, reserveSpace, follow, signal } = options ?? {};
  const fail = (reason: string): never => {
    throw new TypeError(`<chat-scroller> scrollToItem: ${reason}.`);
  };
  const isKey = typeof target === 'string' || typeof target === 'number';
  if (!isKey && !(target as Partial<Element> | null | undefined)?.tagName) {
    fail(`the target must be a key or a child, not ${String(target)}`);
  }
  if (block && !BLOCKS.includes(block)) fail(`block must be ${BLOCKS.join(' or ')}, not ${block}`);
  if (!Number.isFinite(offset ?? 0)) fail(`offset must be a number, not ${String(offset)}`);
  if (signal && !(signal as Partial<AbortSignal>).addEventListener)
    fail('signal must be an AbortSignal');
  const item = isKey ? String(target) : (target as Element);
  return { item, block, offset, reserveSpace, follow, signal };
}

export function edgeTarget(feed: Feed, edge: Edge): Target {
  const { geometry } = feed;
  const side = feed.sideOf(edge);
  // An end that may load more is not chased: the pages that land there leave the reader still.
  return edge === 'newer' && !feed.hasMore(edge)
    ? geometry.endTarget(side)
    : geometry.presentEndTarget(side);
}

export function itemTarget(feed: Feed, entry: Entry, destination: ItemDestination): Target {
  const { geometry } = feed;
  const { saved, block = 'start' } = destination;
  const offset = destination.offset ?? 0;
  const placedAt =
    (inView: (height: number) => number): Target =>
    () => {
      const { top, height } = partOf(feed, entry, destination);
      return geometry.topOf(entry) + top - inView(height);
    };
  // At another width the row may be shorter than the part of it that was scrolled away.
  if (saved) return placedAt((height) => Math.max(saved.offset, Math.min(0, 1 - height)));

  const start = placedAt(() => geometry.viewport.band.top + offset);
  const end = placedAt((height) => geometry.viewport.band.bottom - height - offset);
  if (block === 'start') return start;
  if (block === 'end') return end;
  if (block === 'center') return () => (start() + end()) / 2 - offset;

  // Between the two, the item is wholly in view, or else it fills the view.
  const from = feed.position.nextOffset;
  const here = geometry.topOf(entry) - from;
  return () => {
    const [low, high] = [Math.min(start(), end()), Math.max(start(), end())];
    return clamp(geometry.topOf(entry) - here, low, high);
  };
}

/** Where the target is within its row. A key or the child itself means the whole row. */
function partOf(
  { view, geometry, host }: Feed,
  entry: Entry,
  { item: target, usesScrollMargin }: ItemDestination,
): { top: number; height: number } {
  const height = geometry.heightOf(entry);
  const whole = { top: 0, height };
  if (typeof target === 'string' || (target.parentNode === host && !usesScrollMargin)) return whole;
  const row = view.boxOf(entry)?.getBoundingClientRect();
  const part = target.getBoundingClientRect();
  if (!row?.height || !target.getClientRects().length) return whole;
  const scale = height / row.height;
  const margin = usesScrollMargin ? scrollMarginOf(target) : { top: 0, bottom: 0 };
  return {
    top: (part.top - row.top) * scale - margin.top,
    height: part.height * scale + margin.top + margin.bottom,
  };
}

export function scrollMarginOf(element: Element): Record<Side, number> {
  const { scrollMarginTop, scrollMarginBottom } = getComputedStyle(element);
  return { top: pixelsOf(scrollMarginTop), bottom: pixelsOf(scrollMarginBottom) };
}
