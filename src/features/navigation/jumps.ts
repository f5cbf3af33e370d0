import type { Change, Feature, Plan } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';
import type { Request } from '../../feed/requests.js';
import type { Entry, ItemReader } from '../../model/entry.js';
import type { Target } from '../../model/geometry.js';
import {
  edgeTarget,
  itemTarget,
  type Destination,
  type EdgeDestination,
  type ItemDestination,
} from './destination.js';
import type { Following } from './following.js';
import { Glide, prefersReducedMotion, type Timing } from './glide.js';

interface Jump {
  readonly destination: Destination;
  readonly resolve: (arrived: boolean) => void;
  timing: Timing | undefined;
  /**
   * `new` until its first pass, and `seeking` while the app is asked for the target. It has
   * `landed` once the view has gone to the target, and ends with that frame.
   */
  phase: 'new' | 'seeking' | 'gliding' | 'landed';
  request?: Request | undefined;
  /** The contents last searched. A search reads the whole list, so it waits for a change. */
  searched?: ItemReader | undefined;
  target?: Target | undefined;
  entry?: Entry | undefined;
  glide?: Glide;
  /** It is the feed's own way of opening, which nobody called for. */
  opens?: boolean;
}

/** Takes the view to an item or an end, loading it first if need be. Opening is such a jump. */
export class Jumps implements Feature {
  readonly #feed: Feed;
  readonly #following: Following;
  #jump: Jump | undefined;
  /** The item whose blank room below is being kept. */
  #reserved: Entry | undefined;
  /** Where the last jump to set off was going, if it had `follow: false`. */
  #pausedAt: ItemDestination | undefined;
  #hasTriedInitialKey = false;
  /** The last jump whose request nobody heard. A late listener gets it again. */
  #missed: Jump | undefined;

  constructor(feed: Feed, following: Following) {
    this.#feed = feed;
    this.#following = following;
  }

  get isUnderWay(): boolean {
    return !!this.#jump;
  }

  /** Whether a jump has yet to reach its target. */
  get isEnRoute(): boolean {
    return !!this.#jump && this.#jump.phase !== 'landed';
  }

  /** Whether a jump has been called for since the last pass. */
  get isWaiting(): boolean {
    return this.#jump?.phase === 'new';
  }

  /** Whether the app or the reader has named a place, or the app is fetching the one to open at. */
  get isChosen(): boolean {
    return !!this.#jump && (!this.#jump.opens || !!this.#jump.request);
  }

  /** The item that the view is going to, once it has been found. */
  get entry(): Entry | undefined {
    return this.#jump?.entry;
  }

  get destination(): Destination | undefined {
    return this.#jump?.destination;
  }

