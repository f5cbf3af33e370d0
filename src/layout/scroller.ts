import type { Viewport } from '../model/geometry.js';

/** What of the viewport depends on where the feed scrolls. */
export type ScrollerView = Pick<Viewport, 'width' | 'height' | 'band' | 'paddingStart'>;

/** Why the offset may differ from the last one seen. */
export interface Circumstances {
  /** No scroll is under way, so a step of one device pixel is the browser's rounding. */
  readonly isQuiet: boolean;
  /** New children reach past the range, and the browser may have scrolled to them. */
  readonly isOverfull: boolean;
}

/** Every read and write of the scroll offset and of the view's size. */
export interface Scroller {
  /** The scroll offset and its maximum, as last seen or set. */
  readonly offset: number;
  readonly max: number;
  readonly hasBox: boolean;
  /** The box has been without layout, so its offset says nothing about the reader. */
  readonly isLost: boolean;
  /** Whether the view has changed size since `readView`, as when a scrollbar appears. */
  readonly hasResized: boolean;
  /** Safari reports offsets past the ends during a bounce, which a write would cut short. */
  readonly isBouncing: boolean;

  loseOffset(): void;
  /** A text that changes whenever `readView` would. `style` is the host's. */
  viewInputs(style: CSSStyleDeclaration): string;
  readView(style: CSSStyleDeclaration): ScrollerView;
  /** Whether a scroll event reports nothing but the element's own write. */
  takeEcho(): boolean;
  /** Brings `offset` up to date, and returns how far the reader has moved it. */
  takeDelta(circumstances: Circumstances): number;
  /** Makes the range end `below` past `offset`. */
  setRange(offset: number, below: number): void;
  scrollTo(offset: number): void;
  /** Call before a write that must end a fling. */
  stopFling(): void;
}

/** The size of a device pixel. Scroll offsets snap to these. */
export function devicePixel(): number {
  return 1 / devicePixelRatio;
}

/** A computed length in pixels, with a percentage taken of `whole`. */
export function lengthIn(length: string, whole: number): number {
  return (parseFloat(length) || 0) * (length.endsWith('%') ? whole / 100 : 1);
}

/** Rounded down, since a fraction too much would make a short list scroll. */
export function innerHeight({ height, paddingTop, paddingBottom }: Viewport): number {
  return Math.max(0, Math.floor(height - paddingTop - paddingBottom));
}
