type EventMap = HTMLElementEventMap & WindowEventMap & DocumentEventMap;

/** The element's own window, which is another one after a move into a popup or an iframe. */
export type OwnWindow = Window & typeof globalThis;

/** Event listeners that are removed together. They are passive unless told otherwise. */
export class Listeners {
  readonly #removals: (() => void)[] = [];

  on<Type extends keyof EventMap>(
    target: EventTarget,
    types: Type | Type[],
    listener: (event: EventMap[Type]) => void,
    options?: AddEventListenerOptions,
  ): void {
    for (const type of [types].flat()) {
      target.addEventListener(type, listener as EventListener, { passive: true, ...options });
      this.#removals.push(() => {
        target.removeEventListener(type, listener as EventListener, options);
      });
    }
  }

  clear(): void {
    for (const remove of this.#removals.splice(0)) remove();
  }
}
