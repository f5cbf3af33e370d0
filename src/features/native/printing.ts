import { addStyles } from '../../dom/sheets.js';
import type { Feature, OwnWindow } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';
import { isMessage } from '../../model/entry.js';
import { NO_SPAN } from '../../model/numbers.js';
import { print } from '../../styles/print.js';

/** Children are spread into a call, which takes only so many arguments. */
const PER_SLOT = 10_000;

/**
 * Prints the children as a plain list, in slots of its own. Firefox prints a copy of the page in
 * which slots go by their names, so these have the right names and come first in the shadow tree.
 * The position is untouched, so one pass brings the place back.
 */
export class Printing implements Feature {
  readonly #feed: Feed;
  #undos: (() => void)[] = [];

  constructor(feed: Feed) {
    this.#feed = feed;
  }

  connected(window: OwnWindow): void {
    this.#feed.listeners.on(window, 'beforeprint', () => this.#begin());
    this.#feed.listeners.on(window, 'afterprint', () => this.#end());
  }

  disconnected(): void {
    this.#end();
  }

  #begin(): void {
    const feed = this.#feed;
    if (this.#undos.length) return;
    feed.clock.flush();
    const resumePasses = feed.reveal(NO_SPAN);
    const removeStyles = addStyles(feed.host, print.cssText + this.#separatorStyles());
    this.#undos = [lendChildren(feed.host, feed.settings.columns), removeStyles, resumePasses];
    feed.setState('printing', true);
  }

  #end(): void {
    if (!this.#undos.length) return;
    for (const undo of this.#undos.splice(0)) undo();
    this.#feed.setState('printing', false);
    this.#feed.view.distrustScrollOffset();
    this.#feed.clock.flush();
  }

  /** With `items`, no attribute marks a separator, so it is named by its place. */
  #separatorStyles(): string {
    const { host, view } = this.#feed;
    const children = [...host.children];
    return view.rows
      .flatMap(({ entry, node }) => (node && !isMessage(entry) ? children.indexOf(node) + 1 : []))
      .map((place) => `.tiled ::slotted(:nth-child(${place})){grid-column:1/-1}`)
      .join('');
  }
}

/** Moves the children onto the paper. The returned function gives each slot its own back. */
function lendChildren(host: Element, columns: number): () => void {
  const root = host.shadowRoot as ShadowRoot;
  const held = [...root.querySelectorAll('slot')].map(
    (slot) => [slot, slot.assignedElements()] as const,
  );
  const paper = createPaper(host, columns);
  root.prepend(paper);
  return () => {
    for (const [slot, children] of held) slot.assign(...children);
    paper.remove();
  };
}

function createPaper(host: Element, columns: number): Element {
  const document = host.ownerDocument;
  const slotsNamed = (name: string): HTMLSlotElement[] => {
    const children = [...host.children].filter(({ slot }) => slot === name);
    const slots: HTMLSlotElement[] = [];
    while (children.length) {
      const slot = Object.assign(document.createElement('slot'), name && { name, part: name });
      slot.assign(...children.splice(0, PER_SLOT));
      slots.push(slot);
    }
    return slots;
  };

  const rows = document.createElement('div');
  if (columns > 1) rows.className = 'spaced tiled';
  else if (getComputedStyle(host).getPropertyValue('--chat-scroller-gap')) {
    rows.className = 'spaced';
  }
  rows.style.setProperty('--_columns', String(columns));
  rows.append(...slotsNamed(''));
  const paper = Object.assign(document.createElement('div'), { id: 'paper' });
  paper.append(...slotsNamed('header'), rows, ...slotsNamed('footer'));
  return paper;
}
