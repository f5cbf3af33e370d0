import { textOf } from '../dom/content.js';
import type { Edit } from '../model/edit.js';
import { toKey, toKind, type Entry } from '../model/entry.js';
import type { ItemList } from '../model/item-list.js';
import type { Run } from '../model/runs.js';
import { Sentinels } from './sentinels.js';
import { isItemChild, itemBeside, keyAttribute, type ItemSource, type Texts } from './source.js';

/** The host's children are the items. */
export class ChildrenSource implements ItemSource {
  readonly #host: Element;
  readonly #list: ItemList;
  readonly #entries = new WeakMap<Element, Entry>();
  readonly #sentinels: Sentinels;
  #hasRead = false;

  constructor(host: Element, list: ItemList, touch: (child: Element) => void) {
    this.#host = host;
    this.#list = list;
    this.#sentinels = new Sentinels(host, touch);
  }

  get sentinelCount(): number {
    return this.#sentinels.count;
  }

  takeEdit(changed: ReadonlySet<Element>): Edit | undefined {
    if (!this.#hasRead) return this.#readAll();
    const others = this.#sentinels.review(changed);
    const touched = others.length ? new Set([...changed, ...others]) : changed;
    const removed = new Set<number>();
    for (const child of touched) {
      const entry = this.entryOf(child);
      if (entry) removed.add(this.#list.indexOf(entry));
    }
    const inserted = this.#insertions(touched);
    if (!removed.size && !inserted.size) return undefined;
    return splice(this.#list.length, removed, inserted, this.#sentinels);
  }

  entered(entries: readonly Entry[]): void {
    for (const entry of entries) this.#entries.set(this.elementOf(entry), entry);
  }

  render(entries: readonly Entry[]): Element[] {
    return entries.map((entry) => this.elementOf(entry));
  }

  elementOf(entry: Entry): Element {
    return entry.item as Element;
  }

  entryOf(child: Element): Entry | undefined {
    const entry = this.#entries.get(child);
    return entry?.item === child && this.#list.has(entry) ? entry : undefined;
  }

  textsOf(entry: Entry, heir: unknown): Texts {
    return [textOf(this.elementOf(entry)), textOf(heir as Element)];
  }

  mutated(records: readonly MutationRecord[]): void {
    this.#sentinels.mutated(records);
  }

  #readAll(): Edit {
    this.#hasRead = true;
    const children: Element[] = [];
    for (let child = this.#host.firstElementChild; child; child = child.nextElementSibling) {
      if (isItemChild(this.#host, child)) children.push(child);
    }
    this.#sentinels.review(children);
    return splice(0, new Set(), new Map([[0, children]]), this.#sentinels);
  }

  /** Each stretch of touched items, by the old index of the place where it now stands. */
  #insertions(touched: ReadonlySet<Element>): Map<number, Element[]> {
    const insertions = new Map<number, Element[]>();
    for (const first of touched) {
      if (!isItemChild(this.#host, first)) continue;
      const previous = itemBeside(this.#host, first, 'top');
      if (previous && touched.has(previous)) continue;
      const stretch: Element[] = [];
      let child: Element | null = first;
      for (; child && touched.has(child); child = itemBeside(this.#host, child, 'bottom')) {
        stretch.push(child);
      }
      const after = previous && this.entryOf(previous);
      insertions.set(after ? this.#list.indexOf(after) + 1 : 0, stretch);
    }
    return insertions;
  }
}

/** The edit that makes these removals and insertions, both by old index, in a list of `length`. */
function splice(
  length: number,
  removed: Set<number>,
  inserted: Map<number, Element[]>,
  sentinels: Sentinels,
): Edit {
  const runs: Run[] = [];
  const added = new Map<number, Element>();
  const cuts = [...new Set([...removed, ...inserted.keys(), length])].sort((a, b) => a - b);
  let from = 0;
  let to = 0;
  for (const cut of cuts) {
    if (cut > from) runs.push({ from, to, length: cut - from });
    to += cut - from;
    for (const child of inserted.get(cut) ?? []) added.set(to++, child);
    from = removed.has(cut) ? cut + 1 : cut;
  }
  return {
    length: to,
    runs,
    // Every child has an entry, so the list reads no item but those just added.
    eagerLimit: Infinity,
    reader: {
      itemAt: (index) => added.get(index),
      keyOf: (child: Element) => toKey(keyAttribute(child), child),
      kindOf: (child: Element) =>
        sentinels.has(child) ? 'separator' : toKind(child.getAttribute('data-kind')),
    },
  };
}
