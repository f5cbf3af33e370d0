import { holds } from '../../dom/content.js';
import { focusedIn } from '../../dom/input.js';
import { Listeners } from '../../dom/listeners.js';
import type { Change, Feature, OwnWindow, Plan, RenderedRow } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';
import type { Entry } from '../../model/entry.js';

/** `:is()` passes over a selector that the browser does not know. */
const OPEN =
  ':is(:modal,:fullscreen,[aria-expanded=true][aria-haspopup]:not([aria-haspopup=false]))';
const MAY_BE_IN_USE = `audio,video,[data-keep],[popover],${OPEN}`;

/** Keeps `data-keep` rows alive at any distance, and those in use: focused, playing, open or dragged. */
export class KeptRows implements Feature {
  readonly #feed: Feed;
  /** Children marked `data-keep`. They are rendered even if they have never been near the view. */
  readonly #marked = new Set<Entry>();
  /** Children with no box in which a script may have opened something. */
  readonly #toggled = new Set<Entry>();
  readonly #endings = new Listeners();
  /** The rows, and the shadow trees in rows, that have something in use. */
  readonly #inUse = new Set<Node>();
  /** A press counts, because libraries make their own drags from pointer events. */
  #drag: { readonly event: Event; readonly source: Node } | undefined;

  constructor(feed: Feed) {
    this.#feed = feed;
  }

  connected(window: OwnWindow): void {
    const { host, listeners, items, view } = this.#feed;
    const capture = { capture: true };
    listeners.on(host, ['focusout', 'fullscreenchange'], this.#release, capture);
    listeners.on(
      host,
      ['pointerdown', 'dragstart'],
      (event) => {
        if (!event.button) this.#drag = { event, source: event.target as Node };
      },
      capture,
    );
    listeners.on(
      window,
      ['pointerup', 'pointercancel', 'contextmenu', 'dragend'],
      ({ type }) => {
        // The browser cancels the pointer as its own drag begins.
        if (!this.#drag || (type === 'pointercancel' && this.#drag.event.type === 'dragstart'))
          return;
        this.#drag = undefined;
        this.#release();
      },
      capture,
    );
    listeners.on(
      host,
      'toggle',
      ({ target }) => {
        const entry = items.entryAround(target as Node);
        if (!entry || view.rowOf(entry)) return;
        this.#toggled.add(entry);
        this.#feed.clock.request();
      },
      capture,
    );
  }

  mutated(records: readonly MutationRecord[]): void {
    const mayEndUse = ({ type, attributeName, target }: MutationRecord): boolean =>
      (type === 'childList' || attributeName === 'aria-expanded' || attributeName === 'open') &&
      [...this.#inUse].some((tree) => tree.contains(target));
    if (this.#inUse.size && records.some(mayEndUse)) this.#release();
  }

  itemsChanged({ entered, removed }: Change): void {
    const { items } = this.#feed;
    for (const entry of removed.keys()) this.#marked.delete(entry);
    for (const entry of entered) {
      if (isMarked(items.elementOf(entry))) this.#marked.add(entry);
      else this.#marked.delete(entry);
    }
  }

  beforeLayout({ kept }: Plan): void {
    const { items } = this.#feed;
    this.#stopWatching();
    for (const entry of this.#marked) kept.push(entry);
    for (const entry of this.#toggled) {
      if (this.retains({ entry, node: items.elementOf(entry) })) kept.push(entry);
    }
    this.#toggled.clear();
  }

  retains({ node }: RenderedRow): boolean {
    if (!node) return false;
    const drag = this.#drag;
    const isRefused = drag?.event.type === 'dragstart' && drag.event.defaultPrevented;
    return (
      node.contains(focusedIn(this.#feed.host)) ||
      (!!drag && !isRefused && node.contains(drag.source)) ||
      holds(node, MAY_BE_IN_USE, (element) => {
        if (!isInUse(element)) return false;
        this.#watch(node.contains(element) ? node : element.getRootNode());
        return true;
      })
    );
  }

  disconnected(): void {
    this.#stopWatching();
    this.#drag = undefined;
  }

  readonly #release = (): void => {
    if (this.#feed.view.frame.far.length) this.#feed.clock.request();
  };

  /** Waits for the use to end, in the tree that it is in: these events stay within a shadow root. */
  #watch(tree: Node): void {
    if (!this.#feed.isShown) return;
    this.#inUse.add(tree);
    if (!this.#feed.host.contains(tree)) this.#feed.mutations.include(tree);
    this.#endings.on(tree, ['pause', 'ended', 'toggle'], this.#release, { capture: true });
  }

  #stopWatching(): void {
    this.#inUse.clear();
    this.#endings.clear();
  }
}

function isInUse(element: Element): boolean {
  return (
    isMarked(element) ||
    isPlaying(element) ||
    element.matches(OPEN) ||
    ('showPopover' in element && element.matches(':is(:popover-open)'))
  );
}

function isMarked(element: Element | undefined): boolean {
  // Frameworks write "false" for a bound attribute that is off.
  return (element?.getAttribute('data-keep') ?? 'false') !== 'false';
}

/** A muted video that plays by itself is a moving picture. Keeping each would keep them all. */
function isPlaying(element: Element): boolean {
  const { paused, ended, muted, autoplay } = element as Partial<HTMLMediaElement>;
  return paused === false && !ended && !(muted && autoplay);
}
