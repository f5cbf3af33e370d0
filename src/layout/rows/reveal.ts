import { slotFor } from '../../dom/slots.js';
import type { Items } from '../../items/items.js';
import type { Ends } from '../../model/entry.js';
import type { Span } from '../../model/numbers.js';
import type { Rows } from './rows.js';
import type { Shell } from '../shell.js';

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

/** Hides the rows before `first` and all that follows `last`, until the returned function is called. */
export function hideAround(shell: Shell, rows: Rows, [first, last]: Ends): () => void {
  const slot = last && rows.of(last)?.slot;
  const lastBoxes = slot ? [slot, shell.block, shell.lane, shell.content] : [];
  const earlier = rows.all.filter(({ entry }) => first && entry.ordinal < first.ordinal);
  const mark = (isOn: boolean): void => {
    for (const box of lastBoxes) box.toggleAttribute('data-last', isOn);
    for (const row of earlier) row.slot.toggleAttribute('data-earlier', isOn);
  };
  mark(true);
  return () => mark(false);
}
