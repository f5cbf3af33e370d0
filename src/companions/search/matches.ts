import type { RenderedItem } from '../../element.js';

/** What a search counts and steps through: the matches that it found itself, or a server's results. */
export interface Matches {
  readonly count: number;
  /** Which of them is current, from 0 in reading order. -1 when there is none. */
  index: number;
  /** The key of the current one's message. */
  readonly currentKey: string | undefined;
  /** Whether the count is yet to come. */
  readonly isPending: boolean;
  /** Whether it is settled that there is none to go to. */
  readonly hasMissed: boolean;
  /** Call in each update. */
  work(): void;
  isMatch(row: RenderedItem): boolean;
  /** Which of a row's matches is current, if any is. */
  currentIn(row: RenderedItem): number | undefined;
}
