import { adoptStyles, LitElement, type PropertyDeclarations, type TemplateResult } from 'lit';
import { attachInternals, ensureAria } from './chat-scroller.aria.js';
import { sheetsFor, styles } from './chat-scroller.styles.js';
import { plainList, template, type Actions } from './chat-scroller.template.js';
import { keepFocus } from './dom/input.js';
import { HAS_DOM, HAS_LAYOUT, usableStates } from './dom/platform.js';
import { warn } from './dom/warn.js';
import type { ChatScrollerEventMap } from './events.js';
import { assemble, type Features } from './features/assemble.js';
import {
  itemDestination,
  timingOf,
  type ScrollMotionOptions,
  type ScrollToItemOptions,
} from './features/navigation/destination.js';
import { glideToNewest } from './features/navigation/jump-button.js';
import { getPosition, restorePosition } from './features/navigation/saved-place.js';
import type { EdgeState } from './features/paging/loading.js';
import { Engine } from './feed/engine.js';
import type { ChatRow } from './items/data-source.js';
import { withDefaults, type Labels } from './labels.js';
import type { ItemKind } from './model/entry.js';
import type { SavedPosition } from './model/saved-position.js';
import {
  applySetting,
  attributeOf,
  SETTING_NAMES,
  type FollowMode,
  type ScrollerSetting,
} from './model/settings.js';

const DATA_NAMES = [
  'items',
  'itemKey',
  'itemKind',
  'itemText',
  'renderItem',
  'renderRows',
] as const;

/** An item that has a row at present. */
export interface RenderedItem<Item = unknown> {
  key: string;
  /** Its place among the loaded items, separators included. */
  index: number;
  /** The child, or the data item. */
  item: Item;
  /** The child that shows it. */
  element: Element;
}

/**
 * An infinite feed that virtualizes its items and keeps the reader's place in every painted frame.
 *
 * @tagname chat-scroller
 *
 * @slot - The items, in reading order.
 * @slot header - Before the items, scrolling with them.
 * @slot footer - After the items, scrolling with them.
 * @slot pinned-top - At the top of the view, over the rows.
 * @slot pinned-bottom - At the bottom of the view, over the rows.
 * @slot loading - Centred, while the first page loads.
 * @slot error - Centred, when the first page failed.
 * @slot empty - Centred, when there are no items and nothing to load.
 * @slot older-loading - At the older edge, while it has more.
 * @slot older-error - At the older edge, when its load failed.
 * @slot older-end - At the older edge, when it has no more.
 * @slot newer-loading - At the newer edge, while it has more.
 * @slot newer-error - At the newer edge, when its load failed.
 * @slot newer-end - At the newer edge, when it has no more.
 * @slot jump - The content of the jump-to-newest button.
 *
 * @csspart header - The box around the `header` slot.
 * @csspart footer - The box around the `footer` slot.
 * @csspart pinned-top - The box around the `pinned-top` slot.
 * @csspart pinned-bottom - The box around the `pinned-bottom` slot.
 * @csspart loading - The box around the `loading` slot.
 * @csspart error - The box around the `error` slot.
 * @csspart empty - The box around the `empty` slot.
 * @csspart older-loading - The box around the `older-loading` slot.
 * @csspart older-error - The box around the `older-error` slot.
 * @csspart older-end - The box around the `older-end` slot.
 * @csspart newer-loading - The box around the `newer-loading` slot.
 * @csspart newer-error - The box around the `newer-error` slot.
 * @csspart newer-end - The box around the `newer-end` slot.
 * @csspart spinner - Every built-in spinner.
 * @csspart retry - Every built-in retry button.
 * @csspart jump - The jump-to-newest button.
 * @csspart unseen-count - The count on the jump-to-newest button.
 * @csspart refresh - The pull-to-refresh indicator.
 *
 * @cssprop --chat-scroller-gap - The gap between rows and between columns, with a unit.
 * @cssprop --chat-scroller-accent - Spinners, buttons and the unseen count.
 * @cssprop --chat-scroller-on-accent - Text on the accent colour.
 * @cssprop --chat-scroller-surface - The background of buttons and of the refresh indicator.
 * @cssprop --chat-scroller-muted - The text of status rows.
 * @cssprop --chat-scroller-error - The built-in error message.
 *
 * @cssstate following - The view is following the newest end.
 * @cssstate scrolling - The reader is scrolling, or was within the last second.
 * @cssstate loading - A request is pending, or the first page is awaited.
 * @cssstate empty - There are no items.
 * @cssstate refreshable - `refreshable` is on.
 * @cssstate printing - The page is being printed.
 *
 * @fires load-older - The older edge is near. Answer by adding items there.
 * @fires load-newer - The newer edge is near. Answer by adding items there.
 * @fires load-gap - A gap is near. Answer by adding items beside it, and remove it once it is filled.
 * @fires load-around - A jump names a key that is not loaded. Answer with the items around it.
 * @fires load-newest - `scrollToNewest()` was called with `has-newer`. Answer with the newest page.
 * @fires refresh - The reader pulled down, or `refresh()` was called.
 * @fires load-error - A `waitUntil` promise was rejected.
 * @fires follow-change - `following` or `unseenCount` changed.
 * @fires visible-change - The messages in view changed.
 * @fires read - With `read-after`: these messages have been in sight for that long.
 * @fires items-change - The items have changed, or the children that the app renders for them.
 * @fires trim - There are more than `max-items`. Remove these keys and set that edge's flag.
 * @fires render-range - With `items` and no `renderItem`: render these as the children.
 */
