import { pixelsOf, scaleOf, setLength } from '../../dom/lengths.js';
import type { Band } from '../../model/anchor.js';
import type { Geometry, Room, Target } from '../../model/geometry.js';
import type { Interruption } from '../../model/motion.js';
import type { FrameClock } from '../clock/frame-clock.js';
import type { Shell } from '../shell.js';
import { edgesFrom, MIN_DELTA, writeOffset, type Scroller, type ScrollerView } from './scroller.js';
import { Zoom } from './zoom.js';

/** A feed holds the reader's place once the content above it takes less than this share of the view. */
const HANDOVER = 0.25;

/** By this much, the whole pixels of `scrollHeight` may misplace an end that the feed shares with the page. */
const ROUNDING = 1.5;

/** Every feed that is laid out in an outer scroller. */
const connected = new Set<OuterScroller>();

/**
 * The page or an ancestor as the scroller. Offsets count from the feed's own top, so they are negative
 * while the reader is above it. They are read from rectangles each time, and never kept.
 *
 * When content above the feed changes, exactly one party must make up for it. That is the last feed
 * which has reached the top of the view, with the browser's own anchoring switched off. Before the
 * first feed, and past the end of the last one, it is the browser.
 */
export class OuterScroller implements Scroller {
  offset = 0;
  max = 0;
  isLost = true;
  isBouncing = false;
  readonly box: Element;
  readonly #shell: Shell;
  readonly #geometry: Geometry;
  readonly #clock: FrameClock;
  readonly #isPage: boolean;
  readonly #zoom: Zoom;
  #scrollTop = 0;
  #lastTravel = 0;
  /** The scroller's `scroll-padding`, which is not part of the view. */
  #padding = { top: 0, bottom: 0 };
  #hostPadding = { top: 0, bottom: 0 };
  /** With `flex-direction: column-reverse`, `scrollTop` is 0 at the bottom and negative above it. */
  #isReversed = false;
  #after = 0;
  #size = '';
  /** A change in the feed's place is for this feed to undo. Otherwise it counts as movement. */
  #holdsPlace: boolean;
  #noAnchoring: Animation | undefined;

  /** `keepsPlace` says that the reader's place comes from another scroller, and not from this one. */
  constructor(
    box: Element,
    shell: Shell,
    geometry: Geometry,
    clock: FrameClock,
    keepsPlace: boolean,
  ) {
    this.#shell = shell;
    this.#geometry = geometry;
    this.#clock = clock;
    this.box = box;
    this.#isPage = box === box.ownerDocument.scrollingElement;
    this.#holdsPlace = keepsPlace;
    this.#zoom = new Zoom(shell.host);
  }

