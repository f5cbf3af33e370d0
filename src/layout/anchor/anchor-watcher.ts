import type { OwnWindow } from '../../dom/listeners.js';
import { isElement } from '../../dom/nodes.js';
import type { FrameClock } from '../clock/frame-clock.js';

/** Of each node on a path, this many of the siblings on each side are watched. */
const MAX_SIBLINGS = 50;

const watching = new Set<AnchorWatcher>();

/**
 * Watches for what can move a node without resizing a row: a change in one of its ancestors, or in
 * what stands beside them. It rests during passes, whose changes would be observer loop errors.
 */
export class AnchorWatcher {
  readonly #clock: FrameClock;
  readonly #hasMoved: () => boolean;
  #resizes: ResizeObserver | undefined;
  #mutations: MutationObserver | undefined;

  constructor(clock: FrameClock, hasMoved: () => boolean) {
    this.#clock = clock;
    this.#hasMoved = hasMoved;
  }

  /** Call before resizing a host late in a frame. Every feed that might be moved by it gets a pass instead. */
  static restAll(): void {
    for (const watcher of watching) {
      watcher.rest();
      watcher.#clock.request();
    }
  }

  connect(window: OwnWindow): void {
    const clock = this.#clock;
    // Observing brings a first call, so what happened during the rest is noticed too.
    this.#resizes = new window.ResizeObserver((entries) => {
      if (!clock.isPassDue && this.#hasMoved()) clock.requestFrom(entries);
    });
    this.#mutations = new window.MutationObserver(() => clock.request());
  }

  /** Call as a frame begins. `path` is a node and its ancestors. */
  watch(path: () => readonly Node[]): void {
    if (watching.has(this) || this.#clock.isPassDue) return;
    for (const node of path()) {
      watching.add(this);
      if (isElement(node)) this.#observe(node);
      for (const way of ['previousElementSibling', 'nextElementSibling'] as const) {
        let sibling = (node as Element)[way];
        for (let count = 0; sibling && count < MAX_SIBLINGS; count++) {
          this.#observe(sibling);
          sibling = sibling[way];
        }
      }
    }
  }

  rest(): void {
    if (!watching.delete(this)) return;
    this.#resizes?.disconnect();
    this.#mutations?.disconnect();
  }

  #observe(element: Element): void {
    this.#resizes?.observe(element, { box: 'border-box' });
    for (const parent of [element, element.shadowRoot]) {
      if (parent) this.#mutations?.observe(parent, { childList: true, attributes: true });
    }
  }
}
