import { setLength } from '../dom/lengths.js';
import type { Side } from '../model/direction.js';
import type { Viewport } from '../model/geometry.js';
import { clamp } from '../model/numbers.js';
import type { Shell } from './shell.js';
import type { Sizes } from './sizes.js';

/** Movement that the element did not make itself. */
export interface Movement {
  /** Positive is toward the bottom. */
  readonly delta: number;
  /** The end of the scroll range that it ran into. */
  readonly reached: Side | undefined;
}

/** Offsets snap to device pixels. Less than this is kept until it adds up to more. */
const SNAP = 0.5;
const ZOOM_ROUNDING = 2.5;

/** Rounded down, since a fraction too much would make a short list scroll. */
export function innerHeight({ height, paddingTop, paddingBottom }: Viewport): number {
  return Math.max(0, Math.floor(height - paddingTop - paddingBottom));
}

/** Every read and write of the scroll offset and of the view's size. */
export class Scroller {
  /** The scroll offset and its maximum, as last seen or set. */
  offset = 0;
  max = 0;
  readonly #host: HTMLElement;
  #isLost = true;
  #viewportInputs = '';
  #hasWritten = false;
  #zoom = 1;
  #clientWidth = 0;
  #clientHeight = 0;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  /** The box has been without layout, so its offset says nothing about the reader. */
  get isLost(): boolean {
    return this.#isLost;
  }

  get hasBox(): boolean {
    return this.#host.clientHeight > 0;
  }

  /** Whether the view has changed size since `readViewport`, as when a scrollbar appears. */
  get hasResized(): boolean {
    const { clientWidth, clientHeight } = this.#host;
    return clientWidth !== this.#clientWidth || clientHeight !== this.#clientHeight;
  }

  /** Safari reports offsets past the ends during a bounce, which a write would cut short. */
  get isBouncing(): boolean {
    return this.#host.scrollTop < 0;
  }

  loseOffset(): void {
    this.#isLost = true;
  }

  /** Returns `last` itself if nothing has changed. */
  readViewport(shell: Shell, sizes: Sizes, last: Viewport): Viewport {
    const style = getComputedStyle(this.#host);
    // Anything else that the viewport depends on resizes one of the probes.
    const scrollPadding = [style.scrollPaddingTop, style.scrollPaddingBottom] as const;
    const probed = sizes.heightOf(shell.viewportProbe);
    const gap = sizes.heightOf(shell.gapProbe);
    const inputs = `${scrollPadding.join()} ${probed} ${gap} ${sizes.epoch}`;
    if (inputs === this.#viewportInputs) return last;
    this.#viewportInputs = inputs;

    this.#clientWidth = this.#host.clientWidth;
    this.#clientHeight = this.#host.clientHeight;
    // The probe adds the fraction that clientHeight rounds away.
    const height = Math.abs(probed - this.#clientHeight) < 1 ? probed : this.#clientHeight;
    const inset = (length: string): number =>
      (parseFloat(length) || 0) * (length.endsWith('%') ? height / 100 : 1);
    return {
      width: this.#clientWidth - inset(style.paddingLeft) - inset(style.paddingRight),
      height,
      paddingTop: inset(style.paddingTop),
      paddingBottom: inset(style.paddingBottom),
      band: { top: inset(scrollPadding[0]), bottom: height - inset(scrollPadding[1]) },
      gap,
    };
  }

  /** Whether a scroll event reports nothing but the element's own write. */
  takeEcho(): boolean {
    const isEcho = this.#hasWritten && this.#host.scrollTop === this.offset;
    this.#hasWritten = false;
    return isEcho;
  }

  takeMovement(): Movement | undefined {
    if (!this.hasBox) return undefined;
    // Firefox keeps the offset in device pixels when the zoom changes, so its value leaps.
    const zoom = this.#host.currentCSSZoom * devicePixelRatio || devicePixelRatio;
    this.#isLost ||= zoom !== this.#zoom;
    this.#zoom = zoom;
    if (this.#isLost) return undefined;
    // Past the range lies only a bounce, or something that overflows a row, such as a menu.
    const offset = clamp(this.#host.scrollTop, 0, this.max);
    const delta = offset - this.offset;
    if (Math.abs(delta) < SNAP) return undefined;
    // WebKit does not report its zoom. A change shows as a resize and an offset rounded anew.
    this.#isLost = Math.abs(delta) < ZOOM_ROUNDING && this.#host.clientWidth !== this.#clientWidth;
    if (this.#isLost) return undefined;
    this.offset = offset;
    if (delta < 0) return { delta, reached: offset < SNAP ? 'top' : undefined };
    return { delta, reached: offset > this.max - 2 * SNAP ? 'bottom' : undefined };
  }

  /**
   * The range is held by a spacer below the view, so it does not depend on the view's height. A
   * box that grows and shrinks within one task then cannot clamp the offset, which would look just
   * like the reader moving up.
   */
  setRange(shell: Shell, max: number, viewport: Viewport): void {
    this.max = max;
    setLength(shell.range, 'height', max);
    setLength(shell.track, 'height', max + innerHeight(viewport));
  }

  scrollTo(top: number): void {
    // The prototype's method, because the host's own reports the call as the app's.
    Element.prototype.scroll.bind(this.#host)({ top, behavior: 'instant' });
    this.offset = clamp(this.#host.scrollTop, 0, this.max);
    this.#isLost = false;
    this.#hasWritten = true;
  }
}
