import type { Change, Feature, Movement, Plan } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';
import { toward } from '../../model/direction.js';
import { Glide, prefersReducedMotion, type Timing } from './glide.js';

/** Quick to start, because a stream restarts it before it ends. */
const CATCH_UP: Timing = { duration: 250, ease: (time) => 1 - (1 - time) ** 3 };
/** An offset may round to this far from the end. The least movement that counts is more. */
const AT_END = 0.45;
/** A glide goes on until only float noise is left. */
const CAUGHT_UP = 0.05;

/** Keeps the view at the newest end for as long as the reader rests there. */
export class Following implements Feature {
  readonly #feed: Feed;
  /** Whether the reader is at the newest end. It outlasts a pause. */
  #rests = true;
  /** Whoever has paused following. */
  readonly #pausers = new Set<Feature>();
  /** `has-newer` as the reader last saw it. */
  #hadNewer = false;
  #glide: Glide | undefined;
  #lag = 0;
  #viewHeight = 0;

  constructor(feed: Feed) {
    this.#feed = feed;
  }

  get isFollowing(): boolean {
    const { follow, hasNewer } = this.#feed.settings;
    return this.#rests && follow !== 'off' && !hasNewer && !this.#pausers.size;
  }

  /** Leaves the view where it is until it is at the end again. */
  stop(): void {
    this.#letGo();
    this.#rests = false;
  }

  pause(pauser: Feature): void {
    this.#letGo();
    this.#pausers.add(pauser);
  }

  resume(pauser: Feature): void {
    if (this.#pausers.delete(pauser)) this.#feed.clock.request();
  }

  readerMoved({ delta, reached }: Movement): void {
    const { newestSide } = this.#feed;
    if (Math.sign(delta) !== toward(newestSide)) this.#rests = false;
    else if (reached === newestSide && !this.#hadNewer) this.#rests = true;
  }

  restart(): void {
    this.#rests = true;
  }

  itemsChanged(change: Change): void {
    const { requests, newestSide } = this.#feed;
    if (requests.isOpen('load-newer') && change.arrivals(newestSide).length) this.stop();
  }

  beforeLayout(plan: Plan): void {
    const { position, view, items, settings, requests, newestSide } = this.#feed;
    const isPaging = settings.hasNewer || this.#hadNewer || requests.isOpen('load-newer');
    if (settings.follow !== 'off' && !isPaging) plan.resumesAt = newestSide;
    // An empty feed has no end that is worth moving the page for.
    if (!this.isFollowing || (view.isOuter && items.isEmpty)) return;
    const end = position.followingTarget(newestSide);
    plan.follows = newestSide;
    if (!this.#isSmooth) position.goTo(end);
    else if (this.#feed.clock.isFirstPass && this.#glide?.step(end)) this.#glide = undefined;
  }

  afterLayout(): void {
    const { view, settings, requests, newestSide } = this.#feed;
    const lag = view.distanceTo(newestSide);
    if (settings.hasNewer || settings.follow === 'off') this.#rests = false;
    else if (lag < AT_END && !this.#pausers.size && !requests.awaits('load-newer'))
      this.#rests = true;

    if (!this.isFollowing || lag < CAUGHT_UP) this.#glide = undefined;
    else if (!this.#glide || lag > this.#lag) this.#glide = new Glide(this.#feed, CATCH_UP);
    this.#lag = lag;
    this.#hadNewer = settings.hasNewer;
    this.#viewHeight = view.viewport.height;
  }

  painted(): void {
    if (this.#glide && this.#feed.isShown) this.#feed.clock.request();
  }

  /** Only new content is glided to. A box that was resized or hidden is at the end at once. */
  get #isSmooth(): boolean {
    const { settings, view, isOpening } = this.#feed;
    return (
      settings.follow === 'smooth' &&
      !isOpening &&
      !view.isReturning &&
      view.viewport.height === this.#viewHeight &&
      !prefersReducedMotion()
    );
  }

  #letGo(): void {
    if (this.isFollowing) this.#feed.position.stay();
  }
}
