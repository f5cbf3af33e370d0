import { slotFor } from '../layout/slots.js';
import type { Span } from '../model/numbers.js';
import type { Feed } from './feed.js';

/** Children are spread into a call, which takes only so many arguments. */
const PER_SLOT = 10_000;

/**
 * Gives every child in `span` a box, in reading order, for the browser to copy or print. Passes
 * wait until the returned function has been called.
 */
export function reveal(feed: Feed, { from, to }: Span): () => void {
  const { list, layout, items, stage } = feed;
  const fillers: Element[] = [];
  let waiting: Element[] = [];
  const fillBefore = (next: Element | null): void => {
    if (!waiting.length) return;
    const slot = slotFor(feed.host.ownerDocument, waiting);
    slot.className = 'filler';
    fillers.push(stage.rows.insertBefore(slot, next));
    waiting = [];
  };

  const rows = layout.rows.all;
  const slotAfter = (index: number): Element | null =>
    rows.find(({ entry }) => list.indexOf(entry) >= index)?.slot ?? null;
  for (let index = from; index < to && items.source.elementOf; index++) {
    const entry = list.at(index);
    const row = layout.rows.of(entry);
    if (row || waiting.length === PER_SLOT) fillBefore(row?.slot ?? slotAfter(index));
    if (!row) waiting.push(items.source.elementOf(entry));
  }
  fillBefore(slotAfter(to));

  feed.isSuspended = true;
  return () => {
    for (const filler of fillers) filler.remove();
    feed.isSuspended = false;
    feed.tell('childrenReturned');
    feed.clock.request();
  };
}
