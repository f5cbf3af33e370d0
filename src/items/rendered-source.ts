import { nothing, render, type RootPart } from 'lit';
import { arrange } from '../dom/arrange.js';
import { textOf } from '../dom/content.js';
import type { Entry } from '../model/entry.js';
import type { ItemList } from '../model/item-list.js';
import { attempt, DataSource, type ItemData } from './data-source.js';
import type { Texts } from './source.js';

/** What a row's wrapper shows at present. */
interface Rendering {
  readonly item: unknown;
  readonly renderItem: ItemData['renderItem'];
  readonly part: RootPart | undefined;
}

/** `items` with `renderItem`: each row is rendered into a wrapper in the light DOM. */
export class RenderedSource extends DataSource {
  readonly #own: WeakSet<Node>;
  readonly #renderings = new Map<Element, Rendering>();

  constructor(host: HTMLElement, list: ItemList, own: WeakSet<Node>) {
    super(host, list);
    this.#own = own;
  }

  render(entries: readonly Entry[]): Element[] {
    const before = this.rows;
    const rows = new Map(
      entries.map((entry) => [entry, this.#fill(entry.item, before.get(entry))]),
    );
    const wrappers = [...rows.values()];
    for (const dropped of arrange(this.host, [...before.values()], wrappers))
      this.#release(dropped);
    this.rows = rows;
    return wrappers;
  }

  /** A component renders nothing outside the page, and then the items themselves are compared. */
  override textsOf(entry: Entry, heir: unknown, heirKey: string): Texts {
    const after = !this.data.itemText && this.#renderedText(heir);
    if (!after) return super.textsOf(entry, heir, heirKey);
    const row = this.rows.get(entry);
    return [row ? textOf(row) : this.#renderedText(entry.item), after];
  }

  /** Tells Lit's async directives when the host leaves or rejoins the page. */
  setConnected(connected: boolean): void {
    for (const { part } of this.#renderings.values()) part?.setConnected(connected);
  }

  dispose(): void {
    this.render([]);
  }

  protected override redraw(): void {
    this.rows.forEach((wrapper, entry) => this.#fill(entry.item, wrapper));
  }

  #renderedText(item: unknown): string {
    const wrapper = this.#fill(item);
    this.#release(wrapper);
    return textOf(wrapper);
  }

  #fill(item: unknown, wrapper: Element = this.#createWrapper()): Element {
    const { renderItem } = this.data;
    const shown = this.#renderings.get(wrapper);
    if (shown && shown.item === item && shown.renderItem === renderItem) return wrapper;
    const show = (content: unknown): RootPart => render(content, wrapper as HTMLElement);
    const part = attempt(() => show(renderItem?.(item)), item) ?? attempt(show, nothing);
    wrapper.toggleAttribute('data-wrapper', holdsOneElement(wrapper));
    this.#renderings.set(wrapper, { item, renderItem, part });
    return wrapper;
  }

  #createWrapper(): Element {
    const wrapper = this.host.ownerDocument.createElement('div');
    this.#own.add(wrapper);
    return wrapper;
  }

  #release(wrapper: Element): void {
    this.#renderings.get(wrapper)?.part?.setConnected(false);
    this.#renderings.delete(wrapper);
  }
}

/** Such a row is the element, and takes its alignment from the host. Any other is the wrapper. */
function holdsOneElement(wrapper: Element): boolean {
  for (let node = wrapper.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === node.TEXT_NODE && node.nodeValue?.trim()) return false;
  }
  return wrapper.childElementCount === 1;
}
