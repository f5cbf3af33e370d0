import { toward, type Side } from './direction.js';
import { isMessage } from './entry.js';
import type { ReadonlyGeometry } from './geometry.js';
import type { ReadonlyList } from './item-list.js';
import type { Remainder } from './remainder.js';

export interface Threshold {
  readonly amount: number;
  readonly unit: 'px' | 'items' | '%';
}

const DEFAULT_VIEWS = 2;
/** Scroll offsets are rounded, so the very edge may be this far away. */
const ROUNDING = 0.5;

export function parseThreshold(value: unknown): Threshold | undefined {
  const match = /^((?:\d*\.)?\d+)\s*(px|%|items?)?$/.exec(String(value).trim());
  if (!match) return undefined;
  const [, amount, unit = 'px'] = match;
  return { amount: Number(amount), unit: unit === 'px' || unit === '%' ? unit : 'items' };
}

export function isWithin(threshold: Threshold | undefined, remainder: Remainder): boolean {
  if (threshold?.unit === 'items') return remainder.messages(threshold.amount) <= threshold.amount;
  return remainder.pixels <= pixelsOf(threshold, remainder.loadedHeight, remainder.viewHeight);
}

/** The index of the farthest item toward `side` that is within the threshold of the view at `offset`. */
export function reachOf(
  threshold: Threshold | undefined,
  list: ReadonlyList,
  geometry: ReadonlyGeometry,
  side: Side,
  offset: number,
): number {
  if (threshold?.unit !== 'items') {
    const { height } = geometry.viewport;
    const pixels = pixelsOf(threshold, list.totalExtent, height);
    return geometry.indexAt(offset + (side === 'top' ? -pixels : height + pixels));
  }
  const view = geometry.spanAround(offset, -ROUNDING);
  let index = side === 'top' ? view.from : view.to - 1;
  for (let left = threshold.amount; left >= 0 && index !== list.endIndex(side);) {
    if (isMessage(list.at((index += toward(side))))) left--;
  }
  return index;
}

function pixelsOf(
  threshold: Threshold | undefined,
  loadedHeight: number,
  viewHeight: number,
): number {
  const { amount = DEFAULT_VIEWS * viewHeight, unit } = threshold ?? {};
  return (unit === '%' ? (loadedHeight * amount) / 100 : amount) + ROUNDING;
}
