import type { Entry } from '../model/entry.js';
import type { ItemList } from '../model/item-list.js';
import { DataSource } from './data-source.js';
import { isItemChild, keyAttribute } from './source.js';

/** `items` alone: the app renders the range that it is asked for, and rows are matched by key. */
export class RangeSource extends DataSource {
  /** The range that the app was last asked for. Entries change, so these are copies. */
  #asked: readonly Entry[] | undefined;

  /** Watches for the rows to turn up inside a wrapper, where nothing else would notice them. */
  readonly #observer: MutationObserver;

  constructor(host: HTMLElement, list: ItemList, onChange: () => void) {
    super(host, list);
    this.#observer = new MutationObserver(() => {
      this.dispose();
      onChange();
    });
  }

  dispose(): void {
    this.#observer.disconnect();
  }

  render(entries: readonly Entry[]): (Element | undefined)[] {
    const children = [...this.host.children].filter((child) => isItemChild(this.host, child));
    const byKey = new Map<string | undefined, Element[]>();
    for (const child of children) {
      const key = keyAttribute(child);
      byKey.set(key, [...(byKey.get(key) ?? []), child]);
    }
    if (byKey.size === 1 && byKey.has(undefined)) {
      this.#observer.observe(this.host, { subtree: true, childList: true });
    }
    const matched = entries.map((entry) => byKey.get(entry.key)?.shift());
    // After a key is swapped, the row keeps its old child until the app renders the new one.
    const unmatched = new Set<Element | undefined>([...byKey.values()].flat());
    const nodes = entries.map((entry, at) => {
      const old = this.rows.get(entry);
      return matched[at] ?? (unmatched.has(old) ? old : undefined);
    });
    this.rows = new Map(entries.map((entry, at) => [entry, nodes[at]]));
    return nodes;
  }

  takeRange(repeat: boolean): readonly Entry[] | undefined {
    const range = [...this.rows.keys()];
    const same =
      this.#asked?.length === range.length &&
      this.#asked.every(({ key, item }, at) => key === range[at]?.key && item === range[at].item);
    if (same && !repeat) return undefined;
    return (this.#asked = range.map((entry) => ({ ...entry })));
  }
}