  go(destination: Destination, timing?: Timing): Promise<boolean> {
    this.#feed.clock.request();
    if ('item' in destination) destination.signal?.addEventListener('abort', this.#onAbort);
    return this.#begin(destination, timing);
  }

  /** Makes the jump in progress an instant one, unless it has set off. */
  hurry(): void {
    if (this.#jump) this.#jump.timing = undefined;
  }

  /** Gives up the jump in progress, and whatever it asked the app for. */
  cancel(): void {
    if (this.#jump?.phase === 'seeking') this.#feed.requests.cancel('load-around', 'load-newest');
    this.#missed = undefined;
    this.#finish(false);
  }

  listenerAdded(type: string): void {
    const jump = this.#jump?.phase === 'seeking' ? this.#jump : this.#missed;
    if (!jump?.request?.wasMissed || jump.request.name !== type) return;
    if (jump !== this.#jump) this.#finish(false);
    this.#jump = { ...jump, phase: 'new', request: undefined, searched: undefined };
    this.#feed.clock.request();
  }

  /** A glide's writes would drown the reader's own scroll before it showed as movement. */
  readerActed(): void {
    if (this.#jump?.phase === 'gliding') this.readerMoved();
  }

  readerMoved(): void {
    // Movement before a jump's first pass is the tail of an earlier scroll, which the jump ends.
    if (this.isWaiting) return;
    this.cancel();
    this.#following.resume(this);
  }

  restart(): void {
    if (!this.isWaiting) this.cancel();
    this.#hasTriedInitialKey = false;
    this.#reserve(undefined);
    this.#following.resume(this);
  }

  itemsChanged({ removed, replaced }: Change): void {
    const jump = this.#jump;
    this.#missed = undefined;
    if (this.#reserved && removed.has(this.#reserved)) this.#reserve(undefined);
    // Nothing on screen is left to glide from.
    if (jump && replaced) jump.timing = undefined;
    if (jump?.entry && removed.has(jump.entry)) this.#finish(false);
  }

  beforeLayout(plan: Plan): void {
    this.#endAborted();
    if (this.#jump) this.#advance(this.#jump);
    if (this.#feed.isOpening) this.#open(plan);
    // With an offset, the target's own height matters even if its estimate puts it out of view.
    if (this.#jump?.phase === 'landed' && this.#jump.entry) plan.kept.push(this.#jump.entry);
  }

  #open(plan: Plan): void {
    const feed = this.#feed;
    if (!this.#jump) this.#openAtInitialKey();
    if (!this.#jump && !feed.items.isEmpty) this.#openAtEdge();
    if (this.#jump?.phase !== 'seeking') return;
    // An app that is fetching the place to open at gets no other place painted first.
    plan.withholdsRows = !!this.#jump.request && this.#jump.request.status !== 'unheard';
    if (!feed.view.isOuter) feed.position.goTo(edgeTarget(feed, 'newer'));
  }

  /** In an outer scroller, only a chat moves the page to open. */
  #openAtEdge(): void {
    const { view, settings, requests } = this.#feed;
    const edge = requests.isOpen('load-newer') ? 'older' : 'newer';
    const isChat = edge === 'newer' && !settings.newestFirst && settings.follow !== 'off';
    if (!view.isOuter || (isChat && view.mayOpen)) this.#openAt({ edge });
    else {
      this.#following.stop();
      this.#feed.finishOpening();
    }
  }

  afterLayout(): void {
    const jump = this.#jump;
    const hasPlace =
      jump?.phase === 'landed' || (jump?.phase === 'seeking' && this.#awaitsParser(jump));
    if (hasPlace && !this.#feed.items.isEmpty) this.#feed.finishOpening();
  }

  committed(): void {
    const { items, view } = this.#feed;
    // An item may not reach its place until the parser has added the rows below it.
    const isEarly = this.entry && items.isParsing;
    if (this.#jump?.phase === 'landed' && view.frame.isComplete && !isEarly) this.#finish(true);
  }

  painted(): void {
    if (this.#jump?.phase === 'gliding' && this.#feed.isShown) this.#feed.clock.request();
  }

  disconnected(): void {
    const jump = this.#jump;
    this.#hasTriedInitialKey = false;
    if (jump?.phase !== 'new') this.#finish(jump?.phase === 'landed');
    // A move within the page disconnects too, and a jump that has not begun outlasts that.
    queueMicrotask(() => {
      if (this.#jump === jump && !this.#feed.host.isConnected) this.#finish(false);
    });
  }

  #begin(destination: Destination, timing?: Timing): Promise<boolean> {
    this.cancel();
    return new Promise((resolve) => (this.#jump = { destination, timing, resolve, phase: 'new' }));
  }

  readonly #onAbort = (): void => {
    this.#feed.clock.request();
  };

  #endAborted(): void {
    const { destination } = this;
    if (destination && 'item' in destination && destination.signal?.aborted) this.cancel();
    if (!this.#pausedAt?.signal?.aborted) return;
    this.#pausedAt = undefined;
    this.#resumeFollowing();
  }

  /** Unless the last jump asked to stay where it is. */
  #resumeFollowing(): void {
    if (!this.#reserved && !this.#pausedAt) this.#following.resume(this);
  }

  #finish(arrived: boolean): void {
    const jump = this.#jump;
    this.#jump = undefined;
    if (jump?.phase === 'gliding') this.#resumeFollowing();
    jump?.resolve(arrived);
  }

  #openAtInitialKey(): void {
    const key = this.#feed.settings.initialKey;
    if (key === undefined || (this.#hasTriedInitialKey && !this.#feed.list.find(key))) return;
    this.#hasTriedInitialKey = true;
    this.#openAt({ item: key });
  }

  #openAt(destination: Destination): void {
    const missed = this.#missed;
    void this.#begin(destination);
    this.#missed = missed;
    if (!this.#jump) return;
    this.#jump.opens = true;
    this.#advance(this.#jump);
  }

  #awaitsParser({ request }: Jump): boolean {
    return !request && this.#feed.items.isParsing;
  }

  #advance(jump: Jump): void {
    const { position, clock } = this.#feed;
    if (!jump.target) this.#seek(jump);
    const { target, glide, entry } = jump;
    if (!target || jump !== this.#jump) return;
    this.#following.stop();
    if (glide && jump.phase === 'gliding' && !(clock.isFirstPass && glide.step(target))) return;

    jump.phase = 'landed';
    this.#resumeFollowing();
    position.goTo(target, entry);
  }

  /** Sets off if the target is there. Otherwise asks for it, and gives up when that comes to nothing. */
  #seek(jump: Jump): void {
    const { destination } = jump;
    jump.phase = 'seeking';
    if ('edge' in destination) this.#seekEdge(jump, destination);
    else this.#seekItem(jump, destination);
    if (jump.target || jump.request?.isOpen || this.#awaitsParser(jump) || jump !== this.#jump)
      return;
    this.#finish(false);
    this.#missed = jump;
  }

  #seekEdge(jump: Jump, { edge, loads }: EdgeDestination): void {
    const { requests, settings } = this.#feed;
    if (loads && settings.hasNewer) jump.request ??= requests.ask('load-newest', {});
    const { request } = jump;
    const hasCome = request?.isAnswered && (request.status !== 'pending' || !settings.hasNewer);
    const isOver = request?.status !== 'failed' && !request?.isOpen && !settings.hasNewer;
    if (!request || hasCome || isOver) this.#setOff(jump, edgeTarget(this.#feed, edge));
  }

  #seekItem(jump: Jump, destination: ItemDestination): void {
    const { list, items, requests } = this.#feed;
    const { item } = destination;
    if (jump.searched === list.reader) return;
    if (!items.isParsing) jump.searched = list.reader;
    jump.entry = typeof item === 'string' ? list.find(item) : items.entryAround(item);
    if (jump.entry) {
      const target = itemTarget(this.#feed, jump.entry, destination);
      this.#setOff(jump, target, destination.reserveSpace);
    } else if (typeof item === 'string' && !items.isParsing) {
      jump.request ??= requests.ask('load-around', { key: item });
    }
  }

  #setOff(jump: Jump, target: Target, reservesSpace = false): void {
    const { view, isOpening } = this.#feed;
    const { destination } = jump;
    this.#pausedAt =
      'item' in destination && destination.follow === false ? destination : undefined;
    jump.target = target;
    view.interrupt();
    this.#reserve(reservesSpace ? jump.entry : undefined, target);
    if (jump.timing && !isOpening && !prefersReducedMotion()) {
      jump.glide = new Glide(this.#feed, jump.timing);
      jump.phase = 'gliding';
    }
    // Each may rest at the end for a while, which must not count as following.
    if (jump.glide || reservesSpace || this.#pausedAt) this.#following.pause(this);
  }

  #reserve(entry: Entry | undefined, target?: Target): void {
    if (this.#reserved && !entry) this.#following.resume(this);
    this.#reserved = entry;
    this.#feed.position.reserve(entry && target);
  }
}
