import { isField, originOf } from '../../dom/input.js';
import type { Feature } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';
import { ANSWER_GRACE_MS } from '../../model/edge-pacing.js';
import type { Entry } from '../../model/entry.js';
import type { Following } from './following.js';

interface Press {
  readonly entry: Entry;
  readonly at: number;
}

/** A row that grew this recently is streaming, and would have grown without the click. */
const STREAMING_MS = 500;

/** Holds a row still when the reader opens it, instead of following its growth. */
export class OpenedRow implements Feature {
  readonly #feed: Feed;
  readonly #following: Following;
  #press: Press | undefined;
  /** The pressed row's place before this pass. */
  #before: { top: number; height: number } | undefined;
  /** The newest message, and when it last grew. */
  #newest: { entry?: Entry | undefined; height?: number | undefined; grewAt: number } = {
    grewAt: -Infinity,
  };

  constructor(feed: Feed, following: Following) {
    this.#feed = feed;
    this.#following = following;
  }

  connected(): void {
    const { host, listeners } = this.#feed;
    const onPress = (event: MouseEvent | KeyboardEvent): void => {
      const isKey = 'key' in event;
      if (isKey && (!['Enter', ' '].includes(event.key) || isField(originOf(event)))) return;
      this.#pressed(originOf(event));
    };
    listeners.on(host, ['click', 'keydown'], onPress, { capture: true });
  }

  readerMoved(): void {
    this.#press = undefined;
  }

  beforeLayout(): void {
    const { view, clock, list } = this.#feed;
    const press = this.#press;
    if (press && (clock.now - press.at > ANSWER_GRACE_MS || !list.has(press.entry))) {
      this.#press = undefined;
    }
    this.#before = this.#press && view.placed.find(({ entry }) => entry === press?.entry);
  }

  afterLayout(): void {
    this.#watchNewest();
    const { view, geometry } = this.#feed;
    const entry = this.#press?.entry;
    const before = this.#before;
    if (!entry || !before || geometry.heightOf(entry) <= before.height) return;
    this.#press = undefined;
    this.#following.stop();
    view.goTo(() => geometry.topOf(entry) - before.top, entry);
    this.#feed.layOutAgain();
  }

  #pressed(origin: Element): void {
    const { items, clock } = this.#feed;
    const entry = items.entryAround(origin);
    const isStreaming =
      entry === this.#newest.entry && clock.now - this.#newest.grewAt < STREAMING_MS;
    const mayOpen = !isStreaming || origin.closest('summary,[aria-expanded]');
    this.#press = entry && mayOpen ? { entry, at: clock.now } : undefined;
  }

  #watchNewest(): void {
    const { list, newestSide, clock } = this.#feed;
    const entry = list.messageFrom(newestSide);
    const last = this.#newest;
    const grew = entry === last.entry && (entry?.height ?? 0) > (last.height ?? Infinity);
    const grewAt = entry === last.entry ? last.grewAt : -Infinity;
    this.#newest = { entry, height: entry?.height, grewAt: grew ? clock.now : grewAt };
  }
}
