import { originOf } from '../../dom/input.js';
import type { Feature } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';
import { ANSWER_GRACE_MS } from '../../model/edge-pacing.js';
import type { Entry } from '../../model/entry.js';
import type { Target } from '../../model/geometry.js';
import { isPress } from './attention.js';
import type { Following } from './following.js';

interface Press {
  readonly entry: Entry;
  readonly at: number;
  /** Past this height the row counts as opened. */
  readonly limit: number;
}

/** A row that grew this recently is streaming, and would have grown without the click. */
const STREAMING_MS = 500;
/** Growth up to this much, such as a reaction, is followed like any other. */
const SMALL_GROWTH = 100;

/** Holds a row still when the reader opens it, instead of following its growth. */
export class OpenedRow implements Feature {
  readonly #feed: Feed;
  readonly #following: Following;
  #press: Press | undefined;
  /** Keeps what was pressed where it was before this pass. */
  #inPlace: Target | undefined;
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
      if (isPress(event)) this.#pressed(event);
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
    this.#inPlace = this.#press && this.#following.isFollowing ? view.targetInPlace() : undefined;
  }

  afterLayout(): void {
    this.#watchNewest();
    const { view, geometry } = this.#feed;
    const press = this.#press;
    if (!press || !this.#inPlace || geometry.heightOf(press.entry) <= press.limit) return;
    this.#press = undefined;
    this.#following.stop();
    view.goTo(this.#inPlace, press.entry);
    this.#feed.layOutAgain();
  }

  #pressed(event: Event): void {
    const { items, clock, geometry, host } = this.#feed;
    const entry = items.entryAround(originOf(event));
    const path = event.composedPath() as Partial<Element>[];
    const discloses = path
      .slice(0, path.indexOf(host))
      .some((target) => target.matches?.('summary,[aria-expanded]'));
    const isStreaming =
      entry === this.#newest.entry && clock.now - this.#newest.grewAt < STREAMING_MS;
    this.#press = undefined;
    if (!entry || (isStreaming && !discloses)) return;
    const limit = geometry.heightOf(entry) + (discloses ? 0 : SMALL_GROWTH);
    this.#press = { entry, at: clock.now, limit };
  }

  #watchNewest(): void {
    const { list, newestSide, clock } = this.#feed;
    const entry = list.messageFrom(newestSide);
    const last = this.#newest;
    const grew = entry === last.entry && (entry?.height ?? 0) > (last.height ?? Infinity) + 1;
    const grewAt = entry === last.entry ? last.grewAt : -Infinity;
    this.#newest = { entry, height: entry?.height, grewAt: grew ? clock.now : grewAt };
  }
}
