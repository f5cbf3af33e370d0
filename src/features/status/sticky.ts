import type { Feature, Plan } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';
import type { Entry } from '../../model/entry.js';
import type { KindFinder } from '../../model/kind-finder.js';

/** A sticking point so high that a row never reaches it. */
const NEVER = -1e6;

/** Keeps the sticky separator in force at the top, however far above it belongs. */
export class Sticky implements Feature {
  readonly #feed: Feed;
  readonly #finder: KindFinder;
  #heading: Entry | undefined;

  constructor(feed: Feed) {
    this.#feed = feed;
    this.#finder = feed.list.createFinder((kind) => kind === 'sticky');
  }

  beforeLayout(plan: Plan): void {
    const { items, list, geometry } = this.#feed;
    this.#heading = undefined;
    if (!items.hasKinds) return;
    plan.headingAt = (offset) => {
      const start = this.#finder.sectionStart(
        geometry.indexAt(offset + geometry.viewport.band.top) + 1,
      );
      return (this.#heading = start ? list.at(start - 1) : undefined);
    };
  }

  /** CSS does the sticking. The rows share one container, so the pushing out is done here. */
  afterLayout(): void {
    const { items, view } = this.#feed;
    if (!items.hasKinds) return;
    const { band } = view.viewport;
    const heading = this.#heading;
    const after = heading?.ordinal ?? 0;
    const next = view.frame.rows.find(
      ({ entry }) => entry.kind === 'sticky' && entry.ordinal > after,
    );
    for (const { entry } of view.rows) {
      if (entry.kind !== 'sticky') continue;
      const pushedTo = entry === heading && next ? next.top - (entry.height ?? 0) : Infinity;
      view.stick(entry, entry.ordinal < after ? NEVER : Math.min(band.top, pushedTo));
    }
  }
}
