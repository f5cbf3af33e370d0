import { isShortcut } from '../../dom/input.js';

interface Claimant extends HTMLElement {
  readonly feed: HTMLElement | undefined;
}

const claimants = new Set<Claimant>();

/**
 * Has Ctrl+F and Cmd+F call `open`, which says whether it took the focus, until the returned
 * function is called. Of several searches, the one whose feed has the focus goes first.
 */
export function claimShortcut(search: Claimant, open: () => boolean): () => void {
  const window = search.ownerDocument.defaultView;
  const onKey = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || event.shiftKey || event.altKey || !isShortcut(event, 'f')) return;
    const path = event.composedPath();
    const isAt = (each: Claimant): boolean =>
      path.includes(each) || (path.includes(each.feed as Element) && !!each.offsetWidth);
    if (!isAt(search) && [...claimants].some(isAt)) return;
    // A second press is the browser's, but a key that is held down is still the first.
    if (path.includes(search) ? event.repeat : open()) event.preventDefault();
  };
  claimants.add(search);
  // Captured, so that the feed does not prepare for a find bar that will not open.
  window?.addEventListener('keydown', onKey, true);
  return () => {
    claimants.delete(search);
    window?.removeEventListener('keydown', onKey, true);
  };
}
