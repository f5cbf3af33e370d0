import { focusedIn, isField, isShortcut, originOf } from '../../dom/input.js';
import type { Feature, OwnWindow, Plan, RenderedRow } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';
import type { Entry } from '../../model/entry.js';
import type { Following } from '../navigation/following.js';

/** The page's selection, with its ends named in the tree that `host` is in. */
export function selectedRange(host: Element): AbstractRange | undefined {
  const selection = host.ownerDocument.getSelection();
  if (!selection?.rangeCount) return undefined;
  const root = host.getRootNode();
  const composed = root === host.ownerDocument ? undefined : composedRanges(selection, root);
  return composed ? composed[0] : selection.getRangeAt(0);
}

function composedRanges(selection: Partial<Selection>, root: Node): StaticRange[] | undefined {
  try {
    return selection.getComposedRanges?.({ shadowRoots: [root as ShadowRoot] });
  } catch {
    // Safari 17 takes the shadow roots themselves.
    return selection.getComposedRanges?.(root as GetComposedRangesOptions);
  }
}

/** Keeps a selection alive: its ends stay rendered, and following pauses while it is dragged. */
export class SelectionKeeper implements Feature {
  readonly #feed: Feed;
  readonly #following: Following;
  #ends: (Entry | undefined)[] = [];
  /** The row that was last clicked. Shift and a click elsewhere select from there. */
  #clicked: Entry | undefined;
  #isDragging = false;
  #selectsAll = false;

  constructor(feed: Feed, following: Following) {
    this.#feed = feed;
    this.#following = following;
  }

  connected(window: OwnWindow): void {
    const { host, listeners, items } = this.#feed;
    const early = { capture: true };
    listeners.on(host, 'mousedown', (event) => {
      this.#isDragging = !event.button && !!items.entryAround(originOf(event));
    });
    listeners.on(window, ['mouseup', 'dragend', 'blur'], (event) => this.#release(event), early);
    listeners.on(window.document, 'selectionchange', () => this.#selectionChanged());
    listeners.on(
      window,
      'keydown',
      (event) => {
        if (isShortcut(event, 'a') && !isField(originOf(event))) this.#prepareSelectAll();
      },
      early,
    );
    // Select All from a menu has no key press.
    listeners.on(
      window,
      'selectstart',
      ({ target }) => {
        if (target === window.document.body) this.#prepareSelectAll();
      },
      early,
    );
  }

  beforeLayout({ kept }: Plan): void {
    const { host, items, list } = this.#feed;
    const range = selectedRange(host);
    const ends = [range?.startContainer, range?.endContainer].map((node) =>
      items.entryAround(node),
    );
    if (ends[0] !== this.#clicked) this.#clicked = undefined;
    this.#ends = range?.collapsed ? [] : ends;
    const all = this.#selectsAll ? [list.end('top'), list.end('bottom')] : [];
    kept.push(...[...this.#ends, this.#clicked, ...all].filter((entry) => !!entry));
  }

  retains({ entry }: RenderedRow): boolean {
    return this.#ends.includes(entry);
  }

  painted(): void {
    if (this.#selectsAll) this.#feed.clock.request();
    this.#selectsAll = false;
  }

  disconnected(): void {
    this.#endDrag();
  }

  #selectionChanged(): void {
    const { host, items, position, view, clock } = this.#feed;
    const range = selectedRange(host);
    if (this.#isDragging && range && !range.collapsed) {
      this.#following.pause(this);
      position.preferAnchor(items.entryAround(range.startContainer));
    }
    if (view.frame.far.length || host.contains(range?.startContainer ?? null)) clock.request();
  }

  #release({ type, target }: Event): void {
    const { host, items } = this.#feed;
    if (!this.#isDragging || (type === 'blur' && target !== host.ownerDocument.defaultView)) return;
    const entry = items.entryAround(selectedRange(host)?.startContainer);
    this.#clicked = entry === items.entryAround(focusedIn(host)) ? undefined : entry;
    this.#endDrag();
  }

  #endDrag(): void {
    this.#isDragging = false;
    this.#following.resume(this);
  }

  /** The browser selects from the first text that has a box to the last. */
  #prepareSelectAll(): void {
    const { items } = this.#feed;
    if (!items.areChildren && !items.haveText) return;
    this.#selectsAll = true;
    this.#feed.clock.flush();
  }
}
