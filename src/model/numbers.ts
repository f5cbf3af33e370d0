/** When the bounds cross, `min` wins. */
export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}

/** The indexes `from` up to, but not including, `to`. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export const NO_SPAN: Span = { from: 0, to: 0 };

export function isIn({ from, to }: Span, value: number): boolean {
  return value >= from && value < to;
}
