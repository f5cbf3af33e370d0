import { arrange } from '../items/arrange.js';
import { slotFor } from '../layout/slots.js';
import type { Feature } from './feature.js';
import type { Feed } from './feed.js';

/** Routes children with a `slot` attribute, which manual slot assignment leaves to the element. */
export class NamedSlots implements Feature {
  readonly #feed: Feed;
  readonly #slots = new Map<Element, HTMLSlotElement>();
  #isStale = false;
  #wasNewestFirst = false;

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

  /** After the status rows have rendered, since the two edges swap places with `newest-first`. */
  beforeLayout(): void {
    const { stage, settings, clock } = this.#feed;
    if (!this.#isStale && settings.newestFirst === this.#wasNewestFirst) return;
    this.#isStale = false;
    this.#wasNewestFirst = settings.newestFirst;
    const slots = [...this.#slots].sort(([a], [b]) => documentOrder(a, b)).map(([, slot]) => slot);
    clock.expectResizes();
    for (const holder of stage.sheet.querySelectorAll('[data-slot]')) {
      const named = slots.filter(({ name }) => name === holder.getAttribute('data-slot'));
      arrange(holder, [...holder.children], named);
    }
    clock.sizes.forget(stage.lead);
    clock.sizes.forget(stage.tail);
  }
}

function documentOrder(a: Node, b: Node): number {
  return a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}
