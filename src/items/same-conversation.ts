import { textOf } from '../dom/content.js';
import { toward, type Side } from '../model/direction.js';
import { isMessage, type Entry } from '../model/entry.js';
import type { ItemList } from '../model/item-list.js';
import type { Heirs } from '../model/list-update.js';
import type { ItemSource } from './source.js';

/** Tells whether an update that swaps every key, one for one, leaves the same conversation. */
export class SameConversation {
  readonly #list: ItemList;
  #newest: Entry | undefined;
  /**
   * A few messages from across the list. A child's text is kept with it, because a framework may
   * rewrite a child as it changes its key.
   */
  #samples = new Map<Entry, string | undefined>();
  #wereChildren = false;

  constructor(list: ItemList) {
    this.#list = list;
  }

  /** Call after each change. The newest message is no sample, as it may still be streaming. */
  sample(source: ItemSource, newestSide: Side): void {
    const list = this.#list;
    const newest = (this.#newest = list.messageFrom(newestSide));
    const entries = [
      list.messageFrom(newestSide === 'top' ? 'bottom' : 'top'),
      list.known(list.length >> 1),
      newest && list.known(list.indexOf(newest) - toward(newestSide)),
    ].filter((entry): entry is Entry => !!entry && isMessage(entry) && entry !== newest);
    this.#samples = new Map(
      entries.map((entry) => [entry, source.elementOf && textOf(source.elementOf(entry))]),
    );
    this.#wereChildren = !!source.elementOf;
  }

  /** The messages in view decide. Where they have no old text to compare, the samples do. */
  holds(source: ItemSource, heirs: Heirs, visible: readonly Entry[]): boolean {
    if (this.#wereChildren !== !!source.elementOf) return false;
    const { reader } = this.#list;
    const compare = (entries: Iterable<Entry>): boolean | undefined => {
      let hasText = false;
      for (const entry of entries) {
        const index = heirs.get(entry);
        if (index === undefined) continue;
        const heir = reader.itemAt(index);
        const [text, after] = source.textsOf(entry, heir, reader.keyOf(heir));
        const before = this.#wereChildren && heir === entry.item ? this.#samples.get(entry) : text;
        if (before === undefined) return undefined;
        // An answer's last words may come with its key.
        if (entry === this.#newest ? !after.startsWith(before) : after !== before) return false;
        hasText ||= !!before;
      }
      return hasText || undefined;
    };
    return compare(visible) ?? compare(this.#samples.keys()) ?? false;
  }
}