export class ChatScroller<Item = unknown> extends LitElement {
  static override styles = styles;

  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };

  // Declared to Lit so that it passes on attributes, and properties set before the upgrade.
  static override properties: PropertyDeclarations = Object.fromEntries<object>([
    ...SETTING_NAMES.map(
      (name) => [name, { attribute: attributeOf(name), noAccessor: true }] as const,
    ),
    ...[...DATA_NAMES, 'labels'].map(
      (name) => [name, { attribute: false, noAccessor: true }] as const,
    ),
  ]);

  static {
    for (const name of SETTING_NAMES) {
      Object.defineProperty(this.prototype, name, {
        get(this: ChatScroller) {
          return this.#engine.settings[name];
        },
        set(this: ChatScroller, value: unknown) {
          const problem = applySetting(this.#engine.settings, name, value);
          if (problem && problem !== this.#lastProblem) warn((this.#lastProblem = problem));
          this.#engine.clock.request();
        },
      });
    }
    for (const name of DATA_NAMES) {
      Object.defineProperty(this.prototype, name, {
        get(this: ChatScroller) {
          return this.#engine.items.data[name];
        },
        set(this: ChatScroller, value: unknown) {
          this.#engine.items.set(name, value);
        },
      });
    }
  }

  /** Registers the element as `tag`, unless that tag is taken or this is a server. */
  static define(tag = 'chat-scroller'): void {
    // Lit's server would give it a declarative shadow root, whose slots cannot become manual.
    if (!HAS_DOM || customElements.get(tag)) return;
    // A registry takes each class only once.
    customElements.define(tag, definedClasses.has(this) ? class extends this {} : this);
    definedClasses.add(this);
  }

  /**
   * There is more to load at the older edge.
   * @attr has-older
   */
  declare hasOlder: boolean;
  /**
   * There is more to load at the newer edge.
   * @attr has-newer
   */
  declare hasNewer: boolean;
  /**
   * How near an edge or a gap a load starts: `500`, `500px`, `3items` or `20%`.
   * @attr load-threshold
   */
  declare loadThreshold: string | number | undefined;
  /**
   * How the view keeps up with the newest end.
   * @attr follow
   */
  declare follow: FollowMode;
  /**
   * The newest item is the first, at the top.
   * @attr newest-first
   */
  declare newestFirst: boolean;
  /**
   * Where a list that is shorter than the box rests.
   * @attr fill-from
   */
  declare fillFrom: 'top' | 'bottom' | undefined;
  /**
   * The item to open at, instead of the newest.
   * @attr initial-key
   */
  declare initialKey: string | number | undefined;
  /**
   * Past this many messages, `trim` asks the app to drop far ones.
   * @attr max-items
   */
  declare maxItems: number | undefined;
  /**
   * Pixels rendered beyond each side of the view.
   * @attr overscan
   */
  declare overscan: number | undefined;
  /**
   * Lays the items out as a grid.
   * @attr columns
   */
  declare columns: number;
  /**
   * Pulling down at the top fires `refresh`.
   * @attr refreshable
   */
  declare refreshable: boolean;
  /**
   * Milliseconds that a message must stay in sight for `read` to report it.
   * @attr read-after
   */
  declare readAfter: number | undefined;
  /**
   * With `focused`, time in sight counts only while the window has the focus.
   * @attr read-when
   */
  declare readWhen: 'visible' | 'focused';
  /**
   * Where the feed scrolls: `self`, `page` or `ancestor`. The property also takes that ancestor.
   * @attr scroller
   */
  declare scroller: ScrollerSetting;
  /**
   * The box is as tall as its content, up to its `max-height`.
   * @attr auto-height
   */
  declare autoHeight: boolean;

  /** The items as data. Assign a new array to change them. */
  declare items: readonly Item[] | null | undefined;
  /** An item's identity. The default is `item.id`, or the item if it is a string or number. */
  declare itemKey: ((item: Item) => string | number | null | undefined) | null | undefined;
  /** Marks an item as a `separator`, as `sticky` or as a `gap`. */
  declare itemKind: ((item: Item) => ItemKind | null | undefined) | null | undefined;
  /** Returns an item's plain text, for search, copy and announcements. */
  declare itemText: ((item: Item) => string | null | undefined) | null | undefined;
  /** Returns an item's row: a Lit template, a Node, or a string to show as text. */
  declare renderItem: ((item: Item) => unknown) | null | undefined;
  /** For a framework's adapter: makes these rows the children, each with its `data-key`, at once. */
  declare renderRows: ((rows: ChatRow<Item>[]) => void) | null | undefined;

  readonly #engine = new Engine(this, usableStates(attachInternals(this)), () => this.#renderNow());
  readonly #features: Features = assemble(this.#engine, this.#engine.hooks);
  readonly #actions: Actions = {
    retry: () => {
      keepFocus(this);
      this.retry();
    },
    jump: () => {
      keepFocus(this);
      void glideToNewest(this.#engine, this.#features.jumps);
    },
  };
  #lastProblem: string | undefined;
  #isRunning = false;
  /** It renders `plainList`, and runs no engine. */
  #isPlain = !HAS_LAYOUT;

  /** Every built-in string. Assign any of them to translate it. */
  get labels(): Labels {
    return this.#engine.labels;
  }

  set labels(labels: Partial<Labels> | null | undefined) {
    this.#engine.labels = withDefaults(labels);
    this.requestUpdate();
  }

  /** Whether the view is following the newest end. */
  get following(): boolean {
    return this.#features.following.isFollowing;
  }

  /** Live messages at the newest end that the reader has not reached. */
  get unseenCount(): number {
    return this.#features.unseen.count;
  }

  /** The keys of the messages with any part in view. */
  get visibleKeys(): string[] {
    return this.#features.visibility.keys;
  }

  /** The items that have a row, in reading order. */
  get renderedItems(): RenderedItem<Item>[] {
    const { view, list } = this.#engine;
    return view.rows.flatMap(({ entry, node }) =>
      node && list.has(entry)
        ? { key: entry.key, index: list.indexOf(entry), item: entry.item as Item, element: node }
        : [],
    );
  }

  /** The state of loading at the older edge. */
  get olderState(): EdgeState {
    return this.#features.loading.stateOf('older');
  }

  /** The state of loading at the newer edge. */
  get newerState(): EdgeState {
    return this.#features.loading.stateOf('newer');
  }

  /** Goes to an item, by key or by element. A key that is not loaded fires `load-around`. */
  scrollToItem(target: string | number | Element, options?: ScrollToItemOptions): Promise<boolean> {
    return this.#jump(() =>
      this.#features.jumps.go(itemDestination(target, options), timingOf(options)),
    );
  }

  /** Goes to the newest end and follows. With `has-newer` it first fires `load-newest`. */
  scrollToNewest(options?: ScrollMotionOptions): Promise<boolean> {
    return this.#jump(() =>
      this.#features.jumps.go({ edge: 'newer', loads: true }, timingOf(options)),
    );
  }

  /** Goes to the oldest loaded item. */
  scrollToOldest(options?: ScrollMotionOptions): Promise<boolean> {
    return this.#jump(() => this.#features.jumps.go({ edge: 'older' }, timingOf(options)));
  }

  /** The reader's place, as plain JSON. */
  getPosition(): SavedPosition {
    return getPosition(this.#engine, this.#features.following, this.#features.jumps);
  }

  /** Goes back to a place from `getPosition()`. A key that is not loaded fires `load-around`. */
  restorePosition(position: SavedPosition): Promise<boolean> {
    return this.#jump(() => restorePosition(this.#features.jumps, position));
  }

  /** The key of a child or a data item, once the feed has taken it in. */
  keyOf(item: Item | Element): string | undefined {
    return this.#engine.items.entryOf(item)?.key;
  }

  /** Asks again for a load that failed or went unanswered. */
  retry(): void {
    this.#features.loading.retry();
    this.#features.refreshing.retry();
  }

  /** Fires `refresh`, as a pull does. */
  refresh(): void {
    this.#features.refreshing.refresh();
  }

  /** Starts a new feed: aborts loads, forgets sizes, errors and counts, and opens afresh. */
  reset(): void {
    this.#engine.restart();
  }

  /** @ignore */
  override focus(options?: FocusOptions): void {
    this.#features.keyboard.makeFocusable();
    super.focus(options);
  }

  /** @ignore */
  override addEventListener<Type extends keyof ChatScrollerEventMap<Item>>(
    type: Type,
    listener: (this: this, event: ChatScrollerEventMap<Item>[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  override addEventListener(...given: Parameters<HTMLElement['addEventListener']>): void;
  override addEventListener(...given: Parameters<HTMLElement['addEventListener']>): void {
    super.addEventListener(...given);
    this.#engine.appListeners.added(given[0]);
  }

  /** @ignore */
  override removeEventListener<Type extends keyof ChatScrollerEventMap<Item>>(
    type: Type,
    listener: (this: this, event: ChatScrollerEventMap<Item>[Type]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  override removeEventListener(...given: Parameters<HTMLElement['removeEventListener']>): void;
  override removeEventListener(...given: Parameters<HTMLElement['removeEventListener']>): void {
    super.removeEventListener(...given);
    this.#engine.appListeners.removed(given[0]);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // A callback may be left over from a connection that has already ended.
    if (!this.isConnected || this.#isRunning) return;
    this.performUpdate();
    const window = this.ownerDocument.defaultView;
    if (this.#isPlain) this.#features.jumps.cancel();
    if (this.#isPlain || !window) return;
    ensureAria(this);
    this.#isRunning = true;
    this.#engine.connect(window, this.renderRoot as ShadowRoot);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (this.#isRunning) this.#engine.disconnect();
    this.#isRunning = false;
  }

  adoptedCallback(): void {
    if (this.shadowRoot) this.shadowRoot.adoptedStyleSheets = sheetsFor(this.ownerDocument);
  }

  protected override createRenderRoot(): ShadowRoot {
    const { shadowRootOptions, elementStyles } = this.constructor as typeof ChatScroller;
    const canAssign = HAS_LAYOUT && 'assign' in HTMLSlotElement.prototype;
    const root =
      this.shadowRoot ?? this.attachShadow(canAssign ? shadowRootOptions : { mode: 'open' });
    this.#isPlain = root.slotAssignment !== 'manual';
    // What a server put there is replaced, not hydrated.
    root.replaceChildren();
    if (this.ownerDocument === document) adoptStyles(root, elementStyles);
    else root.adoptedStyleSheets = sheetsFor(this.ownerDocument);
    return root;
  }

  protected override render(): TemplateResult {
    if (this.#isPlain) return plainList;
    return template(this.#features.status.display, this.labels, this.#actions);
  }

  #renderNow(): void {
    this.requestUpdate();
    this.performUpdate();
  }

  /** Bad arguments reject the promise. Where nothing is laid out, no jump arrives. */
  async #jump(start: () => Promise<boolean>): Promise<boolean> {
    const arrival = start();
    if (!this.#isPlain) this.#features.viewTransitions.drive();
    return !this.#isPlain && arrival;
  }
}

const definedClasses = new WeakSet<object>();
