import { setLength } from '../../dom/lengths.js';
import type { Room, Target } from '../../model/geometry.js';
import type { Parts } from '../parts.js';
import { lengthIn, SNAP, writeOffset, type Scroller, type ScrollerView } from './scroller.js';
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
  readonly #parts: Parts;
  readonly #isPage: boolean;
  readonly #zoom: Zoom;
  #scrollTop = 0;
  #scrollMax = 0;
  /** The scroller's `scroll-padding` at the top, and the host's own padding there. */
  #inset = 0;
  #size = '';
  /** A change in the feed's place is for this feed to undo. Otherwise it counts as movement. */
  #holdsPlace: boolean;
  #noAnchoring: Animation | undefined;

  /** `keepsPlace` says that the reader's place comes from another scroller, and not from this one. */
  constructor(parts: Parts, box: Element, keepsPlace: boolean) {
    this.#parts = parts;
    this.box = box;
    this.#isPage = box === box.ownerDocument.scrollingElement;
    this.#holdsPlace = keepsPlace;
    this.#zoom = new Zoom(parts.host);
  }

  get hasResized(): boolean {
    const hasMoved = Math.abs(this.#readOffset() - this.offset) >= SNAP;
    return hasMoved || this.#readSize() !== this.#size;
  }

  /** An ancestor that resized now would be too shallow for the page's own resize observers. */
  get prefersToWait(): boolean {
    return this.#parts.clock.missesOuterResizes;
  }

  /** Whether a chat that opens now may bring its end into view, without taking the reader from anything. */
  get mayOpen(): boolean {
    const { geometry, motion, newcomers } = this.#parts;
    const { height } = geometry.viewport;
    // New rows may hang past the end of the feed, and a script that went to one has not left it.
    const isAtNewcomer = newcomers.areReplacing && motion.isActive && !motion.isByReader;
    const isInView = isAtNewcomer || (this.offset > -height && this.offset < this.max + height);
    const isReading = (peer: OuterScroller): boolean =>
      peer.offset > Math.min(this.offset, 0) && peer.offset < peer.max + height;
    return (isInView || this.#scrollTop < 1) && !this.#peers.some(isReading);
  }

  dispose(): void {
    connected.delete(this);
    this.#takeAnchoring(false);
  }

  loseOffset(): void {
    this.isLost = true;
    this.dispose();
  }

  viewInputs(): string {
    const { scrollPaddingTop, scrollPaddingBottom } = this.#style;
    return [scrollPaddingTop, scrollPaddingBottom, this.#readSize()].join();
  }

  readView(hostStyle: CSSStyleDeclaration): ScrollerView {
    const style = this.#style;
    const whole = this.#height;
    const unit = this.#isPage ? this.#scale : 1;
    const top = lengthIn(style.scrollPaddingTop, whole) / unit;
    const bottom = lengthIn(style.scrollPaddingBottom, whole) / unit;
    const height = whole / unit - top - bottom;
    const padding = (length: string): number => (this.#isPage ? 0 : lengthIn(length, 0));
    this.#size = this.#readSize();
    this.#inset = top + lengthIn(hostStyle.paddingTop, 0);
    return {
      width: this.#parts.shell.content.clientWidth,
      height,
      band: { top: 0, bottom: height },
      bleed: Math.max(top, bottom),
      stickAt: {
        top: top - padding(style.paddingTop),
        bottom: bottom - padding(style.paddingBottom),
      },
      snaps: style.scrollSnapType !== 'none',
    };
  }

  readRoom(): Room {
    const { scrollTop, scrollHeight } = this.box;
    const unit = this.#isPage ? this.#scale : 1;
    const offset = this.#readOffset();
    const { shell, geometry } = this.#parts;
    const { height, paddingTop, paddingBottom } = geometry.viewport;
    const max = shell.content.offsetHeight + paddingTop + paddingBottom - height;
    const ahead = Math.max(0, scrollHeight - this.#height - scrollTop) / unit;
    if (this.isLost || Math.abs(offset - this.offset) >= SNAP) this.offset = offset;
    const below = offset + ahead - max;
    return { above: scrollTop / unit - offset, below: Math.abs(below) < ROUNDING ? 0 : below };
  }

  /** A feed that the reader was not in leaves the scroller where it finds it. */
  takeFoundOffset(): Target | undefined {
    if (!this.isLost || this.#holdsPlace) return undefined;
    this.isLost = false;
    const { offset, box } = this;
    this.#scrollTop = box.scrollTop;
    // Firefox goes on with a restoration that the page's end cut short, as soon as there is room.
    const isAtEnd = box.scrollTop > box.scrollHeight - this.#height - 1;
    return () => (isAtEnd ? this.offset : offset);
  }

  takeEcho(): boolean {
    return this.box.scrollTop === this.#scrollTop;
  }

  takeDelta(isOverfull: boolean): number {
    if (this.#zoom.takeChange()) this.isLost = true;
    if (this.isLost) return 0;
    const { scrollTop, scrollHeight } = this.box;
    const scrollMax = scrollHeight - this.#height;
    const offset = this.#readOffset();
    const scrolled = (scrollTop - this.#scrollTop) / (this.#isPage ? this.#scale : 1);
    const delta = this.#holdsPlace ? scrolled : offset - this.offset;
    this.isBouncing = scrollTop < 0 || scrollTop > scrollMax + 2;
    if (Math.abs(delta) < SNAP) return 0;
    const { shell, geometry } = this.#parts;
    this.isLost = this.#zoom.explains(delta, shell.content, geometry.viewport.width);
    if (this.isLost) return 0;
    // The pass is about to move the new children, and the browser would clamp the offset.
    if (isOverfull && scrollTop > this.#scrollMax + 1) this.isLost = this.#holdsPlace = true;
    this.offset = offset;
    this.#scrollTop = scrollTop;
    const wasClamped =
      this.#holdsPlace && delta < 0 && scrollTop > scrollMax - 1 && !this.isBouncing;
    this.#scrollMax = scrollMax;
    return wasClamped ? 0 : delta;
  }

  setRange(offset: number, below: number): void {
    const { shell, geometry } = this.#parts;
    const { height, paddingTop, paddingBottom } = geometry.viewport;
    if (this.prefersToWait && Math.abs(offset + below - this.max) <= 1) return;
    // A feed that comes back puts the offset right itself, and Firefox would add its correction later.
    if (this.isLost && this.#holdsPlace) this.#takeAnchoring(true);
    this.max = offset + below;
    setLength(shell.content, 'height', Math.max(1, this.max + height - paddingTop - paddingBottom));
  }

  scrollTo(offset: number, isJump: boolean): void {
    const { box } = this;
    const before = this.#scrollTop;
    const way = (offset - this.#readOffset()) * (this.#isPage ? this.#scale : 1);
    writeOffset(this, this.#parts.geometry.viewport, box.scrollTop + way, isJump);
    this.offset = this.#readOffset();
    this.isLost = false;
    // To a feed further down, making up for this one's growth is no movement.
    for (const peer of isJump ? [] : this.#peers) {
      if (peer.offset < this.offset) peer.#scrollTop += box.scrollTop - before;
    }
    this.#scrollTop = box.scrollTop;
  }

  settle(): void {
    const { height } = this.#parts.geometry.viewport;
    const { scrollTop, scrollHeight } = this.box;
    const hasArrived = ({ offset }: OuterScroller): boolean => offset > -HANDOVER * height;
    connected.add(this);
    const isSucceeded = this.#peers.some((peer) => peer.offset < this.offset && hasArrived(peer));
    const isLast = scrollTop > 0 && hasArrived(this) && !isSucceeded;
    const isInside = isLast && this.offset < this.max + height;
    const heldPlace = this.#holdsPlace;
    this.#holdsPlace = isInside || (isLast && !CSS.supports('overflow-anchor', 'none'));
    this.#scrollMax = scrollHeight - this.#height;
    if (!heldPlace) this.#scrollTop = scrollTop;
    this.#takeAnchoring(isInside);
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

  /** By how much transforms and zoom scale the feed's rectangles. */
  get #scale(): number {
    const { content } = this.#parts.shell;
    const { width, height } = content.getBoundingClientRect();
    const [shown, real] = [width + height, content.offsetWidth + content.offsetHeight];
    return Math.abs(shown - real) < 2 || !real ? 1 : shown / real;
  }

  #readSize(): string {
    return [this.#height, this.#parts.shell.content.clientWidth].join();
  }

  #readOffset(): number {
    const { box } = this;
    const scale = this.#scale;
    const top = this.#isPage ? 0 : box.getBoundingClientRect().top + box.clientTop * scale;
    return (top - this.#parts.shell.content.getBoundingClientRect().top) / scale + this.#inset;
  }
}
