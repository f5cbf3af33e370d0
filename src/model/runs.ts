import type { Span } from './numbers.js';

/** Items that an update left alone: `length` of them, at `from` before it and at `to` after. */
export interface Run {
  readonly from: number;
  readonly to: number;
  readonly length: number;
}

/**
 * The runs that two arrays share, in order, found by identity in one scan. It looks for a common
 * start, a common end and one run between them, which covers every change at the ends and one in
 * the middle. What it misses is matched by key later.
 */
export function sharedRuns(
  before: readonly unknown[],
  beforeLength: number,
  after: readonly unknown[],
): Run[] {
  const shortest = Math.min(beforeLength, after.length);
  const head = matchForward(before, 0, after, 0, shortest);
  const tail = matchBackward(before, beforeLength, after, after.length, shortest - head);
  const oldRest = { from: head, to: beforeLength - tail };
  const newRest = { from: head, to: after.length - tail };
  return [
    { from: 0, to: 0, length: head },
    ...middleRun(before, oldRest, after, newRest),
    { from: oldRest.to, to: newRest.to, length: tail },
  ].filter((run) => run.length);
}

/** What `runs` leave uncovered in a list of `length`, before (`from`) or after (`to`) the update. */
export function gapsBetween(runs: readonly Run[], start: 'from' | 'to', length: number): Span[] {
  const gaps: Span[] = [];
  let from = 0;
  for (const run of runs) {
    gaps.push({ from, to: run[start] });
    from = run[start] + run.length;
  }
  return [...gaps, { from, to: length }];
}

function middleRun(
  before: readonly unknown[],
  oldRest: Span,
  after: readonly unknown[],
  newRest: Span,
): Run[] {
  if (oldRest.from === oldRest.to) return [];
  const from = (oldRest.from + oldRest.to) >> 1;
  const to = nearestIndexOf(after, newRest, before[from], from);
  if (to === undefined) return [];
  const back = matchBackward(before, from, after, to, Math.min(from, to) - oldRest.from);
  const on = matchForward(before, from, after, to, Math.min(oldRest.to - from, newRest.to - to));
  return [{ from: from - back, to: to - back, length: back + on }];
}

/** Searches outward, so the cost is the distance that the item moved. */
function nearestIndexOf(
  items: readonly unknown[],
  { from, to }: Span,
  item: unknown,
  near: number,
): number | undefined {
  for (let down = Math.min(near, to) - 1, up = down + 1; down >= from || up < to; down--, up++) {
    if (up < to && items[up] === item) return up;
    if (down >= from && items[down] === item) return down;
  }
  return undefined;
}

function matchForward(
  a: readonly unknown[],
  aStart: number,
  b: readonly unknown[],
  bStart: number,
  limit: number,
): number {
  let count = 0;
  while (count < limit && a[aStart + count] === b[bStart + count]) count++;
  return count;
}

function matchBackward(
  a: readonly unknown[],
  aEnd: number,
  b: readonly unknown[],
  bEnd: number,
  limit: number,
): number {
  let count = 0;
  while (count < limit && a[aEnd - 1 - count] === b[bEnd - 1 - count]) count++;
  return count;
}
