import { arrange } from '../../dom/arrange.js';
import { isField, isShortcut, originOf } from '../../dom/input.js';
import { slotFor } from '../../dom/slots.js';
import type { Change, Feature, OwnWindow, Plan, RenderedRow } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';
import type { Entry } from '../../model/entry.js';
import { isIn, type Span } from '../../model/numbers.js';
import type { Following } from '../navigation/following.js';
import { FindDecoy } from './find-decoy.js';

/** Children in one wrapper, which is how many are rendered for a match. */
const CHUNK = 50;

interface Chunk {
  /** The ordinals that it covers. */
  readonly span: Span;
  readonly wrapper: Element;
  readonly entries: readonly Entry[];
}

/**
 * Lets the browser's find bar reach children that have no box, by slotting them into
 * `hidden="until-found"` wrappers. The wrappers slow every change of children, so they exist only
 * from the first sign of a search until the reader is back in the page. Losing the focus is too
 * common to be such a sign, so it only puts up a decoy.
 */
export class Finding implements Feature {
  readonly #feed: Feed;
  readonly #following: Following;
  #isSearching = false;
  #decoy: FindDecoy | undefined;
  /** Ctrl+F is down in a field. It opens a find bar, except on a Mac, where it moves the caret. */
  #mayOpenBar = false;
  /** The window's height while a find bar takes room from it. Such a bar may be left open. */
  #heightWithBar: number | undefined;
  /** By the span that each covers. */
  #chunks = new Map<string, Chunk>();
  /** The entries around the last match, rendered so that the browser can scroll to it. */
  #matched: readonly Entry[] = [];

  constructor(feed: Feed, following: Following) {
    this.#feed = feed;
    this.#following = following;
  }

