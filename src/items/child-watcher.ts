const WATCHED_ATTRIBUTES = ['data-key', 'id', 'data-kind', 'data-keep', 'slot'];

/** Collects the children that the app added, removed, moved or relabelled. */
export class ChildWatcher {
  /** Children that the element made itself. */
  readonly own = new WeakSet<Node>();
  readonly #host: Element;
  readonly #onChange: () => void;
  #touched = new Set<Element>();
  #observers: MutationObserver[] = [];

  constructor(host: Element, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
  }

  get hasChanges(): boolean {
    for (const observer of this.#observers) this.#collect(observer.takeRecords());
    return this.#touched.size > 0;
  }

  connect(window: Window & typeof globalThis): void {
    // Two observers, so that text streaming into a row makes no records.
    const scopes = [{ childList: true }, { subtree: true, attributeFilter: WATCHED_ATTRIBUTES }];
    this.#observers = scopes.map((scope) => {
      const observer = new window.MutationObserver((records) => this.#collect(records));
      observer.observe(this.#host, scope);
      return observer;
    });
    // The children that are items are all read afresh on connection.
    this.#host.querySelectorAll(':scope > [slot]').forEach(this.touch);
  }

  disconnect(): void {
    for (const observer of this.#observers.splice(0)) observer.disconnect();
    this.#touched.clear();
  }

  take(): ReadonlySet<Element> {
    const touched = this.#touched;
    if (this.hasChanges) this.#touched = new Set();
    return touched;
  }

  #collect(records: MutationRecord[]): void {
    for (const { target, attributeName, addedNodes, removedNodes } of records) {
      if (!attributeName) {
        addedNodes.forEach(this.touch);
        removedNodes.forEach(this.touch);
      } else if (target.parentNode === this.#host) this.touch(target);
      else if (attributeName === 'data-keep') this.#onChange();
    }
  }

  readonly touch = (node: Node): void => {
    if (node.nodeType !== node.ELEMENT_NODE || this.own.has(node)) return;
    if (!this.#touched.size) this.#onChange();
    this.#touched.add(node as Element);
  };
}
