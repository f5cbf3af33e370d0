import type { Feed } from '../../feed/feed.js';
import { readPosition, type SavedPosition } from '../../model/saved-position.js';
import type { Following } from './following.js';
import type { Jumps } from './jumps.js';

export function getPosition(feed: Feed, following: Following, jumps: Jumps): SavedPosition {
  const { destination } = jumps;
  // A place that is still being restored is the reader's place already.
  if (destination && 'item' in destination && destination.saved) return { ...destination.saved };

  feed.track();
  const { list, geometry } = feed;
  const offset = feed.position.nextOffset;
  // Less than half a pixel of a row is rounding, and does not count as visible.
  const first = geometry.lineAt(offset + geometry.viewport.band.top + 0.5);
  const entry = list.length
    ? (list.messageFrom('top', first) ?? list.messageFrom('bottom'))
    : undefined;
  return {
    version: 1,
    key: entry?.key ?? null,
    // Adding zero turns -0, which JSON cannot hold, into 0.
    offset: entry ? Math.round((geometry.topOf(entry) - offset) * 100) / 100 + 0 : 0,
    following: following.isFollowing,
  };
}

export function restorePosition(jumps: Jumps, value: unknown): Promise<boolean> {
  const saved = readPosition(value);
  const { key, following } = saved;
  return jumps.go(
    following || key === null ? { edge: 'newer', loads: true } : { item: key, saved },
  );
}
