import type { Mutations } from '../dom/mutations.js';
import { parentOf } from '../dom/nodes.js';
import { warn } from '../dom/warn.js';
import type { Side } from '../model/direction.js';
import type { Edit } from '../model/edit.js';
import type { Entry } from '../model/entry.js';
import { ItemList } from '../model/item-list.js';
import { updateList, type Change } from '../model/list-update.js';
import { ChildWatcher, type Touched } from './child-watcher.js';
import { ChildrenSource } from './children-source.js';
import { DataSource, givenText, type ItemData } from './data-source.js';
import { Parsing } from './parsing.js';
import { RangeSource } from './range-source.js';
import { RenderedSource } from './rendered-source.js';
import { SameConversation } from './same-conversation.js';
import type { ItemSource } from './source.js';
import { hasWrapper } from './wrapper.js';

const MAX_ITEMS = 5_000_000;
/** Each renewal compares and renders. Changes that come faster than this wait for the frame's one pass. */
const RENEWAL_INTERVAL_MS = 8;

const WRAPPER_WARNING =
  'It looks as if one child wraps all the keyed rows, which makes them one item. Remove the wrapper.';
const IN_PLACE_WARNING = 'items was changed in place, which may show late. Assign a new array.';

/** Everything that the app did to the items between two passes. */
export interface Update extends Touched {
  readonly change: Change | undefined;
}

export interface ItemsOwner {
  /** There is something for `update` to take. */
  readonly changed: () => void;
  /** Items have new content under their old keys, and the list has taken that already. */
  readonly renewed: () => void;
  /** The messages that the reader sees. */
  readonly visible: () => readonly Entry[];
}

/** Keeps the list in step with whichever way the app gives its items. */
export class Items {
  readonly list = new ItemList();
  readonly #parsing: Parsing;
  readonly #host: HTMLElement;
  readonly #mutations: Mutations;
  readonly #watcher: ChildWatcher;
  readonly #owner: ItemsOwner;
  #source: ItemSource;
  #data: ItemData = {};
  #dataChanged = false;
  #renewedAt = -Infinity;
  readonly #sameConversation = new SameConversation(this.list);
  readonly #warned = new Set<string>();

