import type { ChatRow, ChatScroller, RequestEvent } from '../element.js';
import {
  EVENT_OF_HANDLER,
  PROPERTY_NAMES,
  type ChatListOptions,
  type HandlerName,
} from './options.js';
import { expectedRows, isNewestFirst, SPARE_ROWS, type Asked, type ListRow } from './rows.js';

type Handler = (event: Event) => unknown;

const HANDLER_NAMES = Object.keys(EVENT_OF_HANDLER) as HandlerName[];

/**
 * Ties one component to its element. The component renders `rowsFor(options)`, and calls `commit`
 * once they are in the DOM. When the element needs other rows, `renderNow` must do both at once.
 */
export class ListBinding<Item> {
  readonly #renderNow: () => void;
  readonly #listeners = new Map<HandlerName, Handler>();
  #feed: ChatScroller<Item> | undefined;
  #options: ChatListOptions<Item> = {};
  #committed: readonly ChatRow<Item>[] = [];
  #asked: Asked<Item> | undefined;

  /** With `startsEmpty` there are no rows until the element asks. Otherwise there are `initialRows`. */
  constructor(renderNow: () => void, startsEmpty = false) {
    this.#renderNow = renderNow;
    if (startsEmpty) this.#asked = { rows: [], hasNewest: false };
  }

  /** Changes nothing, so a render that is thrown away may call it. */
  rowsFor(options: ChatListOptions<Item>): ListRow<Item>[] {
    return expectedRows(options, this.#asked);
  }

  commit(
    feed: ChatScroller<Item>,
    options: ChatListOptions<Item>,
    rows: readonly ChatRow<Item>[],
  ): void {
    if (feed !== this.#feed) this.#attach(feed);
    const before = this.#options;
    this.#options = options;
    this.#committed = rows;
    for (const name of PROPERTY_NAMES) {
      if (options[name] !== before[name]) Reflect.set(feed, name, options[name]);
    }
    for (const name of HANDLER_NAMES) this.#listen(feed, name, !!options[name]);
  }

  #attach(feed: ChatScroller<Item>): void {
    this.#feed = feed;
    this.#options = {};
    this.#listeners.clear();
    feed.renderRows = (rows) => this.#ask(rows);
  }

  #ask(rows: readonly ChatRow<Item>[]): void {
    const newest = isNewestFirst(this.#options) ? 0 : (this.#options.items?.length ?? 0) - 1;
    this.#asked = { rows, hasNewest: rows.some(({ index }) => index === newest) };
    const keyAt = new Map(this.#committed.map(({ index, key }) => [index, key]));
    const hasAll = rows.every(({ index, key }) => keyAt.get(index) === key);
    // A few rows too many can wait for the next render.
    if (!hasAll || keyAt.size > rows.length + SPARE_ROWS) this.#renderNow();
  }

  /** The element acts on who listens, so a listener is there only while its handler is. */
  #listen(feed: HTMLElement, name: HandlerName, isWanted: boolean): void {
    const present = this.#listeners.get(name);
    if (isWanted && !present) {
      const listener: Handler = (event) => this.#handle(name, event);
      this.#listeners.set(name, listener);
      feed.addEventListener(EVENT_OF_HANDLER[name], listener);
    } else if (!isWanted && present) {
      this.#listeners.delete(name);
      feed.removeEventListener(EVENT_OF_HANDLER[name], present);
    }
  }

  #handle(name: HandlerName, event: Event & Partial<Pick<RequestEvent, 'waitUntil'>>): void {
    // Vue gives an array when several handlers listen to one event.
    for (const handler of [this.#options[name]].flat() as Handler[]) {
      const result = handler(event) as Partial<PromiseLike<unknown>> | undefined;
      if (result?.then) event.waitUntil?.(result);
    }
  }
}
