/**
 * Changes the elements `before` of `parent` into the elements `after`, and returns those it
 * removed. Moving an element costs it its focus, playback and scroll offsets, so those that are
 * already in order stay where they are.
 */
export function arrange(
  parent: Element,
  before: readonly (Element | undefined)[],
  after: readonly Element[],
): Element[] {
  const wanted = new Set(after);
  const ranks = new Map<Element, number>();
  const dropped: Element[] = [];
  for (const element of before) {
    if (!element) continue;
    if (!wanted.has(element)) dropped.push(element);
    else if (element.parentNode === parent) ranks.set(element, ranks.size);
  }
  for (const element of dropped) element.remove();

  const staying = alreadyInOrder(after, ranks);
  let next: Element | null = null;
  for (const element of after.toReversed()) {
    if (!staying.has(element)) parent.insertBefore(element, next);
    next = element;
  }
  return dropped;
}

/** Elements whose old ranks rise, gathered outward from the focused one or else the middle one. */
function alreadyInOrder(
  elements: readonly Element[],
  ranks: ReadonlyMap<Element, number>,
): Set<Element> {
  const old = elements.filter((element) => ranks.has(element));
  if (old.every((element, rank) => ranks.get(element) === rank)) return new Set(old);

  const focused = old.findIndex((element) => element.matches(':focus-within'));
  const pivot = focused < 0 ? old.length >> 1 : focused;
  const staying = new Set<Element>();
  const gather = (outward: Element[], sign: number): void => {
    let reached = -Infinity;
    for (const element of outward) {
      const rank = sign * (ranks.get(element) ?? 0);
      if (rank < reached) continue;
      reached = rank;
      staying.add(element);
    }
  };
  gather(old.slice(pivot), 1);
  gather(old.slice(0, pivot + 1).reverse(), -1);
  return staying;
}
