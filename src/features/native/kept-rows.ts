import { holds } from '../../dom/content.js';
import { focusedIn } from '../../dom/input.js';
import type { Change, Feature, Plan, RenderedRow } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';
import type { Entry } from '../../model/entry.js';

/** Keeps focused, playing and `data-keep` rows alive at any distance. */
export class KeptRows implements Feature {
  readonly #feed: Feed;
  /** Children marked `data-keep`. They are rendered even if they have never been near the view. */
  readonly #marked = new Set<Entry>();

  constructor(feed: Feed) {
    this.#feed = feed;
  }

  connected(): void {
    const { host, listeners, view, clock } = this.#feed;
    const release = (): void => {
      if (view.hasFarRows) clock.request();
    };
    listeners.on(host, ['focusout', 'pause', 'ended'], release, { capture: true });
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
    kept.push(...this.#marked);
  }

  retains({ node }: RenderedRow): boolean {
    if (!node) return false;
    return (
      node.contains(focusedIn(this.#feed.host)) ||
      holds(node, 'audio,video,[data-keep]', (element) => isMarked(element) || isPlaying(element))
    );
  }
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
