const lengths = new WeakMap<Element, Record<string, number>>();

/** Writes a length in pixels, unless it is within the finest step of layout of the last one. */
export function setLength(element: HTMLElement, property: string, length: number): void {
  const rounded = Math.round(length * 64) / 64;
  let written = lengths.get(element);
  if (!written) lengths.set(element, (written = {}));
  if (written[property] === rounded) return;
  written[property] = rounded;
  element.style.setProperty(property, `${rounded}px`);
}
