/** A change of zoom leaves the offset off by less than this. */
const ROUNDING = 2.5;

/** Tells a change of zoom, which moves the scroll offset, from a scroll by the reader. */
export class Zoom {
  readonly #host: Element;
  #last: number | undefined;

  constructor(host: Element) {
    this.#host = host;
  }

  /** Firefox keeps a scroll offset in device pixels, so its value leaps whenever this is true. */
  takeChange(): boolean {
    const zoom = this.#host.currentCSSZoom * devicePixelRatio || devicePixelRatio;
    const hasChanged = zoom !== (this.#last ?? zoom);
    this.#last = zoom;
    return hasChanged;
  }

  /** WebKit does not report its zoom. A change shows as a small `delta`, and a box that is no longer `width` wide. */
  explains(delta: number, box: Element, width: number): boolean {
    return Math.abs(delta) < ROUNDING && box.clientWidth !== width;
  }
}
