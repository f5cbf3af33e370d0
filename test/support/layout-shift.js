// Chromium's own account of what has moved, which adds up to a page's Cumulative Layout Shift.

export const scoresShifts = PerformanceObserver.supportedEntryTypes.includes('layout-shift');

const describe = ({ node, previousRect, currentRect }) =>
  `${node?.dataset?.key ?? ''} ${currentRect.width}×${currentRect.height} from ${previousRect.top} to ${currentRect.top}`;

/** The score of the frames painted during `act`, and what moved. It is 0 where there is no such API. */
export async function shiftDuring(act, { PerformanceObserver } = window) {
  const entries = [];
  const observer = new PerformanceObserver((list) => entries.push(...list.getEntries()));
  if (scoresShifts) observer.observe({ type: 'layout-shift' });
  try {
    await act();
    entries.push(...observer.takeRecords());
  } finally {
    observer.disconnect();
  }
  return {
    score: entries.reduce((sum, { value }) => sum + value, 0),
    sources: entries.flatMap(({ sources }) => sources.slice(0, 2).map(describe)).join(', '),
  };
}
