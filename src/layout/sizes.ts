import type { OwnWindow } from '../dom/listeners.js';

/** Computed styles and resize entries round differently, by up to 1/64. Less than this is no change. */
const NOISE = 0.02;

/** The heights of watched elements, read once and then kept up to date by a resize observer. */
export class Sizes {
  /** Rises whenever something may have changed that the known heights do not show. */
  epoch = 0;
  readonly #onResize: () => void;
  readonly #watched = new Set<Element>();
  readonly #heights = new Map<Element, number>();
  #window: OwnWindow | undefined;
  #observer: ResizeObserver | undefined;
  #paused = false;

  constructor(onResize: () => void) {
    this.#onResize = onResize;
  }

  connect(window: OwnWindow): void {
    this.#window = window;
    this.#observer = new window.ResizeObserver((entries) => this.#record(entries));
    this.#paused = true;
    this.resume();
  }

  disconnect(): void {
    this.pause();
    this.forget();
  }

  /** Stops observing, so that a size may change now without a `ResizeObserver loop` error. */
  pause(): void {
    this.#paused = true;
    this.#observer?.disconnect();
  }

  resume(): void {
    if (!this.#paused) return;
    this.#paused = false;
    for (const element of this.#watched) this.#observer?.observe(element);
  }

  /** Call before a pass. Nothing has kept the heights up to date during a pause. */
  refresh(): void {
    if (this.#paused) this.forget();
  }

  watch(element: Element): void {
    this.#watched.add(element);
    if (!this.#paused) this.#observer?.observe(element);
  }

  unwatch(element: Element): void {
    this.#watched.delete(element);
    this.#observer?.unobserve(element);
    this.forget(element);
  }

  forget(element?: Element): void {
    if (element) this.#heights.delete(element);
    else {
      this.#heights.clear();
      this.epoch++;
    }
  }

  /** The last known height, without reading the page. */
  peek(element: Element): number | undefined {
    return this.#heights.get(element);
  }

  heightOf(element: Element): number {
    let height = this.#heights.get(element);
    if (height === undefined) {
      // Unlike a rectangle, a computed height is not scaled by transforms or zoom.
      height = parseFloat(this.#window?.getComputedStyle(element).height ?? '') || 0;
      this.#heights.set(element, height);
    }
    return height;
  }

  /** Any resize counts for an element whose height nobody reads: it is watched for its width too. */
  #record(entries: ResizeObserverEntry[]): void {
    let changed = false;
    for (const { target, contentRect } of entries) {
      const known = this.#heights.get(target);
      if (known !== undefined && Math.abs(known - contentRect.height) < NOISE) continue;
      if (known === undefined) this.epoch++;
      else this.#heights.set(target, contentRect.height);
      changed = true;
    }
    if (changed) this.#onResize();
  }
}
