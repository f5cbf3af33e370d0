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
  /** No child has a key, so the rows may turn up inside a wrapper, where nothing else would notice them. */
  #suspectsWrapper = false;
  readonly #watcher: ChildWatcher;
  readonly #onWrapped: () => void;

  constructor(host: HTMLElement, list: ItemList, watcher: ChildWatcher, onWrapped: () => void) {
    super(host, list);
    this.#watcher = watcher;
    this.#onWrapped = onWrapped;
  }

  mutated(): void {
    if (this.#suspectsWrapper) this.#onWrapped();
  }

  render(entries: readonly Entry[]): (Element | undefined)[] {
    // The children are read next, so what this does to them needs no further pass.
    if (this.data.renderRows) this.#watcher.ignoreItemsDuring(() => this.#callRenderRows(entries));
    const children = [...this.host.children].filter((child) => isItemChild(this.host, child));
    const byKey = new Map<string | undefined, Element[]>();
    for (const child of children) {
      const key = keyAttribute(child);
      if (!byKey.get(key)?.push(child)) byKey.set(key, [child]);
    }
    this.#suspectsWrapper = byKey.size === 1 && byKey.has(undefined);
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
