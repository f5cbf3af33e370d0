import type { ChatScroller } from '../../element.js';

/** What a step reads of the rail. */
export interface Outline {
  /** The key of the mark that is `steps` from the one with `key`. No key means above the first. */
  keyBeside(key: string | undefined, steps: number): string | undefined;
  /** The key of the last mark at or before the top of the view. */
  keyAtTop(): string | undefined;
}

/** Takes a feed from mark to mark. The reader's place is the top of the view. */
export class Stepper {
  readonly #outline: Outline;
  /** The jump that is under way. Another step goes on from its mark. */
  #jump: { readonly key: string } | undefined;
  /** A jump that may turn out to go nowhere. Other steps wait for it, which takes a frame. */
  #trial: Promise<boolean> | undefined;

  constructor(outline: Outline) {
    this.#outline = outline;
  }

  async step(feed: ChatScroller, by: 1 | -1): Promise<boolean> {
    while (this.#trial) await this.#trial;
    const from = this.#jump?.key ?? this.#outline.keyAtTop();
    const beside = this.#outline.keyBeside(from, by);
    if (this.#jump) return this.#goTo(feed, beside);
    if (by < 0) return this.#goBack(feed, from, beside);
    const isAtBottom = feed.following && !feed.newestFirst;
    return !isAtBottom && this.#goTo(feed, beside);
  }

  /**
   * To the start of the current mark, or if the view is there already, to the one before. Only the
   * feed knows where a jump lands, with its padding, pinned slots and sticky rows, so it is tried.
   */
  async #goBack(feed: ChatScroller, current?: string, earlier?: string): Promise<boolean> {
    if (!feed.renderedItems.some(({ key }) => key === current)) return this.#goTo(feed, current);
    const before = feed.getPosition();
    const hasArrived = await (this.#trial = this.#goTo(feed, current));
    this.#trial = undefined;
    const { key, offset } = feed.getPosition();
    const wasThere = hasArrived && key === before.key && Math.abs(offset - before.offset) <= 1;
    return wasThere ? this.#goTo(feed, earlier) : hasArrived;
  }

  async #goTo(feed: ChatScroller, key: string | undefined): Promise<boolean> {
    if (key === undefined) return false;
    const jump = (this.#jump = { key });
    const hasArrived = await feed.scrollToItem(key);
    if (this.#jump === jump) this.#jump = undefined;
    return hasArrived;
  }
}
