const WATCHED_ATTRIBUTES = ['data-key', 'id', 'data-kind', 'data-keep', 'slot'];

/** What the app did to the children. */
export interface Touched {
  /** Those that it added, removed, moved or relabelled. */
  readonly touched: Set<Element>;
  /** Those of them that it took out and put back. */
  readonly moved: Element[];
}

/** Collects the children that the app added, removed, moved or relabelled. */
export class ChildWatcher {
  /** Children that the element made itself. */
  readonly own = new WeakSet<Node>();
  readonly #host: Element;
  readonly #onChange: () => void;
  #touched = new Set<Element>();
  #moved: Element[] = [];
  #observers: MutationObserver[] = [];
  #ignoresItems = false;

  constructor(host: Element, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
  }

  get hasChanges(): boolean {
    this.#collectPending();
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
    this.#moved = [];
  }

  take(): Touched {
    if (!this.hasChanges) return { touched: new Set(), moved: [] };
    const taken = { touched: this.#touched, moved: this.#moved };
    this.#touched = new Set();
    this.#moved = [];
    return taken;
  }

  /** Runs `change`, and reports only what it does to the children of named slots. */
  ignoreItemsDuring(change: () => void): void {
    this.#collectPending();
    change();
    this.#ignoresItems = true;
    this.#collectPending();
    this.#ignoresItems = false;
  }

  #collectPending(): void {
    for (const observer of this.#observers) this.#collect(observer.takeRecords());
  }

  #collect(records: MutationRecord[]): void {
    for (const { target, attributeName, addedNodes, removedNodes } of records) {
      if (!attributeName) {
        addedNodes.forEach(this.touch);
        removedNodes.forEach((node) => {
          this.touch(node);
          if (node.isConnected && this.#touched.has(node as Element))
            this.#moved.push(node as Element);
        });
      } else if (target.parentNode === this.#host) this.touch(target);
      else if (attributeName === 'data-keep') this.#onChange();
    }
  }

  readonly touch = (node: Node): void => {
    if (node.nodeType !== node.ELEMENT_NODE || this.own.has(node)) return;
    if (this.#ignoresItems && !(node as Element).slot) return;
    if (!this.#touched.size) this.#onChange();
    this.#touched.add(node as Element);
  };
}
