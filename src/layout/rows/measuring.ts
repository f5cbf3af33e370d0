import { setLength } from '../../dom/lengths.js';
import type { Geometry } from '../../model/geometry.js';
import type { Sizes } from '../clock/sizes.js';
import type { Row, Rows } from './rows.js';

/** Among hidden rows, the next range asked for is at most this many times as long as usual. */
const MAX_CROWDING = 16;

/**
 * Records the rendered rows' heights in the list. `holdsEnd` is the index of an end of the list at
 * which the view is held, if any.
 */
export function measure(
  rows: Rows,
  geometry: Geometry,
  sizes: Sizes,
  holdsEnd: number | undefined,
): void {
  for (const row of rows.all) {
    const { entry, node, slot } = row;
    const isRedrawn = row.item !== entry.item;
    row.item = entry.item;
    if (node)
      geometry.list.setHeight(entry, isRedrawn ? sizes.measure(slot) : sizes.heightOf(slot));
  }
  if (rows.all.some(({ node }) => !node)) sizePlaceholders(rows, geometry, holdsEnd);
  if (geometry.lines.columns > 1) recordLines(rows, geometry);
  else recordRows(rows, geometry);
}

/**
 * A row that the app has yet to render holds an estimated room. It holds none where that would
 * push rendered rows about: between two of them, or between them and the end that is followed.
 */
function sizePlaceholders(rows: Rows, geometry: Geometry, holdsEnd: number | undefined): void {
  const { list, lines, viewport } = geometry;
  const rendered = rows.window.filter(({ node }) => node).map(({ entry }) => list.indexOf(entry));
  if (rendered.length && holdsEnd !== undefined) rendered.push(holdsEnd);
  const [first, last] = [Math.min(...rendered), Math.max(...rendered)];
  const usual = Math.max(0, list.heights.estimate * lines.columns - viewport.gap);
  const estimate = usual / crowdingOf(rows.window);
  for (const { entry, node, slot } of rows.all) {
    if (node) continue;
    const index = list.indexOf(entry);
    const height = index >= first && index <= last ? 0 : entry.height || estimate;
    list.setHeight(entry, height);
    setLength(slot, 'height', height);
  }
}

/** How many rows there are for each that takes room. A run of hidden ones is likely to go on. */
function crowdingOf(rows: readonly Row[]): number {
  const rendered = rows.filter(({ node }) => node);
  const shown = rendered.filter(({ entry }) => entry.height !== 0);
  return Math.min(MAX_CROWDING, Math.floor((rendered.length + 1) / (shown.length + 1)));
}

function recordRows(rows: Rows, geometry: Geometry): void {
  const { gap, spacesEmptyRows } = geometry.viewport;
  for (const row of rows.all) {
    const { entry, node } = row;
    const takesGap = entry.height || (spacesEmptyRows && node && isInFlow(node));
    const extent = takesGap ? (entry.height ?? 0) + gap : 0;
    if (extent === entry.extent) continue;
    geometry.list.setExtent(entry, extent);
    rows.classify(row);
  }
}

function isInFlow(node: Element): boolean {
  return (
    node.getClientRects().length > 0 && !/absolute|fixed/.test(getComputedStyle(node).position)
  );
}

function recordLines(rows: Rows, geometry: Geometry): void {
  const { list, lines, viewport } = geometry;
  const record = (line: readonly Row[]): void => {
    const extent = Math.max(...line.map(({ entry }) => entry.height ?? 0)) + viewport.gap;
    for (const { entry } of line) list.setExtent(entry, extent / line.length);
  };
  const { from, to } = rows.span;
  for (let start = from; start < to; start = lines.end(start)) {
    record(rows.window.slice(start - from, lines.end(start) - from));
  }
  if (rows.parked) record([rows.parked]);
}
