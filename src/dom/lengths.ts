const lengths = new WeakMap<Element, Record<string, number | undefined>>();

/**
 * Writes a length in pixels, unless it is within the finest step of layout of the last one.
 * Undefined removes it. Returns whether it wrote.
 */
export function setLength(box: HTMLElement, property: string, length: number | undefined): boolean {
  const rounded = length && Math.round(length * 64) / 64;
  let written = lengths.get(box);
  if (written?.[property] === rounded) return false;
  if (!written) lengths.set(box, (written = {}));
  written[property] = rounded;
  box.style.setProperty(property, rounded === undefined ? '' : `${rounded}px`);
  return true;
}

/** The last length that `setLength` wrote. */
export function lengthOf(box: HTMLElement, property: string): number | undefined {
  return lengths.get(box)?.[property];
}

/** A computed length in pixels, with percentages taken of `whole`. A keyword counts as 0. */
export function pixelsOf(length: string, whole = 0): number {
  if (!length.includes('%')) return parseFloat(length) || 0;
  const absolute = length.replace(/([\d.]+)%/g, (_, share: number) => `${(share * whole) / 100}px`);
  // The browser leaves `calc()`, `min()` and the like unresolved for as long as they hold a percentage.
  return new DOMMatrix(`translateY(${absolute})`).f;
}

/** By how much transforms and zoom scale a box's rectangles. */
export function scaleOf(box: HTMLElement): number {
  const { width, height } = box.getBoundingClientRect();
  const [shown, real] = [width + height, box.offsetWidth + box.offsetHeight];
  return Math.abs(shown - real) < 2 || !real ? 1 : shown / real;
}