  connected(window: OwnWindow): void {
    const { listeners, shell } = this.#feed;
    listeners.on(window, 'keydown', (event) => this.#onKey(event));
    listeners.on(window, 'keyup', () => (this.#mayOpenBar = false));
    // A find bar that is opened from a menu shows itself only by taking the focus.
    listeners.on(window, 'blur', () => this.#onBlur(window));
    listeners.on(window, 'resize', () => this.#onResize(window));
    listeners.on(window, 'focus', () => this.#end());
    listeners.on(window, 'pointerdown', () => this.#end(), { capture: true });
    listeners.on(window.document, 'visibilitychange', () => this.#end());
    listeners.on(shell.content, 'beforematch', ({ target }) => this.#onMatch(target));
  }

  itemsChanged({ stable, entered }: Change): void {
    if (this.#feed.items.areChildren) this.#decoy?.add(entered);
    this.#drop(({ span }) => span.from < stable.from || span.to > stable.to);
  }

  beforeLayout(plan: Plan): void {
    plan.kept.push(...this.#matched);
    plan.lendsChildren = this.#isSearching;
  }

  /** A row that comes and goes within one pass has taken its child from a wrapper that is still there. */
  rowLeaving({ entry }: RenderedRow): void {
    this.#drop(({ span }) => isIn(span, entry.ordinal));
  }

  afterLayout(): void {
    this.#decoy?.copySome();
    if (!this.#isSearching) return;
    const { list, view, shell } = this.#feed;
    const { from, to } = view.span;
    const old = this.#chunks;
    this.#chunks = new Map();
    this.#fill(shell.above, { from: 0, to: from }, old);
    this.#fill(shell.below, { from: to, to: list.length }, old);
  }

  painted(): void {
    if (this.#decoy?.isComplete === false && this.#feed.isShown) this.#feed.clock.request();
  }

  childrenReturned(): void {
    this.#drop(() => true);
  }

  disconnected(): void {
    this.#end();
  }

  #onKey(event: KeyboardEvent): void {
    // The app has a search of its own.
    if (event.defaultPrevented) return;
    const isInField = isField(originOf(event));
    this.#mayOpenBar = isInField && !event.metaKey && isShortcut(event, 'f');
    if (this.#mayOpenBar) return;
    if (isShortcut(event, 'fg') || event.key === 'F3') this.#beginInPlace();
    else if (event.key === '/' && !isInField) this.#begin();
    else if (!event.ctrlKey && !event.metaKey && !event.shiftKey) this.#end();
  }

  /** Firefox does not search on after a match in the decoy, but its bar resizes the page. */
  #onResize({ innerHeight }: Window): void {
    if (this.#decoy) this.#begin();
    this.#heightWithBar = this.#isSearching ? innerHeight : undefined;
  }

  #onBlur({ innerHeight }: Window): void {
    const feed = this.#feed;
    if (this.#mayOpenBar) this.#beginInPlace();
    else if (innerHeight === this.#heightWithBar) this.#begin();
    if (this.#decoy || !this.#canBegin) return;
    this.#decoy = new FindDecoy(feed, feed.shell.above.appendChild(this.#createWrapper()));
    feed.clock.flush();
  }

  get #canBegin(): boolean {
    const { items, host } = this.#feed;
    return !this.#isSearching && items.areChildren && 'onbeforematch' in host;
  }

  #beginInPlace(): void {
    this.#holdPlace();
    this.#begin();
  }

  #begin(): void {
    this.#dropDecoy();
    if (!this.#canBegin) return;
    this.#isSearching = true;
    this.#feed.clock.flush();
  }

  #dropDecoy(): void {
    this.#decoy?.element.remove();
    this.#decoy = undefined;
  }

  #end(): void {
    this.#mayOpenBar = false;
    this.#dropDecoy();
    this.#following.resume(this);
    if (!this.#isSearching) return;
    this.#isSearching = false;
    this.#matched = [];
    this.childrenReturned();
    this.#feed.clock.request();
  }

  /** A match may be in view already, and then nothing scrolls to say that it is being read. */
  #holdPlace(): void {
    this.#following.stop();
    this.#following.pause(this);
    this.#feed.clock.request();
  }

  #onMatch(wrapper: EventTarget | null): void {
    // With its match gone, the browser searches on, and now finds the child itself.
    if (wrapper === this.#decoy?.element) this.#beginInPlace();
    const chunk = [...this.#chunks.values()].find((each) => each.wrapper === wrapper);
    if (!chunk) return;
    this.#matched = chunk.entries;
    this.#drop((each) => each === chunk);
    this.#holdPlace();
    this.#feed.clock.flush();
  }

  #drop(isStale: (chunk: Chunk) => boolean): void {
    for (const [id, chunk] of this.#chunks) {
      if (!isStale(chunk)) continue;
      chunk.wrapper.remove();
      this.#chunks.delete(id);
    }
  }

  /** Wraps the unrendered children among the indexes `span`. Rendered rows split a chunk. */
  #fill(container: Element, span: Span, old: ReadonlyMap<string, Chunk>): void {
    const { list, view } = this.#feed;
    const rendered = new Set(view.rows.map(({ entry }) => entry.ordinal));
    const split = new Set([...rendered].map((ordinal) => Math.floor(ordinal / CHUNK)));
    const wrappers: Element[] = [];
    const end = list.origin + span.to;
    for (let from = list.origin + span.from, to; from < end; from = to) {
      const block = Math.floor(from / CHUNK);
      const limit = Math.min(end, (block + 1) * CHUNK);
      to = split.has(block) ? from + 1 : limit;
      if (rendered.has(from)) continue;
      while (to < limit && !rendered.has(to)) to++;
      const id = `${from}-${to}`;
      const chunk = old.get(id) ?? this.#wrap({ from, to });
      this.#chunks.set(id, chunk);
      wrappers.push(chunk.wrapper);
    }
    arrange(container, [...container.children], wrappers);
  }

  #wrap(span: Span): Chunk {
    const { list, items, host } = this.#feed;
    const length = span.to - span.from;
    const entries = Array.from({ length }, (_, step) => list.at(span.from + step - list.origin));
    const children = entries.flatMap((entry) => items.elementOf(entry) ?? []);
    const wrapper = this.#createWrapper();
    wrapper.append(slotFor(host.ownerDocument, children));
    return { span, wrapper, entries };
  }

  #createWrapper(): Element {
    const wrapper = this.#feed.host.ownerDocument.createElement('div');
    wrapper.setAttribute('hidden', 'until-found');
    return wrapper;
  }
}
