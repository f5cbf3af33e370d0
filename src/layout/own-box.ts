import { setLength } from '../dom/lengths.js';
import { clamp } from '../model/numbers.js';
import type { Parts } from './parts.js';
import {
  devicePixel,
  innerHeight,
  lengthIn,
  type Circumstances,
  type Scroller,
  type ScrollerView,
} from './scroller.js';

/** Less movement than this is kept until it adds up to more. */
const SNAP = 0.5;
const ZOOM_ROUNDING = 2.5;

/** The element's own box as the scroller. */
export class OwnBox implements Scroller {
  offset = 0;
  max = 0;
  isLost = true;
  isBouncing = false;
  readonly #parts: Parts;
  readonly #host: HTMLElement;
  #hasWritten = false;
  #zoom = 1;
  #clientWidth = 0;
  #clientHeight = 0;

  constructor(parts: Parts, host: HTMLElement) {
    this.#parts = parts;
    this.#host = host;
  }

  get hasBox(): boolean {
    return this.#host.clientHeight > 0;
  }

  get hasResized(): boolean {
    const { clientWidth, clientHeight } = this.#host;
    return clientWidth !== this.#clientWidth || clientHeight !== this.#clientHeight;
  }

  loseOffset(): void {
    this.isLost = true;
  }

  viewInputs({ scrollPaddingTop, scrollPaddingBottom }: CSSStyleDeclaration): string {
    return [scrollPaddingTop, scrollPaddingBottom, this.#probedHeight].join();
  }

  readView(style: CSSStyleDeclaration): ScrollerView {
    const { clientWidth, clientHeight } = this.#host;
    this.#clientWidth = clientWidth;
    this.#clientHeight = clientHeight;
    // The probe adds the fraction that clientHeight rounds away.
    const height =
      Math.abs(this.#probedHeight - clientHeight) < 1 ? this.#probedHeight : clientHeight;
    const paddingStart = lengthIn(style.paddingInlineStart, 0);
    return {
      width: clientWidth - paddingStart - lengthIn(style.paddingInlineEnd, 0),
      height,
      paddingStart,
      band: {
        top: lengthIn(style.scrollPaddingTop, height),
        bottom: height - lengthIn(style.scrollPaddingBottom, height),
      },
    };
  }

  takeEcho(): boolean {
    const isEcho = this.#hasWritten && this.#host.scrollTop === this.offset;
    this.#hasWritten = false;
    return isEcho;
  }

  takeDelta({ isQuiet, isOverfull }: Circumstances): number {
    const host = this.#host;
    if (!this.hasBox) return 0;
    // Firefox keeps the offset in device pixels when the zoom changes, so its value leaps.
    const zoom = host.currentCSSZoom * devicePixelRatio || devicePixelRatio;
    this.isLost ||= zoom !== this.#zoom;
    this.#zoom = zoom;
    const { scrollTop } = host;
    const isPastEnd =
      scrollTop > this.max + 2 &&
      (this.isBouncing || scrollTop > host.scrollHeight - host.clientHeight + 2);
    this.isBouncing = !this.isLost && (scrollTop < 0 || isPastEnd);
    if (this.isLost) return 0;

    // Past the range lies otherwise only something that overflows a row, such as a menu.
    const offset = clamp(scrollTop, 0, isOverfull && !isPastEnd ? Infinity : this.max);
    const delta = offset - this.offset;
    if (Math.abs(delta) < SNAP) return 0;
    // WebKit does not report its zoom. A change shows as a resize and an offset rounded anew.
    this.isLost = Math.abs(delta) < ZOOM_ROUNDING && host.clientWidth !== this.#clientWidth;
    if (this.isLost) return 0;
    this.offset = offset;
    // The pass is about to move the new children, and the browser would clamp the offset.
    if (offset > this.max) setLength(this.#parts.shell.range, 'height', offset);
    const isRounding = isQuiet && devicePixelRatio % 1 && Math.abs(delta) < 1.1 * devicePixel();
    return isRounding ? 0 : delta;
  }

  /**
   * The range is held by a spacer below the view, so it does not depend on the view's height. A
   * box that grows and shrinks within one task then cannot clamp the offset, which would look just
   * like the reader moving up.
   */
  setRange(offset: number, below: number): void {
    const { shell, geometry } = this.#parts;
    this.max = Math.round(offset) + Math.round(below);
    setLength(shell.range, 'height', this.max);
    setLength(shell.content, 'height', innerHeight(geometry.viewport));
  }

  scrollTo(offset: number): void {
    // The prototype's method, because the host's own reports the call as the app's.
    Element.prototype.scroll.bind(this.#host)({ top: Math.round(offset), behavior: 'instant' });
    this.offset = clamp(this.#host.scrollTop, 0, this.max);
    this.isLost = false;
    this.#hasWritten = true;
  }

  /** On iOS a fling outlasts a write and can blank the screen. It ends when nothing can scroll. */
  stopFling(): void {
    this.#host.animate({ overflowY: ['hidden', 'hidden'] }, 1);
  }

  get #probedHeight(): number {
    return this.#parts.clock.sizes.heightOf(this.#parts.shell.viewportProbe);
  }
}
