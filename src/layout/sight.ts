import type { Sighting } from '../model/anchor.js';
import type { Geometry } from '../model/geometry.js';
import type { ItemList } from '../model/item-list.js';
import type { Picture } from './position.js';
import type { Row, Rows } from './rows.js';

/** Where each rendered row is, from the top of the view, when the view is at `offset`. */
export function sight(list: ItemList, geometry: Geometry, rows: Rows, offset: number): Picture {
  const sighting = ({ entry, node }: Row, top: number): Sighting => ({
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
    return sighting(row, lineTop);
  });

  // A far row lies where the scrollbar says it is, so the browser can scroll to it. In a squeezed
  // range that would overlap its neighbours, so rows are stacked outward from the window.
  const estimatedTop = ({ entry }: Row): number =>
    geometry.rangeBetween(offset, geometry.topOf(entry));
  const stacks = geometry.lines.columns === 1;
  const far: Sighting[] = [];
  let top = windowTop;
  for (const row of rows.far.filter(({ entry }) => list.indexOf(entry) < from).reverse()) {
    top = Math.min(estimatedTop(row), (stacks ? top : windowTop) - geometry.heightOf(row.entry));
    far.unshift(sighting(row, top));
  }
  for (const row of rows.far.filter(({ entry }) => list.indexOf(entry) >= to)) {
    top = Math.max(estimatedTop(row), bottom);
    if (stacks) bottom = top + geometry.heightOf(row.entry);
    far.push(sighting(row, top));
  }
  return { rows: window, far };
}
