import { ancestry } from '../../dom/nodes.js';
import type { Band } from '../../model/anchor.js';
import type { Entry } from '../../model/entry.js';
import { rectOf, SAMPLE, type Spot } from './first-content.js';
import type { Row } from '../rows/rows.js';

interface Measured extends Spot {
  /** From the top of the row. */
  readonly offset: number;
  /** The text at the spot. Streamed markup replaces its nodes, and this finds their successors. */
  readonly sample: string | undefined;
}

/** Rectangles are noisy under a zoom. Less than this is no shift. */
const NOISE = 0.05;

/**
 * The point that is held still within a row, as in CSS scroll anchoring: the first of some spots
 * that is still there. With none left it is the row's own edge.
 */
export class AnchorPoint {
  readonly entry: Entry;
  readonly #spots: Measured[];
  readonly #pose: string;

  constructor(row: Row, spots: readonly Spot[]) {
    const { offsetOf } = rulerOf(row);
    this.entry = row.entry;
    this.#spots = spots.flatMap((spot) => {
      const offset = offsetOf(spot);
      return offset === undefined ? [] : [{ ...spot, offset, sample: sampleAt(spot) }];
    });
    this.#pose = poseOf(this.#spots[0], row);
  }

  get hasSpots(): boolean {
    return this.#spots.length > 0;
  }

  /** The node that is held, unless it has left the page. */
  get node(): Node | undefined {
    const node = this.#spots[0]?.node;
    return node?.isConnected ? node : undefined;
  }

  /** The same point, measured anew. Undefined if it needs to be chosen anew. */
  again(row: Row): AnchorPoint | undefined {
    if (row.entry !== this.entry || !this.node) return undefined;
    const point = new AnchorPoint(row, this.#spots);
    return point.node === this.node ? point : undefined;
  }

  /** Whether it has not moved within `row`, and lies in `band`, which counts from the row's top. */
  restsIn(row: Row, band: Band): boolean {
    const offset = this.#spots[0]?.offset ?? NaN;
    const isInBand = row.entry === this.entry && offset >= band.top && offset < band.bottom;
    return isInBand && !!this.node && this.shiftIn(row) === 0;
  }

  /** How far it has moved down within its row. Undefined if it is gone. */
  shiftIn(row: Row): number | undefined {
    const spots = this.#spots;
    if (!this.hasSpots) return undefined;
    const { offsetOf } = rulerOf(row);
    for (const [at, old] of spots.entries()) {
      const spot = (spots[at] = relocated(old, row));
      const offset = offsetOf(spot);
      if (offset === undefined) continue;
      const shift = offset - spot.offset;
      // What is being animated is not chased.
      return Math.abs(shift) < NOISE || (!at && poseOf(spot, row) !== this.#pose) ? 0 : shift;
    }
    return undefined;
  }
}

interface Ruler {
  readonly offsetOf: (spot: Spot) => number | undefined;
  /** A stretch that is measured from the top of the row, in the window's coordinates. */
  readonly toWindow: (band: Band) => Band;
}

/** Measures in the scroller's pixels: rectangles are scaled by transforms, and heights are not. */
export function rulerOf({ slot, entry }: Row): Ruler {
  const { top, height } = slot.getBoundingClientRect();
  // The known height has the fraction that offsetHeight lacks, but is stale when the row has changed.
  const { offsetHeight } = slot;
  const known = entry.height ?? offsetHeight;
  const scale = height / (Math.abs(known - offsetHeight) < 1 ? known : offsetHeight);
  return {
    offsetOf(spot) {
      const rect = rectOf(spot);
      return rect?.height && scale ? (rect.top - top) / scale : undefined;
    },
    toWindow: (band) => ({ top: top + band.top * scale, bottom: top + band.bottom * scale }),
  };
}

function sampleAt({ node, start }: Spot): string | undefined {
  return node.nodeValue?.slice(start, start + SAMPLE);
}

/** The spot itself, or else the one place in the row that has its text now. */
function relocated(spot: Measured, { node: row }: Row): Measured {
  const { sample, start } = spot;
  const hasSample = ({ nodeValue }: Node): boolean => !!nodeValue?.startsWith(sample ?? '', start);
  if (!sample || !row || (spot.node.isConnected && hasSample(spot.node))) return spot;
  const texts = row.ownerDocument.createTreeWalker(row, NodeFilter.SHOW_TEXT, (node) =>
    hasSample(node) ? NodeFilter.FILTER_ACCEPT : NodeFilter.FILTER_SKIP,
  );
  const node = texts.nextNode();
  return node && !texts.nextNode() ? { ...spot, node } : spot;
}

/** The styles that move a spot without a change of layout. A plain wrapper around it adds none. */
function poseOf(spot: Spot | undefined, { node: row }: Row): string {
  const poses = (spot && row ? ancestry(spot.node, row) : []).flatMap((element) => {
    const { transform, translate, scale, top } = getComputedStyle(element);
    return [transform, translate, scale, top];
  });
  return poses.filter((value) => !/^(none|auto|0px)$/.test(value)).join();
}
