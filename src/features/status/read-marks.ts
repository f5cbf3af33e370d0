import type { Feature, OwnWindow } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';
import { overlap, type PlacedRow } from '../../model/anchor.js';
import type { Entry } from '../../model/entry.js';

/** Fires `read` for the messages that have stayed in sight for `read-after` milliseconds. */
export class ReadMarks implements Feature {
  readonly #feed: Feed;
  /** A key outlasts a trim and a reload of its message, and an entry outlasts a swap of keys. */
  #readKeys = new Set<string>();
  #readEntries = new WeakSet<Entry>();
  /** The unread messages that the view shows enough of, by their boxes. */
  readonly #watched = new Map<Element, PlacedRow>();
  /** When each of those came into sight, if the page shows enough of it too. */
  #since = new Map<Entry, number | undefined>();
  #window!: OwnWindow;
  #observer: IntersectionObserver | undefined;

  constructor(feed: Feed) {
    this.#feed = feed;
  }

  connected(window: OwnWindow): void {
    this.#window = window;
    this.#observer = undefined;
    const { listeners, settings, clock } = this.#feed;
    // The pass of a hidden tab may not come before the tab is back.
    listeners.on(window.document, 'visibilitychange', () => this.#watch([]));
    listeners.on(window, ['focus', 'blur'], () => {
      if (settings.readWhen !== 'focused') return;
      this.#watch([]);
      clock.request();
    });
  }

  restart(): void {
    this.#readKeys = new Set();
    this.#readEntries = new WeakSet();
    this.#watch([]);
  }

  notify(): void {
    const { settings, isVisible, view } = this.#feed;
    const isAway = settings.readWhen === 'focused' && !this.#window.document.hasFocus();
    this.#watch(settings.readAfter !== undefined && isVisible && !isAway ? view.frame.visible : []);
  }

  disconnected(): void {
    this.#watch([]);
  }

  /** Observing afresh gets a report on each row after the paint, whether or not it has moved. */
  #watch(rows: readonly PlacedRow[]): void {
    if (!rows.length && !this.#watched.size) return;
    const since = this.#since;
    this.#since = new Map();
    this.#watched.clear();
    this.#observer?.disconnect();
    for (const row of rows) {
      const { entry } = row;
      const box = this.#feed.view.boxOf(entry);
      const isRead = this.#readKeys.has(entry.key) || this.#readEntries.has(entry);
      if (!box || isRead || !this.#isInSight(row, row.top, 1)) continue;
      this.#watched.set(box, row);
      this.#since.set(entry, since.get(entry));
      // The page scrolls without a pass, and a tall row is in sight with a small share of it.
      this.#observer ??= new this.#window.IntersectionObserver((all) => this.#review(all), {
        threshold: Array.from({ length: 100 }, (_, step) => step / 100),
      });
      this.#observer.observe(box);
    }
  }

  #review(records: IntersectionObserverEntry[]): void {
    const feed = this.#feed;
    const { now } = feed.clock;
    for (const record of records) {
      const row = this.#watched.get(record.target);
      if (!row) continue;
      const { top, height } = record.boundingClientRect;
      const cut = ((record.intersectionRect.top - top) / height) * row.height;
      const isInSight = this.#isInSight(row, row.top + cut, record.intersectionRatio);
      this.#since.set(row.entry, isInSight ? (this.#since.get(row.entry) ?? now) : undefined);
    }
    const keys: string[] = [];
    for (const [entry, since = Infinity] of this.#since) {
      const dueAt = since + (feed.settings.readAfter ?? Infinity);
      if (dueAt > now) feed.clock.requestAt(dueAt);
      else if (!this.#readKeys.has(entry.key)) {
        this.#readKeys.add(entry.key);
        this.#readEntries.add(entry);
        keys.push(entry.key);
      }
    }
    if (keys.length) feed.emit('read', { keys });
  }

  /** Whether it is enough to see this share of a row, from `top` in the view downward. */
  #isInSight(row: PlacedRow, top: number, share: number): boolean {
    const { band } = this.#feed.view.viewport;
    const whole = Math.min(row.height, band.bottom - band.top, this.#window.innerHeight);
    return share > 0 && overlap({ ...row, top, height: row.height * share }, band) >= whole / 2;
  }
}
