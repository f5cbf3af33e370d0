import type { OwnWindow } from './listeners.js';

const METHODS =
  'append appendChild insertAdjacentElement insertAdjacentHTML insertBefore moveBefore prepend removeChild replaceChild replaceChildren setHTMLUnsafe';
const EVERYTHING = { subtree: true, childList: true, attributes: true, characterData: true };
/** How many of the last nodes are looked at for a marker. A footer or a sentinel may follow it. */
const LAST_NODES = 12;

type Subscriber = (records: readonly MutationRecord[]) => void;

/** Whether a record is of children that came to or left `parent`. */
export function changesChildren({ type, target }: MutationRecord, parent: Node): boolean {
  return target === parent && type === 'childList';
}

/**
 * The one observer of everything inside an element. It reports at once what the element's own methods
 * do to its children, and any other change in a microtask.
 */
export class Mutations {
  readonly #parent: Element;
  readonly #subscribers: Subscriber[] = [];
  #observer: MutationObserver | undefined;
  #isChangedByScript = false;

  constructor(parent: Element) {
    this.#parent = parent;
  }

  subscribe(subscriber: Subscriber): void {
    this.#subscribers.push(subscriber);
  }

  connect(window: OwnWindow): void {
    const parent = this.#parent;
    this.#observer = new window.MutationObserver((records) => this.#report(records));
    this.include(parent);
    for (const name of METHODS.split(' ')) this.#reportAfter(parent, name);
    const inherited = Object.getPrototypeOf(parent) as object;
    Object.defineProperty(parent, 'innerHTML', {
      configurable: true,
      get: (): unknown => Reflect.get(inherited, 'innerHTML', parent),
      set: (markup: unknown) => {
        Reflect.set(inherited, 'innerHTML', markup, parent);
        this.#reportScripted();
      },
    });
    this.#watchMarkers();
  }

  disconnect(): void {
    this.#observer?.disconnect();
  }

  /** Observes a tree that the observer does not reach by itself, such as a row's shadow root. */
  include(tree: Node): void {
    this.#observer?.observe(tree, EVERYTHING);
  }

  /** Reports the changes that are waiting for their microtask. */
  flush(): void {
    const records = this.#observer?.takeRecords();
    if (records?.length) this.#report(records);
  }

  /** Whether the element's own methods have changed its children since this was last asked. */
  takeScriptedChange(): boolean {
    const isChanged = this.#isChangedByScript;
    this.#isChangedByScript = false;
    return isChanged;
  }

  #report(records: MutationRecord[]): void {
    for (const subscriber of this.#subscribers) subscriber(records);
    if (records.some((record) => changesChildren(record, this.#parent))) this.#watchMarkers();
  }

  #reportScripted(): void {
    this.#isChangedByScript = true;
    this.flush();
  }

  /**
   * Svelte appends through `before` on the comment or empty text that ends its loop, and measures a
   * transition straight after. Those markers alone get a method of ours, and never an element.
   */
  #watchMarkers(): void {
    let node = this.#parent.lastChild;
    for (let count = 0; node && count < LAST_NODES; count++, node = node.previousSibling) {
      if (node.nodeType === node.COMMENT_NODE || node.nodeValue === '') {
        this.#reportAfter(node, 'before');
      }
    }
  }

  #reportAfter(node: Node, name: string): void {
    if (!(name in node) || Object.hasOwn(node, name)) return;
    const inherited = Object.getPrototypeOf(node) as Record<string, () => unknown>;
    const value = (...given: unknown[]): unknown => {
      const result: unknown = Reflect.apply(inherited[name] as () => unknown, node, given);
      this.#reportScripted();
      return result;
    };
    Object.defineProperty(node, name, { configurable: true, writable: true, value });
  }
}
