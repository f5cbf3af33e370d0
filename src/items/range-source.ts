import type { Entry } from '../model/entry.js';
import type { ItemList } from '../model/item-list.js';
import type { ChildWatcher } from './child-watcher.js';
import { attempt, DataSource } from './data-source.js';
import { isItemChild, keyAttribute } from './source.js';

/**
 * `items` without `renderItem`: the app renders the range that it is asked for, and rows are matched
 * by key. `renderRows` asks during the pass, and `render-range` after it.
 */
export class RangeSource extends DataSource {
  /** The range that the app was last asked for. Entries change, so these are copies. */
  #asked: readonly Entry[] | undefined;

  /** Watches for the rows to turn up inside a wrapper, where nothing else would notice them. */
  readonly #observer: MutationObserver;
  readonly #watcher: ChildWatcher;

  constructor(host: HTMLElement, list: ItemList, watcher: ChildWatcher, onChange: () => void) {
    super(host, list);
    this.#watcher = watcher;
    this.#observer = new MutationObserver(() => {
      this.dispose();
      onChange();
    });
  }

  dispose(): void {
    this.#observer.disconnect();
  }

  render(entries: readonly Entry[]): (Element | undefined)[] {
    // The children are read next, so what this does to them needs no further pass.
    if (this.data.renderRows) this.#watcher.ignoreItemsDuring(() => this.#callRenderRows(entries));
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

  protected override redraw(): void {
    this.#callRenderRows([...this.rows.keys()].filter((entry) => this.list.has(entry)));
  }

  #callRenderRows(entries: readonly Entry[]): void {
    const { list, data } = this;
    if (!data.renderRows) return;
    const rows = entries.map((entry) => ({
      key: entry.key,
      index: list.indexOf(entry),
      item: entry.item,
    }));
    attempt(data.renderRows, rows);
  }
}
