import type { Edge } from './model/direction.js';

/** An event that asks the app for items. */
export interface RequestEvent<Detail = unknown> extends CustomEvent<
  Detail & {
    /** Aborts when the answer is no longer wanted. Pass it to `fetch`. */
    signal: AbortSignal;
  }
> {
  /** Keeps the request loading until `promise` settles. A rejection shows the error. */
  waitUntil(promise: unknown): void;
}

export interface EdgeDetail<Item> {
  /** The key of the message at that edge; undefined in an empty feed. */
  key: string | undefined;
  /** That message: the child, or the data item. */
  item: Item | undefined;
}

export interface GapDetail<Item> {
  key: string;
  /** The gap itself: the child, or the data item. */
  item: Item;
  /** The keys of the messages on its two sides; undefined where it has none. */
  olderKey: string | undefined;
  newerKey: string | undefined;
  /** The side that the reader is on. */
  from: Edge;
}

export interface RequestDetails<Item> {
  'load-older': EdgeDetail<Item>;
  'load-newer': EdgeDetail<Item>;
  'load-gap': GapDetail<Item>;
  'load-around': { key: string };
  'load-newest': object;
  refresh: object;
}

export type RequestName = keyof RequestDetails<unknown>;

export interface NoticeDetails<Item> {
  'load-error': { request: RequestName; error: unknown };
  'follow-change': { following: boolean; unseenCount: number };
  'visible-change': { keys: string[] };
  read: { keys: string[] };
  'items-change': null;
  trim: { edge: Edge; keys: string[]; count: number };
  'render-range': { items: Item[]; keys: string[] };
}

export type NoticeName = keyof NoticeDetails<unknown>;

/** The element's own events, by name. */
export type ChatScrollerEvents<Item = unknown> = {
  [Name in RequestName]: RequestEvent<RequestDetails<Item>[Name]>;
} & {
  [Name in NoticeName]: CustomEvent<NoticeDetails<Item>[Name]>;
};

export type ChatScrollerEventMap<Item = unknown> = HTMLElementEventMap & ChatScrollerEvents<Item>;
