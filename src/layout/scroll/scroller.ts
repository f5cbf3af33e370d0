import type { Band } from '../../model/anchor.js';
import type { Room, Target, Viewport } from '../../model/geometry.js';
import type { Interruption } from '../../model/motion.js';

/** What of the viewport depends on where the feed scrolls. */
export type ScrollerView = Pick<
  Viewport,
  'width' | 'height' | 'band' | 'bleed' | 'stickAt' | 'snaps' | 'after' | 'isReversed' | 'isShrunk'
>;

/** Less movement than this is kept until it adds up to more. */
export const MIN_DELTA = 0.5;

/** Every read and write of the scroll offset and of the view's size. The optional parts have a neutral default. */
export interface Scroller {
  /** The element that scrolls. */
  readonly box: Element;
  /** The scroll offset, and the one at which the feed's bottom meets the view's, as last seen or set. */
  readonly offset: number;
  readonly max: number;
  /** The box has been without layout, so its offset says nothing about the reader. */
  readonly isLost: boolean;
  /** Whether the view is no longer as it was read, as when a scrollbar has appeared. */
  readonly hasResized: boolean;
  /** Safari reports offsets past the ends during a bounce, which a write would cut short. */
  readonly isBouncing: boolean;
  /** A change of range would be better made in another frame. */
  readonly prefersToWait?: boolean;

  loseOffset(): void;
  /**
   * False if opening at the newest end would take the reader from something else. `isAtRows` says
   * that a script has scrolled to new rows, which may hang past the end of the feed.
   */
  mayOpen?(isAtRows: boolean): boolean;
  /** A text that changes whenever `readView` would. `style` is the host's. */
  viewInputs(style: CSSStyleDeclaration): string;
  readView(style: CSSStyleDeclaration): ScrollerView;
  /** Where an element is at this moment, measured from the top of the view. */
  edgesOf(element: Element): Band;
  /** How far the view can go beyond the feed. */
  readRoom?(): Room;
  /** The offset to take as the reader's place, instead of restoring the last one. */
  takeFoundOffset?(): Target | undefined;
  /** Whether a scroll event reports nothing but the element's own write. */
  takeOwnScroll(): boolean;
  /**
   * Brings `offset` up to date, and returns how far the reader has moved it. `isOverfull` says that
   * new children reach past the range, and that the browser may have scrolled to them.
   */
  takeDelta(isOverfull: boolean): number;
  /** Makes the range end `below` past `offset`. */
  setRange(offset: number, below: number): void;
  /** A jump's write comes with the scroll that it ends. */
  scrollTo(offset: number, interruption: Interruption | undefined): void;
  /** Call when a pass has placed everything. */
  settle?(): void;
}

/** The size of a device pixel. Scroll offsets snap to these. */
export function devicePixel(): number {
  return 1 / devicePixelRatio;
}

/** By how much an end may be missed: a device pixel, and what the range and the view round away. */
export function endTolerance(): number {
  return devicePixel() + 0.75;
}

/**
 * Scrolls by the prototype's methods, because the host's own report the call as the app's. A correction
 * is best relative, which in Firefox leaves room for a turn of the wheel that the page has yet to hear
 * of. But where a box snaps, the least relative scroll goes on to the next snap point.
 */
export function writeOffset(
  { box, isLost }: Scroller,
  { snaps }: Viewport,
  offset: number,
  isJump: boolean,
): void {
  const isAbsolute = isJump || isLost || snaps;
  const top = Math.round(offset) - (isAbsolute ? 0 : box.scrollTop);
  const options: ScrollToOptions = { top, behavior: 'instant' };
  if (isAbsolute) Element.prototype.scroll.bind(box)(options);
  else Element.prototype.scrollBy.bind(box)(options);
}

/** An element's edges, from a point `inset` below the client coordinate `origin`, in unscaled pixels. */
export function edgesFrom(element: Element, origin: number, scale: number, inset: number): Band {
  const { top, bottom } = element.getBoundingClientRect();
  return { top: (top - origin) / scale - inset, bottom: (bottom - origin) / scale - inset };
}

/** Rounded down, since a fraction too much would make a short list scroll. */
export function innerHeight({ height, paddingTop, paddingBottom }: Viewport): number {
  return Math.max(0, Math.floor(height - paddingTop - paddingBottom));
}
