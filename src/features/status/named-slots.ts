import { arrange } from '../../dom/arrange.js';
import { slotFor } from '../../dom/slots.js';
import type { Feature } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';

/** Routes children with a `slot` attribute, which manual slot assignment leaves to the element. */
export class NamedSlots implements Feature {
  readonly #feed: Feed;
  readonly #slots = new Map<Element, HTMLSlotElement>();
  #isStale = false;
  #arrangement = '';

  constructor(feed: Feed) {
    this.#feed = feed;
  }

  connected(): void {
    this.childrenChanged(new Set(this.#slots.keys()));
  }

  childrenChanged(touched: ReadonlySet<Element>): void {
    const { host } = this.#feed;
    for (const child of touched) {
      const name = child.parentNode === host && child.getAttribute('slot');
      const old = this.#slots.get(child);
      if (!name && !old) continue;
      this.#isStale = true;
      if (old?.name === name) continue;
      old?.remove();
      if (!name) this.#slots.delete(child);
      else this.#slots.set(child, Object.assign(slotFor(host.ownerDocument, [child]), { name }));
    }
  }

  /** A dialog or a popover looks for its `autofocus` field as it opens, before any layout. */
  notify(): void {
    if (!this.#feed.isShown) this.beforeLayout();
  }

  /** After the status rows have rendered, since their places depend on the direction and on how the host is sized. */
  beforeLayout(): void {
    const { shell, settings, view } = this.#feed;
    const arrangement = [settings.newestFirst, view.fitsContent].join();
    if (!this.#isStale && (arrangement === this.#arrangement || !this.#slots.size)) return;
    this.#isStale = false;
    this.#arrangement = arrangement;
    const slots = [...this.#slots].sort(([a], [b]) => documentOrder(a, b)).map(([, slot]) => slot);
    for (const holder of shell.content.querySelectorAll('[data-slot]')) {
      const named = slots.filter(({ name }) => name === holder.getAttribute('data-slot'));
      arrange(holder, [...holder.children], named);
    }
  }
}

function documentOrder(a: Node, b: Node): number {
  return a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}
