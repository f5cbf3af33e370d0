import { toward, type Side } from './direction.js';
import type { ReadonlyGeometry } from './geometry.js';
import type { ReadonlyList } from './item-list.js';

/** What lies between the view and one end of the list. */
export interface Remainder {
  readonly pixels: number;
  /** The messages wholly out of view there. It stops counting once it is past `limit`. */
  messages(limit: number): number;
  readonly loadedHeight: number;
  readonly viewHeight: number;
}

/** The remainder at `side` of the view at `offset`, as it would be with `cut` items fewer there. */
export function remainderOf(
  list: ReadonlyList,
  geometry: ReadonlyGeometry,
  side: Side,
  offset: number,
  cut = 0,
): Remainder {
  const { totalExtent } = list;
  const cutExtent =
    side === 'top' ? list.offsetOf(cut) : totalExtent - list.offsetOf(list.length - cut);
  return {
    pixels: geometry.distanceTo(side, offset) - cutExtent,
    loadedHeight: totalExtent - cutExtent,
    viewHeight: geometry.viewport.height,
    messages(limit) {
      // A row that only touches the view's edge is not in it.
      const view = geometry.spanAround(offset, -0.5);
      const beyond = (side === 'top' ? view.from : list.length - view.to) - cut;
      const first = side === 'top' ? view.from - 1 : view.to;
      let count = 0;
      for (let step = 0; step < beyond && count <= limit; step++) {
        if (list.kindAt(first + step * toward(side)) === 'message') count++;
      }
      return count;
    },
  };
}
