import { toward, type Side } from './direction.js';
import type { ReadonlyGeometry } from './geometry.js';
import type { ReadonlyList } from './item-list.js';
import type { Span } from './numbers.js';
import { remainderOf, type Remainder } from './remainder.js';

export interface TrimLimits {
  /** The view's content offset. */
  readonly offset: number;
  /** How many messages there are too many. */
  readonly excess: number;
  /** The items that must stay: from the first to the last that is visible or kept. */
  readonly spared: Span;
  /** Whether this remainder would start a load at that side. */
  wouldLoad(side: Side, remainder: Remainder): boolean;
}

/** Heights are partly estimates. These rows stay besides, so an error cannot start a load. */
const SAFETY_ROWS = 2;

/** How many items to drop from `side`. Dropping them never brings that edge within loading range. */
export function trimCount(
  list: ReadonlyList,
  geometry: ReadonlyGeometry,
  side: Side,
  limits: TrimLimits,
): number {
  const { offset, excess, spared } = limits;
  const free = side === 'top' ? spared.from : list.length - spared.to;
  let most = 0;
  for (let messages = 0; most < free && messages < excess; most++) {
    if (list.kindAt(list.endIndex(side) - most * toward(side)) === 'message') messages++;
  }

  const safety = SAFETY_ROWS * geometry.lines.columns;
  const isSafe = (cut: number): boolean => {
    const remainder = remainderOf(list, geometry, side, offset, Math.min(cut + safety, free));
    return !limits.wouldLoad(side, remainder);
  };
  let count = 0;
  while (count < most) {
    const middle = Math.ceil((count + most) / 2);
    if (isSafe(middle)) count = middle;
    else most = middle - 1;
  }
  // Whole lines from the top, so that the tiles that stay keep their columns.
  return side === 'top' && count ? geometry.lines.start(count) : count;
}
