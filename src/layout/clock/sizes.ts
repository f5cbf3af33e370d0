import type { OwnWindow } from '../../dom/listeners.js';

/** Computed styles and resize entries round differently, by up to 1/64. Less than this is no change. */
const NOISE = 0.02;

export interface SizesOwner {
  /** The observer has reported a resize. */
  resized(): void;
  /** Something watched has resized, or may have, and the observer has yet to report it. */
  changedAhead(): void;
}

/** The heights of the rows and of the boxes around them, kept up to date by a resize observer. */
export class Sizes {
  /** Rises whenever something may have changed that the known heights do not show. */
  epoch = 0;
  /** Rows have been rendered in this frame, and the observer has been running ever since. */
  hasNewRows = false;
  readonly #owner: SizesOwner;
  readonly #heights = new Map<Element, number>();
  #boxes: readonly Element[] = [];
  #rows = new Set<Element>();
  #observer: ResizeObserver | undefined;
  #isPaused = false;

  constructor(owner: SizesOwner) {
    this.#owner = owner;
  }

  connect(window: OwnWindow, boxes: readonly Element[]): void {
    this.#boxes = boxes;
    this.#observer = new window.ResizeObserver((entries) => this.#record(entries));
    this.#isPaused = true;
    this.beginFrame();
  }

  disconnect(): void {
    this.pause();
    this.clear();
  }

  /** Stops observing until the next frame, so that a resize now is no `ResizeObserver loop` error. */
  pause(): void {
    this.#isPaused = true;
    this.hasNewRows = false;
    this.#observer?.disconnect();
  }

  beginFrame(): void {
    this.hasNewRows = false;
    if (!this.#isPaused) return;
    this.#isPaused = false;
    for (const element of [...this.#boxes, ...this.#rows]) this.#observer?.observe(element);
  }

  /** Nothing has kept the heights up to date during a pause. */
  beginPass(): void {
    if (this.#isPaused) this.clear();
  }

  /** Watches these rows, which have just been rendered, and no others. */
  watchRows(slots: readonly Element[]): void {
    const before = this.#rows;
    this.#rows = new Set(slots);
    this.hasNewRows = !this.#isPaused;
    this.#owner.changedAhead();
    for (const slot of slots) {
      if (!before.delete(slot) && !this.#isPaused) this.#observer?.observe(slot);
    }
    for (const slot of before) {
      this.#observer?.unobserve(slot);
      this.#heights.delete(slot);
    }
  }

  /** Has every height read again. */
  clear(): void {
    this.#heights.clear();
    this.epoch++;
  }

  /** The last known height, without reading the page. */
  peek(element: Element): number | undefined {
    return this.#heights.get(element);
  }

  /** The known height, or else the one in the page. */
  heightOf(element: Element): number {
    return this.#heights.get(element) ?? this.measure(element);
  }

  /** The height in the page. Unlike a rectangle, a computed height is not scaled by transforms or zoom. */
  measure(element: Element): number {
    const known = this.#heights.get(element);
    const height = parseFloat(getComputedStyle(element).height) || 0;
    if (known !== undefined && Math.abs(known - height) < NOISE) return known;
    this.#heights.set(element, height);
    if (known !== undefined) this.#owner.changedAhead();
    return height;
  }

  /** Every row is about to be laid out anew. */
  reflow(): void {
    this.clear();
    this.#owner.changedAhead();
  }

  /** Any resize counts for an element whose height nobody reads: it is watched for its width too. */
  #record(entries: ResizeObserverEntry[]): void {
    let hasChanged = false;
    for (const { target, contentRect } of entries) {
      const known = this.#heights.get(target);
      if (known !== undefined && Math.abs(known - contentRect.height) < NOISE) continue;
      if (known === undefined) this.epoch++;
      else this.#heights.set(target, contentRect.height);
      hasChanged = true;
    }
    if (hasChanged) this.#owner.resized();
  }
}
