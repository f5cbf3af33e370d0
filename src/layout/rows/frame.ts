import { isVisible, type PlacedRow } from '../../model/anchor.js';
import { isMessage } from '../../model/entry.js';
import type { Geometry } from '../../model/geometry.js';
import type { Row, Rows } from './rows.js';

/** What a pass puts on screen. Tops and bottoms are measured from the top of the view. */
export interface Frame {
  /** The view's content offset. */
  readonly offset: number;
  /** The window's rows. */
  readonly rows: readonly PlacedRow[];
  /** Kept rows outside the window. */
  readonly far: readonly PlacedRow[];
  /** Where the next row after the window would start. */
  readonly bottom: number;
  /** The rendered messages with any part in the uncovered view. */
  readonly visible: readonly PlacedRow[];
  /** Whether rendered rows cover the view. */
  readonly isSettled: boolean;
  /** Whether, besides, the app has rendered every row that it was asked for. */
  readonly isComplete: boolean;
}

export const NO_FRAME: Frame = {
  offset: 0,
  rows: [],
  far: [],
  bottom: 0,
  visible: [],
  isSettled: false,
  isComplete: false,
};

/** Where each rendered row is when the view is at `offset`. `isCovered` says that they fill the view. */
export function frameAt(rows: Rows, geometry: Geometry, offset: number, isCovered: boolean): Frame {
  const { from } = rows.span;
  const top = geometry.rowsTop + geometry.list.offsetOf(from) - offset;
  let [lineTop, bottom, lineEnd] = [top, top, from];
  const window = rows.window.map((row, at) => {
    if (from + at === lineEnd) {
      lineTop = bottom;
      lineEnd = geometry.lines.end(lineEnd);
    }
    bottom += row.entry.extent ?? 0;
    return placed(row, geometry, lineTop);
  });
  const inView = window.filter((row) => isVisible(row, geometry.viewport.band));
  return {
    offset,
    rows: window,
    far: farRows(rows, geometry, offset, top, bottom),
    bottom,
    visible: inView.filter(({ entry, pending }) => isMessage(entry) && !pending),
    isSettled: isCovered && !inView.some(({ pending }) => pending),
    isComplete: isCovered && !window.some(({ pending }) => pending),
  };
}

/**
 * A far row lies where the scrollbar says it is, so that the browser can scroll to it. In a squeezed
 * range that would overlap its neighbours, so rows are stacked outward from the window's two edges.
 */
function farRows(
  rows: Rows,
  geometry: Geometry,
  offset: number,
  windowTop: number,
  windowBottom: number,
): PlacedRow[] {
  const estimatedTop = ({ entry }: Row): number =>
    geometry.rangeBetween(offset, geometry.topOf(entry));
  const isAbove = ({ entry }: Row): boolean => geometry.list.indexOf(entry) < rows.span.from;
  const stacks = geometry.lines.columns === 1;
  const far: PlacedRow[] = [];
  let [top, free] = [windowTop, windowBottom];
  for (const row of rows.far.filter(isAbove).reverse()) {
    top = Math.min(estimatedTop(row), (stacks ? top : windowTop) - geometry.heightOf(row.entry));
    far.unshift(placed(row, geometry, top));
  }
  for (const row of rows.far.filter((each) => !isAbove(each))) {
    top = Math.max(estimatedTop(row), free);
    if (stacks) free = top + geometry.heightOf(row.entry);
    far.push(placed(row, geometry, top));
  }
  return far;
}

function placed({ entry, node }: Row, geometry: Geometry, top: number): PlacedRow {
  const index = geometry.list.indexOf(entry);
  return { entry, index, top, height: geometry.heightOf(entry), pending: !node };
}
