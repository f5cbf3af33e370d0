import type { ChatScroller, RenderedItem } from '../../element.js';
import type { Matches } from './matches.js';

/** The keys that a server found, in reading order. */
export class ServerResults implements Matches {
  readonly keys: readonly string[];
  /** The app may yet assign others. */
  readonly hasMissed = false;
  /**
   * They are `fresh` until the next update, and so belong to a query that is assigned along with them.
   * `awaited` ones are empty, and stand in for the answer to a new query.
   */
  state: 'fresh' | 'shown' | 'awaited' = 'fresh';
  #index = -1;
  readonly #feed: () => ChatScroller | undefined;

  /** The result that was current among the `earlier` ones stays so, if it is still there. */
  constructor(keys: string[], feed: () => ChatScroller | undefined, earlier?: ServerResults) {
    this.keys = keys;
    this.#feed = feed;
    this.index = keys.findIndex((key) => key === earlier?.currentKey);
  }

  get count(): number {
    return this.keys.length;
  }

  get isPending(): boolean {
    return this.state === 'awaited';
  }

  /** The newest, until another is chosen. */
  get index(): number {
    if (this.#index >= 0) return this.#index;
    return this.#feed()?.newestFirst && this.count ? 0 : this.count - 1;
  }

  set index(index: number) {
    this.#index = index;
  }

  /** Undefined until one is chosen. */
  get currentKey(): string | undefined {
    return this.keys[this.#index];
  }

  /** Which result is the newest is known once there is a feed. */
  work(): void {
    const { index } = this;
    if (this.#feed()) this.index = index;
    if (this.state === 'fresh') this.state = 'shown';
  }

  isMatch({ key }: RenderedItem): boolean {
    return this.keys.includes(key);
  }

  currentIn({ key }: RenderedItem): number | undefined {
    return key === this.currentKey ? 0 : undefined;
  }
}
