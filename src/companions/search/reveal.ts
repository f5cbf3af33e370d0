import type { ChatScroller, ScrollToItemOptions } from '../../element.js';
import { parentOf } from './finder.js';

/** Brings a rendered match to the middle of the view, and returns the box around it in its row. */
export function reveal(
  feed: ChatScroller,
  range: Range,
  jump: ScrollToItemOptions,
): HTMLElement | undefined {
  let outermost: HTMLElement | undefined;
  for (
    let node: Node | undefined = range.startContainer;
    node && node !== feed;
    node = parentOf(node)
  ) {
    const box = node as HTMLElement;
    if (!box.offsetHeight) continue;
    outermost = box;
    // The row may have a scroller of its own, such as a block of code.
    const [match, frame] = [range.getBoundingClientRect(), box.getBoundingClientRect()];
    const isBeside = match.left < frame.left || match.right > frame.right;
    const isBeyond = match.top < frame.top || match.bottom > frame.bottom;
    box.scrollBy({
      left: isBeside ? (match.left + match.right - frame.left - frame.right) / 2 : 0,
      top: isBeyond ? -riseOf(range, box) : 0,
      behavior: 'instant',
    });
  }
  if (outermost) {
    void feed.scrollToItem(outermost, { ...jump, offset: riseOf(range, outermost) });
  }
  return outermost;
}

/** How far the middle of a match is above that of a box, in the box's own pixels. */
function riseOf(range: Range, box: HTMLElement): number {
  const [match, frame] = [range.getBoundingClientRect(), box.getBoundingClientRect()];
  const scale = box.offsetHeight / (frame.height || Infinity);
  return ((frame.top + frame.bottom - match.top - match.bottom) / 2) * scale;
}
