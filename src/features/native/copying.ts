import { textOf } from '../../dom/content.js';
import { isField, originOf } from '../../dom/input.js';
import type { Feature, OwnWindow } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';
import type { Span } from '../../model/numbers.js';
import { selectedRange } from './selection.js';

/** Laying out more rows than this would freeze the page, so they are copied without styles. */
const MAX_REVEALED = 5000;

/** Copies every message between a selection's ends. The browser copies only those with a box. */
export class Copying implements Feature {
  readonly #feed: Feed;
  #conceal: (() => void) | undefined;

  constructor(feed: Feed) {
    this.#feed = feed;
  }

  connected(window: OwnWindow): void {
    const options = { capture: true, passive: false };
    this.#feed.listeners.on(window, 'copy', (event) => this.#onCopy(event), options);
  }

  painted(): void {
    this.#conceal?.();
    this.#conceal = undefined;
  }

  disconnected(): void {
    this.painted();
  }

  #onCopy(event: ClipboardEvent): void {
    const feed = this.#feed;
    const range = this.#range();
    const focused = feed.host.ownerDocument.activeElement as HTMLElement | null;
    const isInField = focused === originOf(event) && isField(focused);
    if (!range || isInField || feed.isRevealing) return;
    // This also has `painted` called before the next frame, so the rows are never seen.
    feed.clock.flush();
    const span = this.#spanOf(range);
    const { from, to } = feed.view.span;
    const skipsRows = span.to - span.from > 1 && (span.from < from || span.to > to);
    if (skipsRows && feed.items.haveText && feed.isShown) {
      event.clipboardData?.setData('text/plain', this.#linesOf(range, span).join('\n'));
      event.preventDefault();
    } else if (span.to - span.from <= MAX_REVEALED || !feed.items.areChildren) {
      // From a selection with an end in a slotted child, Firefox copies on to the shadow tree's end.
      const [first, last] = [range.startContainer, range.endContainer].map((node) =>
        feed.items.entryAround(node),
      );
      this.#conceal = feed.reveal(span, [first, last]);
    } else if (feed.isShown) copyWithoutStyles(event, this.#piecesOf(range, span));
  }

  /** The selection, if any of it is in the feed. */
  #range(): Range | undefined {
    const { host } = this.#feed;
    const selected = selectedRange(host);
    if (!selected || selected.collapsed) return undefined;
    const range = host.ownerDocument.createRange();
    range.setStart(selected.startContainer, selected.startOffset);
    range.setEnd(selected.endContainer, selected.endOffset);
    return range.intersectsNode(host) ? range : undefined;
  }

  #spanOf(range: Range): Span {
    const { items, list, host } = this.#feed;
    const indexAt = (container: Node, offset: number): number | undefined => {
      const entry = items.entryAround(container === host ? host.childNodes[offset] : container);
      return entry && list.indexOf(entry);
    };
    const startsWithHost = range.startContainer === host && !range.startOffset;
    return {
      from: startsWithHost ? 0 : (indexAt(range.startContainer, range.startOffset) ?? 0),
      to: (indexAt(range.endContainer, range.endOffset) ?? list.length - 1) + 1,
    };
  }

  /** The selection as text, in which `itemText` stands for each message that has no row. */
  #linesOf(range: Range, { from, to }: Span): string[] {
    const { items, list, view, host } = this.#feed;
    const rows = new Map(view.rows.map(({ entry, node }) => [list.indexOf(entry), node]));
    const first = items.entryAround(range.startContainer) && rows.get(from++);
    const last = items.entryAround(range.endContainer) && rows.get(--to);
    const [head, tail] = [range.cloneRange(), range.cloneRange()];
    if (first) head.setEndAfter(first);
    else head.setEndBefore(host);
    if (last) tail.setStartBefore(last);
    else tail.setStartAfter(host);

    const lines: unknown[] = [textOf(copyOf(head))];
    for (let index = from; index < to; index++) {
      const row = rows.get(index);
      if (row) lines.push(range.intersectsNode(row) && textOf(row));
      else if (list.kindAt(index) === 'message')
        lines.push(items.textOf(list.reader.itemAt(index)));
    }
    return [...lines, textOf(copyOf(tail))].filter(Boolean) as string[];
  }

  /** The selection as elements: the children between its ends, and copies of what is cut by them. */
  #piecesOf(range: Range, { from, to }: Span): Element[] {
    const { items, list } = this.#feed;
    const inner = Array.from({ length: to - from - 2 }, (_, step) => list.at(from + 1 + step));
    const whole = inner.flatMap((entry) => items.elementOf(entry) ?? []);
    const [head, tail] = [range.cloneRange(), range.cloneRange()];
    head.setEndBefore(whole[0] as Node);
    tail.setStartAfter(whole.at(-1) as Node);
    return [copyOf(head), ...whole, copyOf(tail)];
  }
}

function copyOf(range: Range): Element {
  const holder = document.createElement('div');
  holder.append(range.cloneContents());
  for (const unseen of holder.querySelectorAll('script,style,[slot]')) unseen.remove();
  return holder;
}

function copyWithoutStyles(event: ClipboardEvent, pieces: readonly Element[]): void {
  const shown = pieces.filter((piece) => !piece.hasAttribute('hidden'));
  event.clipboardData?.setData('text/plain', shown.map(textOf).join('\n'));
  event.clipboardData?.setData('text/html', shown.map((piece) => piece.outerHTML).join(''));
  event.preventDefault();
}
