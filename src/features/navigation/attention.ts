import { focusedIn, isField, originOf } from '../../dom/input.js';
import { isElement } from '../../dom/nodes.js';
import type { Feature } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';
import { ANSWER_GRACE_MS } from '../../model/edge-pacing.js';
import type { Entry } from '../../model/entry.js';
import type { Target } from '../../model/geometry.js';
import type { Following } from './following.js';

/** A click is answered, and its transition is over, within this long. */
const CLICK_MS = 1000;
/** A row that grew this recently is streaming, and would have grown without the click. */
const STREAMING_MS = 500;
/** Growth up to this much, such as a reaction, is followed like any other. */
const SMALL_GROWTH = 100;

/** A click in a row, or a key that acts as one. */
interface Press {
  readonly entry: Entry;
  readonly at: number;
  /** Past this height the row counts as opened. */
  openedHeight: number;
  /** What was pressed, if it is sticky. */
  readonly sticky: Sticky | undefined;
}

interface Sticky {
  readonly element: Element;
  /** From the top of the view, at the press. */
  readonly top: number;
  last: PlaceInRow;
}

interface PlaceInRow {
  readonly offset: number;
  readonly rowHeight: number;
}

/**
 * Has the view hold what the reader is editing or has just pressed, rather than its first line or
 * the newest end.
 */
export class Attention implements Feature {
  readonly #feed: Feed;
  readonly #following: Following;
  #field: Element | undefined;
  #press: Press | undefined;
  /** The view holds what was pressed, and not the field. */
  #holdsPress = false;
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
    const early = { capture: true };
    listeners.on(host, ['click', 'keydown'], (event) => this.#onPress(event), early);
    listeners.on(host, 'focusin', (event) => this.#onFocus(originOf(event)), early);
  }

  readerMoved(): void {
    this.#endPress();
  }

  beforeLayout(): void {
    const { host, position, clock, list } = this.#feed;
    if (this.#field && !(host.contains(focusedIn(host)) && this.#field.matches(':focus'))) {
      this.#field = undefined;
      if (!this.#holdsPress) this.#attendToField();
    }
    this.#inPlace = undefined;
    const press = this.#press;
    if (!press) return;
    const age = clock.now - press.at;
    if (age > CLICK_MS || !list.has(press.entry)) this.#endPress();
    else if (!this.#following.isFollowing) this.#holdSticky(press);
    else if (age <= ANSWER_GRACE_MS) this.#inPlace = position.inPlace().target;
  }

  /** A row that the reader has opened is held, instead of being followed as it grows. */
  afterLayout(): void {
    this.#watchNewest();
    const { position, geometry } = this.#feed;
    const press = this.#press;
    if (!press || !this.#inPlace || geometry.heightOf(press.entry) <= press.openedHeight) return;
    press.openedHeight = Infinity;
    this.#following.stop();
    position.goTo(this.#inPlace, press.entry);
    this.#feed.layOutAgain();
  }

  disconnected(): void {
    this.#field = this.#press = undefined;
    this.#attendToField();
  }

  #onPress(event: MouseEvent | KeyboardEvent): void {
    const { items, view, clock, host } = this.#feed;
    const element = originOf(event);
    if ('key' in event && (!['Enter', ' '].includes(event.key) || isField(element))) return;
    const entry = items.entryAround(element);
    clock.request();
    if (!entry) {
      this.#endPress();
      return;
    }
    const targets = event.composedPath() as Node[];
    // The event passes through the feed's own boxes too, some of which are sticky.
    const path = targets
      .slice(0, targets.findIndex((node) => node.parentNode === host) + 1)
      .filter(isElement);
    const openedHeight = this.#openedHeight(entry, path);
    this.#press = { entry, at: clock.now, openedHeight, sticky: this.#stickyIn(entry, path) };
    if (this.#field?.contains(element)) return;
    this.#holdsPress = true;
    view.attendTo({ element, isEditing: false });
  }

  #onFocus(element: HTMLElement): void {
    if (!element.isContentEditable && !element.matches(':read-write')) return;
    this.#field = element;
    this.#attendToField();
    this.#feed.clock.request();
  }

  #endPress(): void {
    this.#press = undefined;
    if (this.#holdsPress) this.#attendToField();
  }

  #attendToField(): void {
    const element = this.#field;
    this.#holdsPress = false;
    this.#feed.view.attendTo(element && { element, isEditing: true });
  }

  #openedHeight(entry: Entry, path: readonly Element[]): number {
    const { geometry, clock } = this.#feed;
    const height = geometry.heightOf(entry);
    if (path.some((element) => element.matches('summary,[aria-expanded]'))) return height;
    const isStreaming =
      entry === this.#newest.entry && clock.now - this.#newest.grewAt < STREAMING_MS;
    return isStreaming ? Infinity : height + SMALL_GROWTH;
  }

  #watchNewest(): void {
    const { list, newestSide, clock } = this.#feed;
    const entry = list.messageFrom(newestSide);
    const last = this.#newest;
    const grew = entry === last.entry && (entry?.height ?? 0) > (last.height ?? Infinity) + 1;
    const grewAt = entry === last.entry ? last.grewAt : -Infinity;
    this.#newest = { entry, height: entry?.height, grewAt: grew ? clock.now : grewAt };
  }

  #stickyIn(entry: Entry, path: readonly Element[]): Sticky | undefined {
    const { position, geometry } = this.#feed;
    const element = path.find((each) => getComputedStyle(each).position === 'sticky');
    const last = element && this.#placeIn(entry, element);
    return last && { element, last, top: geometry.topOf(entry) + last.offset - position.offset };
  }

  /**
   * A sticky control moves within its row with every scroll, so it is never the anchor. But a row
   * that shuts would carry it out of view, and then the view goes with it.
   */
  #holdSticky({ entry, sticky }: Press): void {
    const { position, geometry } = this.#feed;
    const now = sticky && this.#placeIn(entry, sticky.element);
    if (!now) return;
    const { offset, rowHeight } = sticky.last;
    sticky.last = now;
    if (now.rowHeight >= rowHeight || now.offset > offset - 0.5) return;
    position.goTo(() => geometry.topOf(entry) + now.offset - sticky.top, entry);
  }

  /** In the feed's own pixels, which no transform scales. Undefined if it has no box. */
  #placeIn(entry: Entry, element: Element): PlaceInRow | undefined {
    const box = this.#feed.view.boxOf(entry);
    const { top, height } = element.getBoundingClientRect();
    if (!box || !height) return undefined;
    const row = box.getBoundingClientRect();
    const rowHeight = parseFloat(getComputedStyle(box).height);
    return { offset: ((top - row.top) * rowHeight) / row.height, rowHeight };
  }
}
