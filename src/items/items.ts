import type { Entry } from '../model/entry.js';
import { ItemList } from '../model/item-list.js';
import { updateList, type Change } from '../model/list-update.js';
import { ChildWatcher } from './child-watcher.js';
import { ChildrenSource } from './children-source.js';
import { DataSource, type ItemData } from './data-source.js';
import { RangeSource } from './range-source.js';
import { RenderedSource } from './rendered-source.js';
import type { ItemSource } from './source.js';

const MAX_ITEMS = 5_000_000;
/** Each redraw compares and renders. Changes that come faster than this wait for the frame's one pass. */
const REDRAW_INTERVAL_MS = 8;

/** Everything that the app did to the items between two passes. */
export interface Update {
  readonly touched: ReadonlySet<Element>;
  readonly change: Change | undefined;
}

/** Keeps the list in step with whichever way the app gives its items. */
export class Items {
  readonly list = new ItemList();
  readonly #host: HTMLElement;
  readonly #watcher: ChildWatcher;
  readonly #onChange: () => void;
  #source: ItemSource;
  #data: ItemData = {};
  #dataChanged = false;
  #redrawnAt = -Infinity;

  constructor(host: HTMLElement, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    this.#watcher = new ChildWatcher(host, onChange);
    this.#source = new ChildrenSource(host, this.list);
  }

  get data(): Readonly<ItemData> {
    return this.#data;
  }

  /** Whether every item has an element, rendered or not. */
  get areChildren(): boolean {
    return !!this.#source.elementOf;
  }

  /** Whether the element makes the rows' children itself, with `renderItem`. */
  get areWrapped(): boolean {
    return this.#sourceClass === RenderedSource;
  }

  get hasChanges(): boolean {
    return this.#watcher.hasChanges || this.#dataChanged;
  }

  /** False when no item can be a separator, which spares a search of the whole list for one. */
  get hasKinds(): boolean {
    return this.#data.items ? !!this.#data.itemKind : this.list.messageCount < this.list.length;
  }

  connect(window: Window & typeof globalThis): void {
    // Nothing watched the children while the host was away, so they are read afresh.
    if (this.#source instanceof ChildrenSource) this.#source = this.#createSource();
    if (this.#source instanceof RenderedSource) this.#source.setConnected(true);
    this.#watcher.connect(window);
    this.#dataChanged = true;
  }

  disconnect(): void {
    if (this.#source instanceof RenderedSource) this.#source.setConnected(false);
    this.#watcher.disconnect();
  }

  set(name: keyof ItemData, value: unknown): void {
    const given = value ?? undefined;
    if (given !== undefined) check(name, given);
    // The same array again may have been changed in place.
    if (given === this.#data[name] && name !== 'items') return;
    this.#data = { ...this.#data, [name]: given };
    if (this.#dataChanged) return;
    this.#dataChanged = true;
    queueMicrotask(() => {
      if (this.#dataChanged && !this.#redrawInPlace()) this.#onChange();
    });
  }

  /** Folds the app's changes into the list. */
  update(): Update | undefined {
    if (!this.hasChanges) return undefined;
    this.#dataChanged = false;
    if (!(this.#source instanceof this.#sourceClass)) {
      this.#source.dispose?.();
      this.#source = this.#createSource();
    }
    if (this.#source instanceof DataSource) this.#source.data = this.#data;
    const touched = this.#watcher.take();
    const edit = this.#source.takeEdit(touched);
    const change = edit && updateList(this.list, edit);
    if (change) this.#source.entered?.(change.entered);
    return { touched, change };
  }

  /** See `ItemSource` for this and the next two. */
  render(entries: readonly Entry[]): (Element | undefined)[] {
    return this.#source.render(entries);
  }

  elementOf(entry: Entry): Element | undefined {
    return this.#source.elementOf?.(entry);
  }

  takeRange(repeat: boolean): readonly Entry[] | undefined {
    return this.#source.takeRange?.(repeat);
  }

  /** The item that `node` is part of, through any shadow roots. */
  entryAround(node: Node | null | undefined): Entry | undefined {
    let child = node;
    while (child && child.parentNode !== this.#host) {
      child = child.parentNode ?? (child as Partial<ShadowRoot>).host;
    }
    return child ? this.#source.entryOf(child as Element) : undefined;
  }

  /** A change of content alone needs no pass. If a row grows by it, that resize brings one. */
  #redrawInPlace(): boolean {
    const source = this.#source;
    const now = performance.now();
    if (!(source instanceof RenderedSource) || this.#sourceClass !== RenderedSource) return false;
    if (now - this.#redrawnAt < REDRAW_INTERVAL_MS) return false;
    this.#redrawnAt = now;
    source.data = this.#data;
    // Cleared first, in case renderItem assigns items.
    this.#dataChanged = false;
    if (source.redrawInPlace()) return true;
    this.#dataChanged = true;
    return false;
  }

  get #sourceClass(): typeof ChildrenSource | typeof RenderedSource | typeof RangeSource {
    if (!this.#data.items) return ChildrenSource;
    return this.#data.renderItem ? RenderedSource : RangeSource;
  }

  #createSource(): ItemSource {
    return new this.#sourceClass(this.#host, this.list, this.#watcher.own);
  }
}

function check(name: keyof ItemData, value: unknown): void {
  const expected = name === 'items' ? 'an array' : 'a function';
  if (name === 'items' ? !Array.isArray(value) : typeof value !== 'function') {
    throw new TypeError(`<chat-scroller> ${name} must be ${expected}, but got ${typeof value}.`);
  }
  if (Array.isArray(value) && value.length > MAX_ITEMS) {
    throw new RangeError(`<chat-scroller> takes ${MAX_ITEMS} items at most, not ${value.length}.`);
  }
}
