/** An end of the feed in time. */
export type Edge = 'older' | 'newer';
/** An end of the feed on screen. Lists are in reading order, so index 0 is at the top. */
export type Side = 'top' | 'bottom';

export const EDGES: readonly Edge[] = ['older', 'newer'];
export const SIDES: readonly Side[] = ['top', 'bottom'];

/** The one place where time is mapped onto the screen. */
export function sideOf(edge: Edge, newestFirst: boolean): Side {
  return (edge === 'newer') === newestFirst ? 'top' : 'bottom';
}

/** The sign of a change in index or offset that leads toward `side`. */
export function toward(side: Side): 1 | -1 {
  return side === 'top' ? -1 : 1;
}
