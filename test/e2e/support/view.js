// What a feed shows in one frame, from the boxes of its children.

export const TOLERANCE = 1;
/** More than any status row or padding at either end of a demo's list. */
const END_ZONE = 120;

/** A row from `renderItem` is inside a wrapper with no key. Separators have no number, and give NaN. */
function keyOf(child) {
  const isWrapper = child.parentElement.items && !child.dataset.key;
  const { dataset } = isWrapper ? child.firstElementChild : child;
  return Number(dataset.key ?? dataset.photo ?? dataset.line);
}

/** The element that scrolls the feed. */
export function scrollerOf(feed) {
  if (feed.scroller === 'page') return feed.ownerDocument.documentElement;
  if (feed.scroller !== 'ancestor') return feed;
  let box = feed.parentElement;
  while (getComputedStyle(box).overflowY === 'visible') box = box.parentElement;
  return box;
}

/** The scroller's box. The page's starts below its `scroll-padding`. */
function viewOf(feed) {
  const box = scrollerOf(feed);
  if (box !== feed.ownerDocument.documentElement) {
    return { origin: box.getBoundingClientRect().top + box.clientTop, height: box.clientHeight };
  }
  const origin = parseFloat(getComputedStyle(box).scrollPaddingTop) || 0;
  return { origin, height: box.clientHeight - origin };
}

/**
 * Reads the feed. Coordinates are relative to the top of the view. `rows` has every rendered item
 * that is no separator, `visible` those in view, and `blank` the tallest stretch that no row covers.
 */
export function readView(feed) {
  const { origin, height } = viewOf(feed);
  const children = [...feed.children].filter((child) => !child.slot);
  const boxes = children
    .filter((child) => child.assignedSlot)
    .map((child) => measure(child, origin))
    .filter(({ top, bottom }) => bottom > top);
  const rows = boxes.filter(({ key }) => !Number.isNaN(key));
  const footer = feed.querySelector('[slot="footer"]');
  const last = footer ? measure(footer, origin) : boxes.at(-1);
  return {
    height,
    scrollTop: scrollerOf(feed).scrollTop,
    rows,
    visible: rows.filter(({ top, bottom }) => bottom > TOLERANCE && top < height - TOLERANCE),
    blank: children.length ? tallestGap(boxes, spanToCover(feed, children, boxes, height)) : 0,
    pastEnd: last && last.bottom + parseFloat(getComputedStyle(feed).paddingBottom) - height,
  };
}

function measure(child, origin) {
  const { top, bottom } = child.getBoundingClientRect();
  // A message can lose its author line, so its text is what has to keep still.
  const textTop = child.querySelector('.text')?.getBoundingClientRect().top ?? top;
  return {
    child,
    key: keyOf(child),
    top: top - origin,
    bottom: bottom - origin,
    y: textTop - origin,
  };
}

/** The whole view, less what lies beyond either end of the list. */
function spanToCover(feed, children, boxes, height) {
  if (!boxes.length) return [0, height];
  const below = feed.scrollHeight - feed.clientHeight - feed.scrollTop;
  const hasFirst = feed.items ? feed.scrollTop < END_ZONE : boxes[0].child === children[0];
  const hasLast = feed.items ? below < END_ZONE : boxes.at(-1).child === children.at(-1);
  return [
    hasFirst ? Math.max(boxes[0].top, 0) : 0,
    Math.min(hasLast ? boxes.at(-1).bottom : Infinity, height),
  ];
}

function tallestGap(boxes, [start, end]) {
  let covered = start;
  let gap = 0;
  for (const { top, bottom } of boxes.toSorted((a, b) => a.top - b.top)) {
    gap = Math.max(gap, Math.min(top, end) - covered);
    covered = Math.max(covered, bottom);
  }
  return Math.max(gap, end - covered);
}

export const rowIn = (view, key) => view.rows.find((row) => row.key === key);

export const isVisible = (view, key) => view.visible.some((row) => row.key === key);

/** How far the text moved down between two frames, or NaN if they show no row in common. */
export function movement(before, after) {
  const common = before.visible.find(({ key }) => rowIn(after, key));
  return common ? rowIn(after, common.key).y - common.y : NaN;
}

export const isStill = (before, after) => Math.abs(movement(before, after)) <= TOLERANCE;

export const isAtEnd = (view) => Math.abs(view.pastEnd) <= TOLERANCE;

export const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);

export function describeView({ visible, blank, pastEnd }) {
  const [first, last] = [visible[0], visible.at(-1)];
  return `rows ${first?.key} to ${last?.key}, the first at ${first?.y} px, ${blank} px blank, ${pastEnd} px past the end`;
}
