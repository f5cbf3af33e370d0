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
