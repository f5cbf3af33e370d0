import { slotFor } from '../dom/slots.js';
import type { Items } from '../items/items.js';
import type { Entry } from '../model/entry.js';
import type { Span } from '../model/numbers.js';
import type { Rows } from './rows.js';
import type { Shell } from './shell.js';

/** Children are spread into a call, which takes only so many arguments. */
const PER_SLOT = 10_000;

/** Gives every child in the span a box, in reading order, until the returned function is called. */
export function reveal(shell: Shell, items: Items, rows: Rows, { from, to }: Span): () => void {
  const { list } = items;
  const fillers: Element[] = [];
  let waiting: Element[] = [];
  const fillBefore = (next: Element | null): void => {
    if (!waiting.length) return;
    const slot = slotFor(shell.rows.ownerDocument, waiting);
    slot.className = 'filler';
    fillers.push(shell.rows.insertBefore(slot, next));
    waiting = [];
  };

  const slotAfter = (index: number): Element | null =>
    rows.all.find(({ entry }) => list.indexOf(entry) >= index)?.slot ?? null;
  for (let index = from; index < to && items.areChildren; index++) {
    const entry = list.at(index);
    const row = rows.of(entry);
    if (row || waiting.length === PER_SLOT) fillBefore(row?.slot ?? slotAfter(index));
    if (!row) waiting.push(items.elementOf(entry) as Element);
  }
  fillBefore(slotAfter(to));

  return () => {
    for (const filler of fillers) filler.remove();
  };
}

/** Hides all that follows a row in the shadow tree, until the returned function is called. */
export function hideAfter(shell: Shell, rows: Rows, last: Entry | undefined): () => void {
  const slot = last && rows.of(last)?.slot;
  const mark = (isLast: boolean): void => {
    if (!slot) return;
    for (const box of [slot, shell.rows, shell.lane, shell.content])
      box.toggleAttribute('data-last', isLast);
  };
  mark(true);
  return () => mark(false);
}
