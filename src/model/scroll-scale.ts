/**
 * The longest scroll range, in pixels. Browsers refuse boxes past 17 million, and keep lengths as
 * 32-bit floats, which hold a quarter of a pixel up to here.
 */
export const MAX_RANGE = 4_000_000;
/** This much at each end is never squeezed, so a reader runs out of range and rows together. */
const TRUE_TO_SIZE = 100_000;

/** The scroll offset that stands for a content offset, when the content can move by `travel`. */
export function toScrollOffset(offset: number, travel: number): number {
  return travel > MAX_RANGE ? rescale(offset, travel, MAX_RANGE) : offset;
}

export function toContentOffset(offset: number, travel: number): number {
  return travel > MAX_RANGE ? rescale(offset, MAX_RANGE, travel) : offset;
}

function rescale(offset: number, from: number, to: number): number {
  if (offset <= TRUE_TO_SIZE) return offset;
  if (offset >= from - TRUE_TO_SIZE) return to - (from - offset);
  const ratio = (to - 2 * TRUE_TO_SIZE) / (from - 2 * TRUE_TO_SIZE);
  return TRUE_TO_SIZE + (offset - TRUE_TO_SIZE) * ratio;
}