  constructor(host: HTMLElement, mutations: Mutations, owner: ItemsOwner) {
    this.#mutations = mutations;
    this.#host = host;
    this.#owner = owner;
    this.#parsing = new Parsing(host);
    this.#watcher = new ChildWatcher(host, mutations, owner.changed);
    mutations.subscribe((records) => this.#source.mutated?.(records));
    this.#source = this.#createSource();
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

  /** Whether a row has its child as soon as it is asked for, unlike an answer to `render-range`. */
  get rendersAtOnce(): boolean {
    return this.#sourceClass !== RangeSource || !!this.#data.renderRows;
  }

  /** Whether, besides, it is the pass that has the child made: with `renderItem` or `renderRows`. */
  get rendersInPass(): boolean {
    return this.rendersAtOnce && !this.areChildren;
  }

  /** Whether there is nothing to read: no items, or only sentinels. */
  get isEmpty(): boolean {
    return this.list.length === (this.#source.sentinelCount ?? 0);
  }

  /** Whether a data item has a text even while it has no row. */
  get haveText(): boolean {
    return !this.areChildren && !!this.#data.itemText;
  }

  /** Whether the HTML parser has added rows, and may add more. */
  get isParsing(): boolean {
    return this.#parsing.isUnfinished;
  }

  /** Whether the rows that the last update brought may be the parser's. */
  get wasParsing(): boolean {
    return this.#parsing.broughtRows;
  }

  get hasChanges(): boolean {
    return this.#watcher.hasChanges || this.#dataChanged;
  }

  /** False when no item can be a separator, which spares a search of the whole list for one. */
  get hasKinds(): boolean {
    return this.#data.items ? !!this.#data.itemKind : this.list.messageCount < this.list.length;
  }

  connect(): void {
    // Nothing watched the children while the host was away, so they are read afresh.
    if (this.#source instanceof ChildrenSource) this.#source = this.#createSource();
    if (this.#source instanceof RenderedSource) this.#source.setConnected(true);
    this.#watcher.connect();
    this.#parsing.connect();
    this.#dataChanged = true;
  }

  disconnect(): void {
    if (this.#source instanceof RenderedSource) this.#source.setConnected(false);
    this.#watcher.take();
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
      if (this.#dataChanged && !this.#renewInPlace()) this.#owner.changed();
    });
  }

  /** Folds the app's changes into the list, whose newest item is at `newestSide`. */
  update(newestSide: Side): Update | undefined {
    const { messageCount } = this.list;
    this.#noticeChangeInPlace();
    const update = this.hasChanges ? this.#takeUpdate(newestSide) : undefined;
    const hasGained = this.areChildren && this.list.messageCount > messageCount;
    this.#parsing.review(hasGained, this.#mutations.takeScriptedChange());
    return update;
  }

  #takeUpdate(newestSide: Side): Update {
    this.warnOfWrapper();
    this.#dataChanged = false;
    if (!(this.#source instanceof this.#sourceClass)) {
      this.#source.dispose?.();
      this.#source = this.#createSource();
    }
    if (this.#source instanceof DataSource) this.#source.data = this.#data;
    // After the pass, and still before the paint.
    queueMicrotask(() => this.#tellOfChange());
    const { touched, moved } = this.#watcher.take();
    const edit = this.#source.takeEdit(touched);
    return { touched, moved, change: edit && this.#apply(edit, newestSide) };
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
    while (child && child.parentNode !== this.#host) child = parentOf(child);
    return child ? this.#source.entryOf(child as Element) : undefined;
  }

  /** A data item's `itemText`. */
  textOf(item: unknown): string | undefined {
    return this.haveText ? givenText(this.#data, item) : undefined;
  }

  /** The entry of a child or a data item. Going by identity is far faster than reading every key. */
  entryOf(item: unknown): Entry | undefined {
    const { list } = this;
    if (this.areChildren) return this.entryAround(item as Node);
    for (let index = 0; index < list.length; index++) {
      if (list.reader.itemAt(index) === item) return list.at(index);
    }
    return undefined;
  }

  /** It is only a suspicion, so nothing else may depend on it. */
  warnOfWrapper(): void {
    if (!this.areWrapped && hasWrapper(this.#host)) this.#warnOnce(WRAPPER_WARNING);
  }

  #tellOfChange(): void {
    this.#host.dispatchEvent(new CustomEvent('items-change'));
  }

  #apply(edit: Edit, newestSide: Side): Change {
    const [source, same] = [this.#source, this.#sameConversation];
    const change = updateList(this.list, edit, (heirs) =>
      same.holds(source, heirs, this.#owner.visible()),
    );
    source.entered?.(change.entered);
    same.sample(source, newestSide);
    return change;
  }

  #noticeChangeInPlace(): void {
    if (this.#source instanceof DataSource && this.#source.isChangedInPlace(this.#data.items)) {
      this.#warnOnce(IN_PLACE_WARNING);
      this.#data = { ...this.#data };
      this.#dataChanged = true;
    }
  }

  #warnOnce(message: string): void {
    if (!this.#warned.has(message)) warn(message);
    this.#warned.add(message);
  }

  /** A change of content alone needs no pass. If a row grows by it, that resize brings one. */
  #renewInPlace(): boolean {
    const source = this.#source;
    const now = performance.now();
    if (!(source instanceof DataSource && source instanceof this.#sourceClass)) return false;
    if (now - this.#renewedAt < RENEWAL_INTERVAL_MS) return false;
    this.#renewedAt = now;
    source.data = this.#data;
    // Cleared first, in case renderItem assigns items.
    this.#dataChanged = false;
    if (!source.renewInPlace()) {
      this.#dataChanged = true;
      return false;
    }
    this.#owner.renewed();
    this.#tellOfChange();
    return true;
  }

  get #sourceClass(): typeof ChildrenSource | typeof RenderedSource | typeof RangeSource {
    if (!this.#data.items) return ChildrenSource;
    return this.#data.renderItem ? RenderedSource : RangeSource;
  }

  #createSource(): ItemSource {
    const { own, touch } = this.#watcher;
    if (!this.#data.items) return new ChildrenSource(this.#host, this.list, touch);
    if (this.areWrapped) return new RenderedSource(this.#host, this.list, own);
    return new RangeSource(this.#host, this.list, this.#watcher, () => this.warnOfWrapper());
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
