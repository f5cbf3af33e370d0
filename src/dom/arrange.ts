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
  const dropped: Element[] = [];
  const old: Element[] = [];
  for (const element of before) {
    if (!element) continue;
    if (!wanted.has(element)) dropped.push(element);
    else if (element.parentNode === parent) old.push(element);
  }
  for (const element of dropped) element.remove();

  const staying = isSubsequence(old, after) ? old : alreadyInOrder(old, after);
  after.reduceRight<Element | null>((next, element) => {
    if (element === staying.at(-1)) staying.pop();
    else if (next) next.before(element);
    else parent.append(element);
    return element;
  }, null);
  return dropped;
}

export function isSubsequence(part: readonly Element[], whole: Iterable<Element>): boolean {
  let found = 0;
  for (const element of whole) if (element === part[found]) found++;
  return found === part.length;
}

/** Elements in the same order in both lists, gathered outward from the focused or the middle one. */
function alreadyInOrder(old: readonly Element[], after: readonly Element[]): Element[] {
  const ranks = new Map(after.map((element, rank) => [element, rank]));
  const focused = old.findIndex((element) => element.matches(':focus-within'));
  const pivot = focused < 0 ? old.length >> 1 : focused;
  const gather = (outward: Element[], sign: number): Element[] => {
    let reached = -Infinity;
    return outward.filter((element) => {
      const rank = sign * (ranks.get(element) ?? 0);
      reached = Math.max(reached, rank);
      return rank === reached;
    });
  };
  const above = gather(old.slice(0, pivot + 1).reverse(), -1).slice(1);
  return [...above.reverse(), ...gather(old.slice(pivot), 1)];
}
