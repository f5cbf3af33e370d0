/** `unheard` means that no listener called `waitUntil`. */
export type RequestStatus = 'unheard' | 'pending' | 'settled' | 'failed';

export interface RequestRecord {
  readonly status: RequestStatus;
  readonly settledAt: number;
}

/** Frameworks render a moment after their state changes. This long after, it is still an answer. */
export const ANSWER_GRACE_MS = 250;
/** A page's rows may take this long after its promise, as in a React transition on a slow phone. */
export const PAGE_GRACE_MS = 1000;
const MAX_FRUITLESS_LOADS = 5;

/** When one edge or gap may be asked for more. A `cursor` names the messages beside it. */
export class EdgePacing {
  #cursor: string | undefined;
  /** Requests in a row for the same cursor. */
  #asked = 0;
  #readerLeft = false;
  #readerActed = false;

  /** The earliest time for the request after `last`. Infinity when it waits for something else. */
  nextAskAt(cursor: string | undefined, last: RequestRecord | undefined): number {
    if (!last) return 0;
    if (last.status === 'pending' || last.status === 'failed') return Infinity;
    if (this.hasMovedOn(cursor)) return 0;
    if (last.status === 'unheard') return this.#readerLeft ? 0 : Infinity;
    if (this.#asked < MAX_FRUITLESS_LOADS) {
      return last.settledAt + Math.max(PAGE_GRACE_MS, ANSWER_GRACE_MS * 2 ** (this.#asked - 1));
    }
    return this.#readerActed ? last.settledAt + PAGE_GRACE_MS : Infinity;
  }

  hasMovedOn(cursor: string | undefined): boolean {
    return cursor !== this.#cursor;
  }

  asked(cursor: string | undefined, last: RequestRecord | undefined): void {
    const repeats =
      last?.status === 'settled' && cursor === this.#cursor && this.#asked < MAX_FRUITLESS_LOADS;
    this.#asked = repeats ? this.#asked + 1 : 1;
    this.#cursor = cursor;
    this.#readerLeft = this.#readerActed = false;
  }

  readerLeft(): void {
    this.#readerLeft = true;
  }

  readerActed(): void {
    this.#readerActed = true;
  }
}
