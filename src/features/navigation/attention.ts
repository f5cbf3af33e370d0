import { focusedIn, isField, originOf } from '../../dom/input.js';
import type { Feature } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';

/** A click is answered, and its transition is over, within this long. */
const CLICK_MS = 1000;

/** Whether an event is a click, or a key that acts as one. */
export function isPress(event: MouseEvent | KeyboardEvent): boolean {
  return !('key' in event) || (['Enter', ' '].includes(event.key) && !isField(originOf(event)));
}

/** Has the view hold what the reader is editing or has just clicked, rather than its first line. */
export class Attention implements Feature {
  readonly #feed: Feed;
  #field: Element | undefined;
  #pressedAt: number | undefined;

  constructor(feed: Feed) {
    this.#feed = feed;
  }

  connected(): void {
    const { host, listeners } = this.#feed;
    const early = { capture: true };
    listeners.on(host, ['click', 'keydown'], (event) => this.#onPress(event), early);
    listeners.on(host, 'focusin', (event) => this.#onFocus(originOf(event)), early);
  }

  readerMoved(): void {
    if (this.#pressedAt !== undefined) this.#attendToField();
  }

  beforeLayout(): void {
    const { host, clock } = this.#feed;
    const hasLeft =
      this.#field && !(host.contains(focusedIn(host)) && this.#field.matches(':focus'));
    if (hasLeft) this.#field = undefined;
    const pressedAt = this.#pressedAt;
    if (pressedAt === undefined ? hasLeft : clock.now - pressedAt > CLICK_MS) this.#attendToField();
  }

  disconnected(): void {
    this.#field = undefined;
    this.#attendToField();
  }

  #onPress(event: MouseEvent | KeyboardEvent): void {
    const element = originOf(event);
    if (!isPress(event) || this.#field?.contains(element)) return;
    this.#pressedAt = this.#feed.clock.now;
    this.#feed.view.attendTo({ element, isEditing: false });
  }

  #onFocus(element: HTMLElement): void {
    const isForText = element.isContentEditable || element.matches(':read-write');
    if (!isForText) return;
    this.#field = element;
    this.#attendToField();
  }

  #attendToField(): void {
    const element = this.#field;
    this.#pressedAt = undefined;
    this.#feed.view.attendTo(element && { element, isEditing: true });
  }
}
