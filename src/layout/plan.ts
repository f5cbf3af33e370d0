import type { Side } from '../model/direction.js';
import type { Entry } from '../model/entry.js';
import type { RenderedRow } from './rows/rows.js';

/** What a pass is asked to show. */
export interface Plan {
  readonly overscan: number | undefined;
  /** The end that the view is following. */
  follows?: Side;
  /** The end at which it would follow, if the reader scrolled there. */
  resumesAt?: Side;
  /** Render no rows: the place to show is not known yet. */
  withholdsRows?: boolean;
  /** The children that are not rendered are in slots elsewhere. */
  lendsChildren?: boolean;
  /** Rows to render wherever they are. */
  readonly kept: Entry[];
  readonly retains: (row: RenderedRow) => boolean;
  /** The sticky separator in force when the view is at `offset`. */
  headingAt?: (offset: number) => Entry | undefined;
}
