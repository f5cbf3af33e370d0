/** Keeps track of the app's listeners, so that one that comes late can be told what it missed. */
export class AppListeners {
  readonly #onAdded: (type: string) => void;
  readonly #heard = new Set<string>();
  readonly #justLeft = new Set<string>();

  constructor(onAdded: (type: string) => void) {
    this.#onAdded = onAdded;
  }

  /** False proves nothing: a listener added before the tag was defined is never seen. */
  hasListenedFor(type: string): boolean {
    return this.#heard.has(type);
  }

  added(type: string): void {
    const isSwap = this.#justLeft.delete(type) && this.#heard.has(type);
    this.#heard.add(type);
    if (!isSwap) this.#onAdded(type);
  }

  /** React swaps an inline listener on every render. A repeat for each would render again. */
  removed(type: string): void {
    this.#justLeft.add(type);
    queueMicrotask(() => this.#justLeft.delete(type));
  }
}
