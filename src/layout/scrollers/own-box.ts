import { pixelsOf, scaleOf, setLength } from '../../dom/lengths.js';
import type { Band } from '../../model/anchor.js';
import { clamp } from '../../model/numbers.js';
import type { Parts } from '../parts.js';
import {
  edgesFrom,
  innerHeight,
  SNAP,
  writeOffset,
  type Scroller,
  type ScrollerView,
} from './scroller.js';
import { Zoom } from './zoom.js';

/** The element's own box as the scroller. */
export class OwnBox implements Scroller {
  offset = 0;
  max = 0;
  isLost = true;
  isBouncing = false;
  readonly box: HTMLElement;
  readonly #parts: Parts;
  readonly #zoom: Zoom;
  #hasWritten = false;
  #clientWidth = 0;
  #clientHeight = 0;

  constructor(parts: Parts, host: HTMLElement) {
    this.#parts = parts;
    this.box = host;
    this.#zoom = new Zoom(host);
  }

  get hasResized(): boolean {
    const { clientWidth, clientHeight } = this.box;
    return clientWidth !== this.#clientWidth || clientHeight !== this.#clientHeight;
  }

  loseOffset(): void {
    this.isLost = true;
  }

  viewInputs({ scrollPaddingTop, scrollPaddingBottom }: CSSStyleDeclaration): string {
    const { clientWidth, clientHeight } = this.box;
    return [
      scrollPaddingTop,
      scrollPaddingBottom,
      this.#probedHeight,
      clientWidth,
      clientHeight,
    ].join();
  }

  readView(style: CSSStyleDeclaration): ScrollerView {
    const { clientWidth, clientHeight } = this.box;
    this.#clientWidth = clientWidth;
    this.#clientHeight = clientHeight;
    // The probe adds the fraction that clientHeight rounds away.
    const height =
      Math.abs(this.#probedHeight - clientHeight) < 1 ? this.#probedHeight : clientHeight;
    return {
      width: clientWidth - pixelsOf(style.paddingLeft) - pixelsOf(style.paddingRight),
      height,
      bleed: 0,
      after: 0,
      stickAt: { top: -pixelsOf(style.paddingTop), bottom: -pixelsOf(style.paddingBottom) },
      snaps: style.scrollSnapType !== 'none',
      band: {
        top: pixelsOf(style.scrollPaddingTop, height),
        bottom: height - pixelsOf(style.scrollPaddingBottom, height),
      },
    };
  }

  edgesOf(element: Element): Band {
    const { box } = this;
    return edgesFrom(element, box.getBoundingClientRect().top, scaleOf(box), box.clientTop);
  }

  takeEcho(): boolean {
    const isEcho = this.#hasWritten && this.box.scrollTop === this.offset;
    this.#hasWritten = false;
    return isEcho;
  }

  takeDelta(isOverfull: boolean): number {
    const host = this.box;
    if (!host.clientHeight) return 0;
    if (this.#zoom.takeChange()) this.isLost = true;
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
    this.isLost = this.#zoom.explains(delta, host, this.#clientWidth);
    if (this.isLost) return 0;
    this.offset = offset;
    // The pass is about to move the new children, and the browser would clamp the offset.
    if (offset > this.max) setLength(this.#parts.shell.range, 'height', offset);
    return delta;
  }

  /**
   * The range is held by a spacer below the view, so it does not depend on the view's height. A
   * box that grows and shrinks within one task then cannot clamp the offset, which would look just
   * like the reader moving up.
   */
  setRange(offset: number, below: number): void {
    const { shell, geometry, clock } = this.#parts;
    const max = Math.round(offset) + Math.round(below);
    // The scrollbar may come or go, and WebKit tells of that only a layout later.
    if (!max !== !this.max) clock.expectResizes();
    this.max = max;
    setLength(shell.range, 'height', this.max);
    const { viewport, travel } = geometry;
    const inner = viewport.height - viewport.paddingTop - viewport.paddingBottom;
    // With `auto-height` this is what sizes the box. It is never 0, which would read as hidden.
    const wanted = Math.max(1, inner + (travel < 0 ? travel : this.max));
    const { fitsContent } = this.#parts;
    const hasChanged = setLength(
      shell.content,
      'height',
      fitsContent ? wanted : innerHeight(viewport),
    );
    if (hasChanged && fitsContent) clock.expectResizes();
  }

  scrollTo(offset: number, isJump: boolean): void {
    const { motion, geometry } = this.#parts;
    // On iOS a fling outlasts a write and can blank the screen. It ends when nothing can scroll.
    if (isJump && motion.takeFling()) this.box.animate({ overflowY: ['hidden', 'hidden'] }, 1);
    writeOffset(this, geometry.viewport, offset, isJump);
    this.offset = clamp(this.box.scrollTop, 0, this.max);
    this.isLost = false;
    this.#hasWritten = true;
  }

  get #probedHeight(): number {
    return this.#parts.clock.sizes.heightOf(this.#parts.shell.viewportProbe);
  }
}
