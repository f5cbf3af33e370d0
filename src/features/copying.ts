import type { OwnWindow } from '../layout/listeners.js';
import type { Span } from '../model/numbers.js';
import { isField, originOf, textOf } from './content.js';
import type { Feature } from './feature.js';
import type { Feed } from './feed.js';
import { reveal } from './reveal.js';
import { selectedRange } from './selection.js';

/** Laying out more rows than this would freeze the page, so they are copied without styles. */
const MAX_REVEALED = 5000;

/** Copies every child between a selection's ends. The browser copies only those with a box. */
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
    if (!range || isInField || !feed.items.source.elementOf || feed.isSuspended) return;
    // This also has `painted` called before the next frame, so the rows are never seen.
    feed.clock.flush();
    const span = this.#spanOf(range);
    if (span.to - span.from <= MAX_REVEALED) this.#conceal = reveal(feed, span);
    else if (feed.isShown) copyMarkup(event, range);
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
    return {
      from: indexAt(range.startContainer, range.startOffset) ?? 0,
      to: (indexAt(range.endContainer, range.endOffset) ?? list.length - 1) + 1,
    };
  }
}

function copyMarkup(event: ClipboardEvent, range: Range): void {
  // In a document with no window, the copies load no images and run no constructors.
  const holder = document.implementation.createHTMLDocument().body;
  holder.append(range.cloneContents());
  for (const unseen of holder.querySelectorAll('script,style,template,[hidden]')) unseen.remove();
  event.clipboardData?.setData('text/plain', textOf(holder));
  event.clipboardData?.setData('text/html', holder.innerHTML);
  event.preventDefault();
}
