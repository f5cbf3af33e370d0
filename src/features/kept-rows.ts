import type { Brief } from '../layout/layout.js';
import type { Row } from '../layout/rows.js';
import type { Entry } from '../model/entry.js';
import type { Change } from '../model/list-update.js';
import { focusedIn, holds } from './content.js';
import type { Feature } from './feature.js';
import type { Feed } from './feed.js';

/** Keeps focused, playing and `data-keep` rows alive at any distance. */
export class KeptRows implements Feature {
  readonly #feed: Feed;
  /** Children marked `data-keep`. They are rendered even if they have never been near the view. */
  readonly #marked = new Set<Entry>();

  constructor(feed: Feed) {
    this.#feed = feed;
  }

  connected(): void {
    const { host, listeners, layout, clock } = this.#feed;
    const release = (): void => {
      if (layout.rows.far.length) clock.request();
    };
    listeners.on(host, ['focusout', 'pause', 'ended'], release, { capture: true });
  }

  itemsChanged({ entered, removed }: Change): void {
    const { source } = this.#feed.items;
    for (const entry of removed.keys()) this.#marked.delete(entry);
    for (const entry of entered) {
      if (isMarked(source.elementOf?.(entry))) this.#marked.add(entry);
      else this.#marked.delete(entry);
    }
  }

  beforeLayout({ kept }: Brief): void {
    kept.push(...this.#marked);
  }

  retains({ node }: Row): boolean {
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
