import { changesChildren, type Mutations } from '../dom/mutations.js';
import { isElement } from '../dom/nodes.js';

const WATCHED_ATTRIBUTES = /^(data-key|id|data-kind|data-keep|slot)$/;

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
  readonly #mutations: Mutations;
  readonly #onChange: () => void;
  #touched = new Set<Element>();
  #removed: Element[] = [];
  #ignoresItems = false;

  constructor(host: Element, mutations: Mutations, onChange: () => void) {
    this.#host = host;
    this.#mutations = mutations;
    this.#onChange = onChange;
    mutations.subscribe((records) => records.forEach(this.#collect));
  }

  get hasChanges(): boolean {
    this.#mutations.flush();
    return this.#touched.size > 0;
  }

  /** The children that are items are all read afresh on connection. */
  connect(): void {
    this.#host.querySelectorAll(':scope > [slot]').forEach(this.touch);
  }

  take(): Touched {
    const taken = {
      touched: this.#touched,
      moved: this.#removed.filter(({ isConnected }) => isConnected),
    };
    this.#touched = new Set();
    this.#removed = [];
    return taken;
  }

  /** Runs `change`, and reports only what it does to the children of named slots. */
  ignoreItemsDuring(change: () => void): void {
    this.#mutations.flush();
    this.#ignoresItems = true;
    change();
    this.#mutations.flush();
    this.#ignoresItems = false;
  }

  readonly #collect = (record: MutationRecord): void => {
    const { target, attributeName } = record;
    if (changesChildren(record, this.#host)) {
      record.addedNodes.forEach(this.touch);
      record.removedNodes.forEach(
        (node) => this.touch(node) && this.#removed.push(node as Element),
      );
    } else if (attributeName && WATCHED_ATTRIBUTES.test(attributeName)) {
      if (target.parentNode === this.#host) this.touch(target);
      else if (attributeName === 'data-keep') this.#onChange();
    }
  };

  /** Returns whether the node counts. */
  readonly touch = (node: Node): boolean => {
    if (!isElement(node) || this.own.has(node) || (this.#ignoresItems && !node.slot)) return false;
    if (!this.#touched.size) this.#onChange();
    this.#touched.add(node);
    return true;
  };
}
