import type { Brief } from '../layout/layout.js';
import { setLength } from '../layout/stage.js';
import type { Entry } from '../model/entry.js';
import { KindFinder } from '../model/kind-finder.js';
import type { Change } from '../model/list-update.js';
import type { Feature } from './feature.js';
import type { Feed } from './feed.js';

/** A sticking point so high that a row never reaches it. */
const NEVER = -1e6;

/** Keeps the sticky separator in force at the top, however far above it belongs. */
export class Sticky implements Feature {
  readonly #feed: Feed;
  readonly #finder: KindFinder;
  #heading: Entry | undefined;

  constructor(feed: Feed) {
    this.#feed = feed;
    this.#finder = new KindFinder(feed.list, (kind) => kind === 'sticky');
  }

  itemsChanged(change: Change): void {
    this.#finder.itemsChanged(change);
  }

  beforeLayout(brief: Brief): void {
    const { items, list, layout } = this.#feed;
    const { geometry } = layout;
    this.#heading = undefined;
    if (!items.hasKinds) return;
    brief.headingAt = (offset) => {
      const start = this.#finder.sectionStart(geometry.indexAt(offset + geometry.box.band.top) + 1);
      return (this.#heading = start ? list.at(start - 1) : undefined);
    };
  }

  /** CSS does the sticking. The rows share one container, so the pushing out is done here. */
  afterLayout(): void {
    const { items, layout } = this.#feed;
    if (!items.hasKinds) return;
    const { band, paddingTop } = layout.geometry.box;
    const heading = this.#heading;
    const after = heading?.ordinal ?? 0;
    const next = layout.sightings.find(
      ({ entry }) => entry.kind === 'sticky' && entry.ordinal > after,
    );
    for (const { entry, slot } of layout.rows.all) {
      if (entry.kind !== 'sticky') continue;
      const pushedTo = entry === heading && next ? next.top - (entry.height ?? 0) : Infinity;
      setLength(
        slot,
        '--_stick',
        entry.ordinal < after ? NEVER : Math.min(band.top, pushedTo) - paddingTop,
      );
    }
  }
}
