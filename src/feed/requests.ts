import type { NoticeDetails, RequestDetails, RequestName } from '../events.js';
import type { FrameClock } from '../layout/clock/frame-clock.js';
import {
  ANSWER_GRACE_MS,
  PAGE_GRACE_MS,
  type RequestRecord,
  type RequestStatus,
} from '../model/edge-pacing.js';
import type { Entry } from '../model/entry.js';
import type { Change } from '../model/list-update.js';

/** Each gap has a request of its own, under its entry. Any other goes by its name. */
export type RequestId = RequestName | Entry;

/** Requests whose answer may replace the whole list. */
const LIST_REQUESTS: readonly RequestName[] = ['load-around', 'load-newest', 'refresh'];

/** A request as features see it. */
export type Request = Readonly<Omit<LiveRequest, 'controller'>>;

class LiveRequest implements RequestRecord {
  readonly name: RequestName;
  status: RequestStatus = 'unheard';
  settledAt: number;
  /** Until when an update counts as its answer. Zero once that is over. */
  openUntil: number;
  isAnswered = false;
  readonly controller = new AbortController();

  constructor(name: RequestName, now: number, openUntil: number) {
    this.name = name;
    this.settledAt = now;
    this.openUntil = openUntil;
  }

  get isOpen(): boolean {
    return this.openUntil > 0;
  }

  /** Whether it got neither a `waitUntil` nor a change of items. */
  get wasMissed(): boolean {
    return this.status === 'unheard' && !this.isAnswered;
  }
}

/** The latest request of each kind and gap, and the `waitUntil` protocol that they share. */
export class Requests {
  readonly #clock: FrameClock;
  readonly #host: Element;
  readonly #latest = new Map<RequestId, LiveRequest>();

  constructor(clock: FrameClock, host: Element) {
    this.#clock = clock;
    this.#host = host;
  }

  /** Whether an update now would answer a request for another list. */
  get isReplacing(): boolean {
    return LIST_REQUESTS.some((name) => this.isOpen(name));
  }

  /** Whether the list is about to be replaced, so that its edges are not worth loading. */
  get awaitsList(): boolean {
    return LIST_REQUESTS.some(
      (name) => this.latest(name)?.status === 'pending' || this.awaits(name),
    );
  }

  /** Whether new rows at the newest end are an answer, rather than live messages. */
  get explainsArrivals(): boolean {
    return this.isReplacing || this.isOpen('load-newer');
  }

  latest(id: RequestId): Request | undefined {
    return this.#latest.get(id);
  }

  isOpen(id: RequestId): boolean {
    return this.latest(id)?.isOpen ?? false;
  }

  /** Whether the items that were asked for may still come. */
  awaits(name: RequestName): boolean {
    return this.isOpen(name) && !this.latest(name)?.isAnswered;
  }

  some(status: RequestStatus, ids: readonly RequestId[] = [...this.#latest.keys()]): boolean {
    return ids.some((id) => this.latest(id)?.status === status);
  }

  ask<Name extends RequestName>(
    name: Name,
    detail: RequestDetails<unknown>[Name],
    id: RequestId = name,
  ): Request {
    const { now } = this.#clock;
    const isForList = LIST_REQUESTS.includes(name);
    if (isForList) this.cancel(...LIST_REQUESTS);
    // With no waitUntil, an edge waits for its rows however long they take. A jump cannot.
    const request = new LiveRequest(name, now, isForList ? now + ANSWER_GRACE_MS : Infinity);
    this.#latest.set(id, request);

    const event = new CustomEvent(name, {
      detail: { ...detail, signal: request.controller.signal },
    });
    this.#dispatch(Object.assign(event, { waitUntil: this.#waitUntil(request, id) }));
    if (isForList) this.#clock.requestAt(request.openUntil);
    return request;
  }

  /**
   * Notes what an update did to the edge or gap that `id` asks about, and lets go of a request that has
   * no more to say.
   */
  reviewPage(id: RequestId, isAnswered: boolean, hasMore: boolean): void {
    const request = this.#latest.get(id);
    if (!request) return;
    request.isAnswered ||= isAnswered;
    if (request.status === 'unheard' && isAnswered) this.#closeBy(request, 0);
    else if (request.status === 'unheard' && !hasMore) {
      this.#closeBy(request, this.#clock.now + ANSWER_GRACE_MS);
    } else if (request.status === 'settled' && isAnswered) {
      // The longer wait was for the page. What comes after it is live.
      this.#closeBy(request, request.settledAt + ANSWER_GRACE_MS);
    }
    if (!hasMore && !request.isOpen) this.#latest.delete(id);
  }

  /** Forgets these requests, and aborts those that may still be answered. */
  cancel(...ids: RequestId[]): void {
    for (const id of ids) {
      const request = this.#latest.get(id);
      this.#latest.delete(id);
      if (request?.status === 'pending' || request?.wasMissed) {
        this.#clock.callOut(() => request.controller.abort());
      }
    }
  }

  /** Cancels the requests of both edges and of every gap. */
  cancelPages(): void {
    for (const [id, { name }] of this.#latest) if (!LIST_REQUESTS.includes(name)) this.cancel(id);
  }

  cancelAll(): void {
    this.cancel(...this.#latest.keys());
  }

  itemsChanged({ replaced }: Change): void {
    for (const name of LIST_REQUESTS) {
      const request = this.#latest.get(name);
      if (request?.isOpen) request.isAnswered = true;
    }
    if (replaced) this.cancelPages();
  }

  /** A failure outlasts a move in the page, since only a retry may ask again. */
  disconnect(): void {
    for (const [id, { status }] of this.#latest) if (status !== 'failed') this.cancel(id);
  }

  /** A request closes in a pass, so a change that came in time counts however late the pass is. */
  closeOverdue(): void {
    for (const request of this.#latest.values()) this.#closeBy(request, request.openUntil);
  }

  #dispatch(event: Event): void {
    this.#clock.callOut(() => this.#host.dispatchEvent(event));
  }

  #closeBy(request: LiveRequest, time: number): void {
    request.openUntil = Math.min(request.openUntil, time);
    if (request.openUntil <= this.#clock.now) request.openUntil = 0;
    else this.#clock.requestAt(request.openUntil);
  }

  #waitUntil(request: LiveRequest, id: RequestId): (promise: unknown) => void {
    const { name } = request;
    const clock = this.#clock;
    const isCurrent = (): boolean => this.latest(id) === request;
    const grace = LIST_REQUESTS.includes(name) ? ANSWER_GRACE_MS : PAGE_GRACE_MS;
    let waiting = 0;
    const settle = (status: RequestStatus): boolean => {
      if (!isCurrent() || request.status !== 'pending') return false;
      request.status = status;
      request.settledAt = clock.now;
      request.openUntil = status === 'failed' ? 0 : clock.now + grace;
      clock.request();
      return true;
    };
    return (promise) => {
      if (isCurrent()) {
        request.status = 'pending';
        request.openUntil = Infinity;
        // A page for the old list must not land on the new one.
        if (LIST_REQUESTS.includes(name)) this.cancelPages();
        clock.request();
      }
      waiting++;
      Promise.resolve(promise).then(
        () => --waiting || settle('settled'),
        (error: unknown) => {
          const detail: NoticeDetails<unknown>['load-error'] = { request: name, error };
          if (settle('failed')) this.#dispatch(new CustomEvent('load-error', { detail }));
        },
      );
    };
  }
}