  get hasResized(): boolean {
    const hasMoved = Math.abs(this.#readOffset() - this.offset) >= MIN_DELTA;
    // At its end, a scroller that gets shorter changes its offset and leaves the feed where it was.
    const hasShrunk = this.#travel < this.#lastTravel;
    return hasMoved || hasShrunk || this.#readSize() !== this.#size;
  }

  /** An ancestor that resized now would be too shallow for the page's own resize observers. */
  get prefersToWait(): boolean {
    return this.#clock.missesOuterResizes;
  }

  mayOpen(isAtRows: boolean): boolean {
    const { height } = this.#geometry.viewport;
    const isInView = isAtRows || (this.offset > -height && this.offset < this.max + height);
    const isReading = (peer: OuterScroller): boolean =>
      peer.offset > Math.min(this.offset, 0) && peer.offset < peer.max + height;
    return (isInView || this.#fromTop < 1) && !this.#peers.some(isReading);
  }

  loseOffset(): void {
    this.isLost = true;
    connected.delete(this);
    this.#takeAnchoring(false);
  }

  viewInputs(): string {
    const { scrollPaddingTop, scrollPaddingBottom } = this.#style;
    return [scrollPaddingTop, scrollPaddingBottom, this.#scale < 1, this.#readSize()].join();
  }

  readView(hostStyle: CSSStyleDeclaration): ScrollerView {
    const style = this.#style;
    const whole = this.#height;
    const unit = this.#unit;
    const top = pixelsOf(style.scrollPaddingTop, whole) / unit;
    const bottom = pixelsOf(style.scrollPaddingBottom, whole) / unit;
    const height = whole / unit - top - bottom;
    const padding = (length: string): number => (this.#isPage ? 0 : pixelsOf(length));
    this.#padding = { top, bottom };
    this.#hostPadding = {
      top: pixelsOf(hostStyle.paddingTop),
      bottom: pixelsOf(hostStyle.paddingBottom),
    };
    this.#isReversed =
      !this.#isPage && style.display.endsWith('flex') && style.flexDirection === 'column-reverse';
    this.#after = this.#readAfter();
    this.#size = this.#readSize();
    return {
      width: this.#shell.content.clientWidth,
      height,
      band: { top: 0, bottom: height },
      after: this.#after,
      isShrunk: this.#scale < 1,
      isReversed: this.#isReversed,
      bleed: Math.max(top, bottom),
      stickAt: {
        top: top - padding(style.paddingTop),
        bottom: bottom - padding(style.paddingBottom),
      },
      snaps: style.scrollSnapType !== 'none',
    };
  }

  edgesOf(element: Element): Band {
    const { box } = this;
    const [origin, border] = this.#isPage
      ? [0, 0]
      : [box.getBoundingClientRect().top, box.clientTop];
    return edgesFrom(element, origin, this.#scale, border + this.#padding.top);
  }

  readRoom(): Room {
    const offset = this.#readOffset();
    if (this.isLost || Math.abs(offset - this.offset) >= MIN_DELTA) this.offset = offset;
    const room = this.#measureRoom(offset);
    const below = room.below - this.#after;
    // In a page that is locked, the offset cannot be written, and the rows move within the feed.
    return {
      above: Math.max(room.above, -this.#padding.top),
      below: Math.abs(below) < ROUNDING ? 0 : Math.max(below, -this.#padding.bottom),
    };
  }

  /** A feed that the reader was not in leaves the scroller where it finds it. */
  takeFoundOffset(): Target | undefined {
    if (!this.isLost || this.#holdsPlace) return undefined;
    this.isLost = false;
    const { offset } = this;
    this.#scrollTop = this.box.scrollTop;
    // Firefox goes on with a restoration that the page's end cut short, as soon as there is room.
    const isAtEnd = this.#fromTop > this.#travel - 1;
    return () => (isAtEnd ? this.offset : offset);
  }

  takeOwnScroll(): boolean {
    return this.box.scrollTop === this.#scrollTop;
  }

  takeDelta(isOverfull: boolean): number {
    if (this.#zoom.takeChange()) this.isLost = true;
    if (this.isLost) return 0;
    const { scrollTop } = this.box;
    const [offset, fromTop, travel] = [this.#readOffset(), this.#fromTop, this.#travel];
    const scrolled = (scrollTop - this.#scrollTop) / this.#unit;
    const delta = this.#holdsPlace ? scrolled : offset - this.offset;
    this.isBouncing = fromTop < (this.#isReversed ? -2 : 0) || fromTop > travel + 2;
    if (Math.abs(delta) < MIN_DELTA) return 0;
    this.isLost = this.#zoom.explains(delta, this.#shell.content, this.#geometry.viewport.width);
    if (this.isLost) return 0;
    // The pass is about to move the new children, and the browser would clamp the offset.
    if (isOverfull && fromTop > this.#lastTravel + 1) this.isLost = this.#holdsPlace = true;
    this.offset = offset;
    this.#scrollTop = scrollTop;
    const wasClamped = this.#holdsPlace && delta < 0 && fromTop > travel - 1 && !this.isBouncing;
    this.#lastTravel = travel;
    return wasClamped ? 0 : delta;
  }

  setRange(offset: number, below: number): void {
    const { height, paddingTop, paddingBottom, after } = this.#geometry.viewport;
    if (this.prefersToWait && Math.abs(offset + below - this.max) <= 1) return;
    // A feed that comes back puts the offset right itself, and Firefox would add its correction later.
    if (this.isLost && this.#holdsPlace) this.#takeAnchoring(true);
    this.max = offset + below;
    const length = Math.max(1, this.max + height - paddingTop - paddingBottom - after);
    const before = this.#isReversed && this.#readOffset();
    // A reversed box keeps its bottom in place as its content grows, which would move the feed's top.
    if (setLength(this.#shell.content, 'height', length) && before !== false)
      this.#write(before, false);
  }

  scrollTo(offset: number, interruption: Interruption | undefined): void {
    const [{ box }, isJump] = [this, !!interruption];
    const before = this.#scrollTop;
    this.#write(offset, isJump);
    this.isLost = false;
    // To a feed further down, making up for this one's growth is no movement.
    for (const peer of isJump ? [] : this.#peers) {
      if (peer.offset < this.offset) peer.#scrollTop += box.scrollTop - before;
    }
  }

  settle(): void {
    const { height } = this.#geometry.viewport;
    const hasArrived = ({ offset }: OuterScroller): boolean => offset > -HANDOVER * height;
    connected.add(this);
    const isSucceeded = this.#peers.some((peer) => peer.offset < this.offset && hasArrived(peer));
    const isLast = this.#fromTop > 0 && hasArrived(this) && !isSucceeded;
    const isInside = isLast && this.offset < this.max + height;
    const heldPlace = this.#holdsPlace;
    this.#holdsPlace = isInside || (isLast && !CSS.supports('overflow-anchor', 'none'));
    this.#lastTravel = this.#travel;
    if (!heldPlace) this.#scrollTop = this.box.scrollTop;
    this.#takeAnchoring(isInside);
  }

  #write(offset: number, isJump: boolean): void {
    const way = (offset - this.#readOffset()) * this.#unit;
    writeOffset(this, this.#geometry.viewport, this.box.scrollTop + way, isJump);
    this.offset = this.#readOffset();
    this.#scrollTop = this.box.scrollTop;
  }

  /** Switches the browser's own anchoring off, or gives it back. */
  #takeAnchoring(isTaken: boolean): void {
    if (isTaken === !!this.#noAnchoring) return;
    this.#noAnchoring?.cancel();
    // An animation sets the style with no write to an element that is the app's.
    const keyframes = { overflowAnchor: ['none', 'none'] };
    this.#noAnchoring = isTaken ? this.#styled.animate(keyframes, { fill: 'forwards' }) : undefined;
  }

  get #peers(): OuterScroller[] {
    return [...connected].filter((peer) => peer !== this && peer.box === this.box);
  }

  /** In quirks mode the body scrolls for the page, but the root still has its styles. */
  get #styled(): Element {
    return this.#isPage ? this.box.ownerDocument.documentElement : this.box;
  }

  get #style(): CSSStyleDeclaration {
    return getComputedStyle(this.#styled);
  }

  /** On a phone only the window's height changes with the address bar, but it includes a scrollbar. */
  get #height(): number {
    const { clientHeight, clientWidth, scrollWidth, ownerDocument } = this.box;
    const window = this.#isPage && scrollWidth <= clientWidth && ownerDocument.defaultView;
    return window ? window.innerHeight : clientHeight;
  }

  get #scale(): number {
    return scaleOf(this.#shell.content);
  }

  /** The size of one of the feed's pixels in `scrollTop`. Only the page's offset is scaled with it. */
  get #unit(): number {
    return this.#isPage ? this.#scale : 1;
  }

  /** How far the scroller can go, from its top to its bottom. */
  get #travel(): number {
    return this.box.scrollHeight - this.#height;
  }

  /** How far the scroller is from its top. */
  get #fromTop(): number {
    return this.box.scrollTop + (this.#isReversed ? this.#travel : 0);
  }

  #readSize(): string {
    return [this.#height, this.#shell.content.clientWidth, this.#readAfter()].join();
  }

  #readOffset(): number {
    return this.#hostPadding.top - this.edgesOf(this.#shell.content).top;
  }

  /** How far the scroller can go beyond each end of the host, when the view is at `offset`. */
  #measureRoom(offset: number): Room {
    const [unit, fromTop, whole] = [this.#unit, this.#fromTop, this.#height];
    const height = whole / unit - this.#padding.top - this.#padding.bottom;
    const { top, bottom } = this.#hostPadding;
    const max = this.#shell.content.offsetHeight + top + bottom - height;
    const ahead = Math.max(0, this.#travel - fromTop) / unit;
    return { above: fromTop / unit - offset, below: offset + ahead - max };
  }

  /** The last answer stands while the page cannot tell, or differs from it only by rounding. */
  #readAfter(): number {
    const { content } = this.#shell;
    const { above, below } = this.#measureRoom(this.#readOffset());
    // A dialog may lock the page by fixing its body, and the feed is then outside what scrolls.
    const isLocked = above < -this.#padding.top - ROUNDING;
    // Rows that have grown since the last pass may be what the scroller ends with.
    const overflow = content.scrollHeight - content.offsetHeight - this.#hostPadding.bottom;
    const isOverflow = overflow > ROUNDING && below < overflow + ROUNDING;
    const after = below < ROUNDING || below >= this.#height / this.#unit / 2 ? 0 : below;
    return isLocked || isOverflow || Math.abs(after - this.#after) < 1 ? this.#after : after;
  }
}
