import { pixelsOf, scaleOf, setLength } from '../../dom/lengths.js';
import type { Band } from '../../model/anchor.js';
import { clamp } from '../../model/numbers.js';
import type { Interruption } from '../../model/motion.js';
import type { Geometry } from '../../model/geometry.js';
import type { Sizes } from '../clock/sizes.js';
import type { Shell } from '../shell.js';
import type { ScrollerChoice } from './choice.js';
import {
  edgesFrom,
  innerHeight,
  MIN_DELTA,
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
  readonly #shell: Shell;
  readonly #geometry: Geometry;
  readonly #sizes: Sizes;
  readonly #choice: ScrollerChoice;
  readonly #zoom: Zoom;
  #hasWritten = false;
  #clientWidth = 0;
  #size = '';

  constructor(shell: Shell, geometry: Geometry, sizes: Sizes, choice: ScrollerChoice) {
    this.#shell = shell;
    this.#geometry = geometry;
    this.#sizes = sizes;
    this.#choice = choice;
    this.box = shell.host;
    this.#zoom = new Zoom(shell.host);
  }

  get hasResized(): boolean {
    return this.#readSize() !== this.#size;
  }

  loseOffset(): void {
    this.isLost = true;
  }

  viewInputs({ scrollPaddingTop, scrollPaddingBottom }: CSSStyleDeclaration): string {
    return [scrollPaddingTop, scrollPaddingBottom, scaleOf(this.box) < 1, this.#readSize()].join();
  }

  readView(style: CSSStyleDeclaration): ScrollerView {
    const { clientWidth, clientHeight } = this.box;
    this.#clientWidth = clientWidth;
    this.#size = this.#readSize();
    // The probe adds the fraction that clientHeight rounds away.
    const probed = this.#sizes.heightOf(this.#shell.viewportProbe);
    const height = Math.abs(probed - clientHeight) < 1 ? probed : clientHeight;
    return {
      width: clientWidth - pixelsOf(style.paddingLeft) - pixelsOf(style.paddingRight),
      height,
      bleed: 0,
      after: 0,
      isShrunk: scaleOf(this.box) < 1,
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

  takeOwnScroll(): boolean {
    const isOwn = this.#hasWritten && this.box.scrollTop === this.offset;
    this.#hasWritten = false;
    return isOwn;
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
    if (Math.abs(delta) < MIN_DELTA) return 0;
    this.isLost = this.#zoom.explains(delta, host, this.#clientWidth);
    if (this.isLost) return 0;
    this.offset = offset;
    // The pass is about to move the new children, and the browser would clamp the offset.
    if (offset > this.max) setLength(this.#shell.range, 'height', offset);
    return delta;
  }

  /**
   * The range is held by a spacer below the view, so it does not depend on the view's height. A
   * box that grows and shrinks within one task then cannot clamp the offset, which would look just
   * like the reader moving up.
   */
  setRange(offset: number, below: number): void {
    const { range, content } = this.#shell;
    const { viewport, travel } = this.#geometry;
    // Rounded to below an offset that stays, the range would have the browser pull that back.
    const least = offset === this.offset ? Math.ceil(offset) : -Infinity;
    this.max = Math.max(least, Math.round(offset) + Math.round(below));
    setLength(range, 'height', this.max);
    const inner = viewport.height - viewport.paddingTop - viewport.paddingBottom;
    // With `auto-height` this is what sizes the box. It is never 0, which would read as hidden.
    const fitting = Math.max(1, inner + (travel < 0 ? travel : this.max));
    setLength(content, 'height', this.#choice.fitsContent ? fitting : innerHeight(viewport));
  }

  scrollTo(offset: number, interruption: Interruption | undefined): void {
    // On iOS a fling outlasts a write and can blank the screen. It ends when nothing can scroll.
    if (interruption === 'fling') this.box.animate({ overflowY: ['hidden', 'hidden'] }, 1);
    writeOffset(this, this.#geometry.viewport, offset, !!interruption);
    this.offset = clamp(this.box.scrollTop, 0, this.max);
    this.isLost = false;
    this.#hasWritten = true;
  }

  /** With whether there is a range, since WebKit shows its scrollbar only a layout later. */
  #readSize(): string {
    const { clientWidth, clientHeight } = this.box;
    const probed = this.#sizes.measure(this.#shell.viewportProbe);
    return [clientWidth, clientHeight, probed, !this.max].join();
  }
}
