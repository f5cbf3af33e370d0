import type { Span } from './numbers.js';

/** This many inserted children, the nearest to the view, are sure of a box. */
const SURE_OF_BOX = 200;
/** This many keep it into the frame, which lays out all that have one before the pass can choose. */
const LAID_OUT = 24;

interface Placed {
  readonly place: number;
}

/** Chooses the inserted children that have a box, since thousands may come at once. `view` is the view's place. */
export class InsertedLimit {
  /** Children further than this from the view get no box. */
  #reach = Infinity;

  /** Those of the new children that get a box, in reading order. */
  admit<Child extends Placed>(children: readonly Child[], view: number): Child[] {
    const inReach = children.filter(({ place }) => Math.abs(place - view) <= this.#reach);
    return nearestFirst(inReach, view)
      .slice(0, SURE_OF_BOX)
      .sort((a, b) => a.place - b.place);
  }

  /** Those that must give up theirs for the new ones. */
  surplus<Child extends Placed>(boxed: ReadonlyMap<unknown, Child>, view: number): Child[] {
    // Twice the number, so that a long run of single insertions sorts seldom.
    if (boxed.size <= 2 * SURE_OF_BOX) return [];
    const sorted = nearestFirst([...boxed.values()], view);
    this.#reach = Math.abs((sorted[SURE_OF_BOX - 1] as Child).place - view);
    return sorted.slice(SURE_OF_BOX);
  }

  /** Call when the view's place has changed. */
  reset(): void {
    this.#reach = Infinity;
  }
}

/** Those that are not worth laying out in the frame: all but a few, within the span of rendered rows. */
export function notWorthLayout<Child extends Placed>(
  boxed: readonly Child[],
  view: number,
  { from, to }: Span,
): Child[] {
  const isOutside = (place: number): boolean => to > 0 && (place <= from - 1 || place >= to);
  return nearestFirst(boxed, view).filter(
    ({ place }, rank) => rank >= LAID_OUT || isOutside(place),
  );
}

/** All but the last of those between the same two items. */
export function overlapped<Child extends Placed>(children: readonly Child[]): Child[] {
  const last = new Map(children.map((child) => [Math.ceil(child.place), child]));
  return children.filter((child) => last.get(Math.ceil(child.place)) !== child);
}

function nearestFirst<Child extends Placed>(children: readonly Child[], view: number): Child[] {
  return [...children].sort((a, b) => Math.abs(a.place - view) - Math.abs(b.place - view));
}
