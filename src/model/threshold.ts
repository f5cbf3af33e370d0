import type { Remainder } from './remainder.js';

export interface Threshold {
  readonly amount: number;
  readonly unit: 'px' | 'items' | '%';
}

const DEFAULT_VIEWS = 2;
/** Scroll offsets are rounded, so the very edge may be this far away. */
const ROUNDING = 0.5;

export function parseThreshold(value: unknown): Threshold | undefined {
  const match = /^(\d*\.?\d+)\s*(px|%|items?)?$/.exec(String(value).trim());
  if (!match) return undefined;
  const [, amount, unit = 'px'] = match;
  return { amount: Number(amount), unit: unit === 'px' || unit === '%' ? unit : 'items' };
}

export function isWithin(threshold: Threshold | undefined, remainder: Remainder): boolean {
  const pixels = remainder.pixels - ROUNDING;
  if (!threshold) return pixels <= DEFAULT_VIEWS * remainder.viewHeight;
  const { amount, unit } = threshold;
  if (unit === 'items') return remainder.messages(amount) <= amount;
  return pixels <= (unit === '%' ? (remainder.loadedHeight * amount) / 100 : amount);
}
