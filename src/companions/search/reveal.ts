import { parentOf } from '../../dom/nodes.js';
import type { ChatScroller, ScrollToItemOptions } from '../../element.js';

/** Brings the current match into view: first its row, and then, still before the paint, the match itself. */
export class Revealer {
  readonly #onArrival: () => void;
  /** A promise is the jump to the match's row. */
  #state: 'idle' | 'wanted' | Promise<void> = 'idle';
  /** Aborting it gives up the jump to a match, and lets the feed follow again. */
  #jumps: AbortController | undefined;

  /** `onArrival` is called when the row that was gone to has been rendered. */
  constructor(onArrival: () => void) {
    this.#onArrival = onArrival;
  }

  get isIdle(): boolean {
    return this.#state === 'idle';
  }

  /** Whether a match is to be shown, and no jump to its row has begun. */
  get isWanted(): boolean {
    return this.#state === 'wanted';
  }

  want(): void {
    this.#state = 'wanted';
  }

  giveUp(): void {
    this.#state = 'idle';
  }

  goToRow(feed: ChatScroller, key: string): void {
    const jump = feed.scrollToItem(key, this.#jumpOptions).then((hasArrived) => {
      if (hasArrived && this.#state === jump) this.#onArrival();
      if (this.#state === jump) this.#state = 'idle';
    });
    this.#state = jump;
  }

  /** Returns the box around the match in its row. */
  goToMatch(feed: ChatScroller, range: Range): HTMLElement | undefined {
    this.#state = 'idle';
    return centre(feed, range, this.#jumpOptions);
  }

  releaseFeed(): void {
    this.#jumps?.abort();
    this.#jumps = undefined;
  }

  /** As with the browser's find, the match stays where it is put, even at the newest end. */
  get #jumpOptions(): ScrollToItemOptions {
    const { signal } = (this.#jumps ??= new AbortController());
    return { block: 'center', follow: false, signal };
  }
}

/** Brings a rendered match to the middle of the view, and returns the box around it in its row. */
function centre(
  feed: ChatScroller,
  range: Range,
  jump: ScrollToItemOptions,
): HTMLElement | undefined {
  let outermost: HTMLElement | undefined;
  for (
    let node: Node | undefined = range.startContainer;
    node && node !== feed;
    node = parentOf(node)
  ) {
    const box = node as HTMLElement;
    if (!box.offsetHeight) continue;
    outermost = box;
    // The row may have a scroller of its own, such as a block of code.
    const [match, frame] = [range.getBoundingClientRect(), box.getBoundingClientRect()];
    const isBeside = match.left < frame.left || match.right > frame.right;
    const isBeyond = match.top < frame.top || match.bottom > frame.bottom;
    box.scrollBy({
      left: isBeside ? (match.left + match.right - frame.left - frame.right) / 2 : 0,
      top: isBeyond ? -riseOf(range, box) : 0,
      behavior: 'instant',
    });
  }
  if (outermost) {
    void feed.scrollToItem(outermost, { ...jump, offset: riseOf(range, outermost) });
  }
  return outermost;
}

/** How far the middle of a match is above that of a box, in the box's own pixels. */
function riseOf(range: Range, box: HTMLElement): number {
  const [match, frame] = [range.getBoundingClientRect(), box.getBoundingClientRect()];
  const scale = box.offsetHeight / (frame.height || Infinity);
  return ((frame.top + frame.bottom - match.top - match.bottom) / 2) * scale;
}
