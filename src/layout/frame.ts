import { isVisible, type Band, type PlacedRow } from '../model/anchor.js';
import { isMessage } from '../model/entry.js';
import type { Parts } from './parts.js';
import type { Row } from './rows.js';

/** What a pass puts on screen. Tops and bottoms are measured from the top of the view. */
export interface Frame {
  /** The window's rows. */
  readonly rows: readonly PlacedRow[];
  /** Kept rows outside the window. */
  readonly far: readonly PlacedRow[];
  /** Where the next row after the window would start. */
  readonly bottom: number;
}

/** What the reader can see of a frame. */
export interface Sight {
  /** The window's rows. */
  readonly placed: readonly PlacedRow[];
  /** The rendered messages with any part in the uncovered view. */
  readonly visible: readonly PlacedRow[];
  /** Whether rendered rows cover the view. */
  readonly isSettled: boolean;
  /** Whether, besides, the app has rendered every row that it was asked for. */
  readonly isComplete: boolean;
}

export const NO_SIGHT: Sight = { placed: [], visible: [], isSettled: false, isComplete: false };

export function sightOf({ rows }: Frame, band: Band, isCovered: boolean): Sight {
  const inView = rows.filter((row) => isVisible(row, band));
  return {
    placed: rows,
    visible: inView.filter(({ entry, pending }) => isMessage(entry) && !pending),
    isSettled: isCovered && !inView.some(({ pending }) => pending),
    isComplete: isCovered && !rows.some(({ pending }) => pending),
  };
}

/** Where each rendered row is, from the top of the view, when the view is at `offset`. */
export function frameAt({ list, geometry, rows }: Parts, offset: number): Frame {
  const placed = ({ entry, node }: Row, top: number): PlacedRow => ({
    entry,
    index: list.indexOf(entry),
    top,
    height: geometry.heightOf(entry),
    pending: !node,
  });
  const { from, to } = rows.span;
  const windowTop = geometry.rowsTop + list.offsetOf(from) - offset;

  let lineTop = windowTop;
  let lineEnd = from;
  let bottom = windowTop;
  const window = rows.window.map((row, at) => {
    if (from + at === lineEnd) {
      lineTop = bottom;
      lineEnd = geometry.lines.end(lineEnd);
    }
    bottom += row.entry.extent ?? 0;
    return placed(row, lineTop);
  });

  // A far row lies where the scrollbar says it is, so the browser can scroll to it. In a squeezed
  // range that would overlap its neighbours, so rows are stacked outward from the window.
  const estimatedTop = ({ entry }: Row): number =>
    geometry.rangeBetween(offset, geometry.topOf(entry));
  const stacks = geometry.lines.columns === 1;
  const far: PlacedRow[] = [];
  let top = windowTop;
  let free = bottom;
  for (const row of rows.far.filter(({ entry }) => list.indexOf(entry) < from).reverse()) {
    top = Math.min(estimatedTop(row), (stacks ? top : windowTop) - geometry.heightOf(row.entry));
    far.unshift(placed(row, top));
  }
  for (const row of rows.far.filter(({ entry }) => list.indexOf(entry) >= to)) {
    top = Math.max(estimatedTop(row), free);
    if (stacks) free = top + geometry.heightOf(row.entry);
    far.push(placed(row, top));
  }
  return { rows: window, far, bottom };
}
