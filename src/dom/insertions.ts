import type { OwnWindow } from './listeners.js';

const METHODS =
  'append appendChild insertAdjacentElement insertAdjacentHTML insertBefore moveBefore prepend removeChild replaceChild replaceChildren setHTMLUnsafe';
/** How many of the last nodes are looked at for a marker. A footer or a sentinel may follow it. */
const LAST_NODES = 12;

const changedByScript = new WeakSet<Element>();

/** Whether a watched element's own methods have changed its children since this was last asked. */
export function takeScriptedChange(parent: Element): boolean {
  return changedByScript.delete(parent);
}

/** Reports changes of an element's children: at once if its own methods made them, else in a microtask. */
export class InsertionWatcher {
  readonly #parent: Element;
  readonly #onChange: (records: MutationRecord[]) => void;
  #observer: MutationObserver | undefined;

  constructor(parent: Element, onChange: (records: MutationRecord[]) => void) {
    this.#parent = parent;
    this.#onChange = onChange;
  }

  connect(window: OwnWindow): void {
    const parent = this.#parent;
    this.#observer = new window.MutationObserver((records) => this.#report(records));
    this.#observer.observe(parent, { childList: true });
    for (const name of METHODS.split(' ')) this.#reportAfter(parent, name);
    const inherited = Object.getPrototypeOf(parent) as object;
    Object.defineProperty(parent, 'innerHTML', {
      configurable: true,
      get: (): unknown => Reflect.get(inherited, 'innerHTML', parent),
      set: (markup: unknown) => {
        Reflect.set(inherited, 'innerHTML', markup, parent);
        changedByScript.add(parent);
        this.flush();
      },
    });
    this.#watchMarkers();
  }

  disconnect(): void {
    this.#observer?.disconnect();
  }

  flush(): void {
    const records = this.#observer?.takeRecords();
    if (records?.length) this.#report(records);
  }

  #report(records: MutationRecord[]): void {
    this.#onChange(records);
    this.#watchMarkers();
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
      changedByScript.add(this.#parent);
      this.flush();
      return result;
    };
    Object.defineProperty(node, name, { configurable: true, writable: true, value });
  }
}
