import {
  handleChildMethods,
  updateChildMethods,
  type ChildMethodHandler,
} from '../../dom/child-methods.js';
import { focusedIn } from '../../dom/input.js';
import { changesChildren } from '../../dom/mutations.js';
import { isElement } from '../../dom/nodes.js';
import type { Feature, Movement } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';
import { nearestEdge, type Band } from '../../model/anchor.js';
import { toward } from '../../model/direction.js';
import { isMessage } from '../../model/entry.js';
import { scrollMarginOf, timingOf, type ItemDestination } from './destination.js';
import type { Following } from './following.js';
import type { Timing } from './glide.js';
import type { Jumps } from './jumps.js';

/** A call that the next pass has yet to carry out. */
interface Call {
  readonly child: Element;
  readonly destination: ItemDestination;
  readonly timing: Timing | undefined;
  /** The scroller's offset just after the call. */
  readonly scrollTop: number;
  /** Whether it would show the child's edge that faces the newest end. */
  readonly showsNewestEdge: boolean;
  readonly wasFollowing: boolean;
}

/**
 * Makes `scrollIntoView()` and `focus()` work on any child, however far. The child gets a box at its
 * estimated place, so that the browser's own method can focus it and scroll the page to it. A jump
 * then makes the place exact before the paint.
 */
export class ChildScroll implements Feature, ChildMethodHandler {
  readonly #feed: Feed;
  readonly #jumps: Jumps;
  readonly #following: Following;
  #call: Call | undefined;

  constructor(feed: Feed, jumps: Jumps, following: Following) {
    this.#feed = feed;
    this.#jumps = jumps;
    this.#following = following;
  }

  scrollIntoView(
    child: Element,
    given: boolean | ScrollIntoViewOptions | undefined,
    inherited: (options: unknown) => unknown,
  ): unknown {
    if (!this.#ensureBox(child)) return inherited(given);
    const options =
      given === false ? { block: 'end' as const } : { ...(given as ScrollIntoViewOptions) };
    const edges = this.#edgesOf(child);
    const result = inherited(given);
    const block = options.block === 'nearest' ? this.#nearest(edges) : (options.block ?? 'start');
    if (block) this.#jump(child, block, edges, options.behavior);
    return result;
  }

  /** Like the browser, it centres a child that is out of view, and completes one that is cut. */
  focus(
    child: Element,
    options: FocusOptions | undefined,
    inherited: (options: unknown) => unknown,
  ): unknown {
    const { host, view, items } = this.#feed;
    const entry = items.entryAround(child);
    const isNearView = view.frame.rows.some((row) => row.entry === entry);
    if (isNearView || !this.#ensureBox(child)) return inherited(options);
    const result = inherited({ ...options, preventScroll: true });
    if (options?.preventScroll || !child.contains(focusedIn(host))) return result;
    const { top, bottom } = view.edgesOf(child);
    child.scrollIntoView({
      block: bottom > 0 && top < view.viewport.height ? 'nearest' : 'center',
    });
    return result;
  }

  connected(): void {
    handleChildMethods(this.#feed.host, this);
  }

  mutated(records: readonly MutationRecord[]): void {
    const { host, items } = this.#feed;
    if (items.areWrapped) return;
    for (const record of records) {
      if (!changesChildren(record, host)) continue;
      for (const nodes of [record.addedNodes, record.removedNodes]) {
        nodes.forEach((node) => isElement(node) && updateChildMethods(node));
      }
    }
  }

  readerMoved({ stoppedAt }: Movement): void {
    const call = this.#pendingCall;
    // The script has scrolled again since its call, and the later scroll wins.
    if (call && !call.timing && call.scrollTop !== this.#feed.view.scrollBox.scrollTop) {
      this.#jumps.cancel();
    }
    if (!this.#jumps.isWaiting) this.#hold(stoppedAt);
  }

  childrenChanged(): void {
    const { isOpening, isShown, view } = this.#feed;
    if (isOpening && isShown && !this.#jumps.isUnderWay) this.#hold(view.scrolledToBeforeOpening());
  }

  /** Which child is the newest is known only now that the list has taken in the update. */
  beforeLayout(): void {
    const call = this.#pendingCall;
    this.#call = undefined;
    if (!call || !this.#leadsToNewestEnd(call)) return;
    this.#jumps.cancel();
    this.#feed.view.interrupt();
    const isOnItsWay = this.#following.isFollowing && !this.#feed.isOpening;
    const timing = call.wasFollowing ? undefined : call.timing;
    if (!isOnItsWay) void this.#jumps.go({ edge: 'newer' }, timing);
  }

  disconnected(): void {
    handleChildMethods(this.#feed.host, undefined);
  }

  get #pendingCall(): Call | undefined {
    return this.#call?.destination === this.#jumps.destination ? this.#call : undefined;
  }

  #ensureBox(child: Element): boolean {
    this.#feed.mutations.flush();
    this.#feed.clock.request();
    return this.#feed.view.ensureBox(child);
  }

  #edgesOf(child: Element): Band {
    const [edges, margin] = [this.#feed.view.edgesOf(child), scrollMarginOf(child)];
    return { top: edges.top - margin.top, bottom: edges.bottom + margin.bottom };
  }

  /** A feed that has yet to open would go to its newest end, even from a child that is in view. */
  #nearest(edges: Band): 'start' | 'end' | undefined {
    const { isOpening, view } = this.#feed;
    return isOpening ? 'end' : nearestEdge(edges, view.viewport.band);
  }

  #jump(child: Element, block: ScrollLogicalPosition, edges: Band, behavior = 'auto'): void {
    const { view, newestSide } = this.#feed;
    const { top, bottom } = view.viewport.band;
    const isSmooth = view.scrollsSmoothly(behavior);
    const call: Call = {
      child,
      destination: { item: child, block, usesScrollMargin: true },
      timing: timingOf({ behavior: isSmooth ? 'smooth' : 'instant' }),
      scrollTop: view.scrollBox.scrollTop,
      showsNewestEdge:
        edges.bottom - edges.top <= bottom - top ||
        block === (newestSide === 'top' ? 'start' : 'end'),
      wasFollowing: this.#following.isFollowing,
    };
    this.#call = call;
    void this.#jumps.go(call.destination, call.timing);
  }

  /**
   * Apps scroll to a sentinel, or to each message as it arrives, to stay at the end. Stopping short
   * by the box's padding, as a div does, would end the following.
   */
  #leadsToNewestEnd({ child, showsNewestEdge, wasFollowing }: Call): boolean {
    const { items, list, view, newestSide } = this.#feed;
    const [entry, newest] = [items.entryAround(child), list.messageFrom(newestSide)];
    if (!entry || !newest || !showsNewestEdge) return false;
    const isLast = (entry.ordinal - newest.ordinal) * toward(newestSide) >= 0;
    return isLast && (wasFollowing || !isMessage(entry) || !view.rowOf(entry));
  }

  /** The browser has scrolled to a child that the last frame did not have, or to something in it. */
  #hold(shown: Movement['stoppedAt']): void {
    if (!shown) return;
    const offset = shown.top - this.#feed.view.viewport.band.top;
    void this.#jumps.go({ item: shown.child, offset });
  }
}
