import { Listeners, type OwnWindow } from '../dom/listeners.js';
import { warn } from '../dom/warn.js';
import type { NoticeDetails, NoticeName } from '../events.js';
import { Items } from '../items/items.js';
import { DEFAULT_LABELS } from '../labels.js';
import { FrameClock } from '../layout/frame-clock.js';
import { Layout } from '../layout/layout.js';
import type { Plan } from '../layout/plan.js';
import { hideAround, reveal } from '../layout/reveal.js';
import type { RenderedRow } from '../layout/rows.js';
import type { Shell } from '../layout/shell.js';
import { sideOf, type Edge, type Side } from '../model/direction.js';
import type { Ends } from '../model/entry.js';
import type { Geometry } from '../model/geometry.js';
import type { ItemList } from '../model/item-list.js';
import type { Change } from '../model/list-update.js';
import type { Span } from '../model/numbers.js';
import { defaultSettings } from '../model/settings.js';
import { AppListeners } from './app-listeners.js';
import type { Feed } from './feed.js';
import { Hooks } from './hooks.js';
import { Requests } from './requests.js';
import { Restoration } from './restoration.js';
import { View } from './view.js';

/** The order of a pass. The element drives it, and features see it only as a `Feed`. */
export class Engine implements Feed {
  readonly host: HTMLElement;
  readonly settings = defaultSettings();
  readonly items: Items;
  readonly list: ItemList;
  readonly clock: FrameClock;
  readonly geometry: Geometry;
  readonly view: View;
  readonly hooks = new Hooks();
  readonly requests: Requests;
  readonly listeners = new Listeners();
  readonly appListeners = new AppListeners((type) => this.hooks.tell('listenerAdded', type));
  labels = DEFAULT_LABELS;
  isShown = false;
  isVisible = false;
  isOpening = true;
  isRevealing = false;
  readonly #layout: Layout;
  readonly #restoration: Restoration = new Restoration(this, () => !!this.#plan);
  #plan: Plan | undefined;
  #mutations: MutationObserver | undefined;
  #hasWarnedOfDuplicate = false;

  constructor(host: HTMLElement) {
    this.host = host;
    this.clock = new FrameClock({
      pass: () => this.#pass(),
      commit: () => this.#layout.position.commit(),
      painted: () => {
        this.#layout.beginFrame();
        this.hooks.tell('painted');
      },
      resized: () => {
        if (this.#hasNoBox) this.#layout.scroller.loseOffset();
      },
      isHidden: () => host.ownerDocument.hidden || this.#hasNoBox,
      isShown: () => this.isShown,
    });
    this.items = new Items(host, {
      changed: () => this.clock.request(),
      renewed: () => this.hooks.tell('itemsRenewed'),
      visible: () => this.view.visible.map(({ entry }) => entry),
    });
    this.list = this.items.list;
    this.#layout = new Layout(host, this.items, this.clock, {
      readerActed: () => this.hooks.tell('readerActed'),
      rowLeaving: (row) => this.hooks.tell('rowLeaving', row),
      childListChanged: (records) => this.hooks.tell('childListChanged', records),
      outlook: () => {
        if (this.isOpening) return { side: this.newestSide, key: this.settings.initialKey };
        const side = this.#plan?.resumesAt;
        return side && this.view.distanceTo(side) < 1 ? { side } : undefined;
      },
    });
    this.geometry = this.#layout.geometry;
    this.view = new View(this.#layout, this.clock);
    this.requests = new Requests(this.clock, (event) => this.#dispatch(event));
  }

  get shell(): Shell {
    return this.#layout.shell;
  }

  get newestSide(): Side {
    return this.sideOf('newer');
  }

  get #hasNoBox(): boolean {
    return this.clock.sizes.peek(this.shell.viewportProbe) === 0;
  }

  sideOf(edge: Edge): Side {
    return sideOf(edge, this.settings.newestFirst);
  }

  hasMore(edge: Edge): boolean {
    return edge === 'older' ? this.settings.hasOlder : this.settings.hasNewer;
  }

  connect(window: OwnWindow, shell: Shell): void {
    const { clock } = this;
    this.items.connect(window);
    this.#layout.connect(window, shell);
    clock.connect(window, this.host, shell.triggers);
    this.listeners.on(shell.visibilityProbe, 'transitionend', () => clock.request());
    this.#restoration.connect(window);
    this.#mutations = new window.MutationObserver((records) => this.hooks.tell('mutated', records));
    this.#mutations.observe(this.host, { subtree: true, childList: true, attributes: true });
    this.hooks.tell('connected', window);
  }

  disconnect(): void {
    this.isShown = this.isVisible = false;
    this.listeners.clear();
    this.#mutations?.disconnect();
    this.#layout.disconnect();
    this.items.disconnect();
    this.clock.disconnect();
    this.requests.disconnect();
    this.hooks.tell('disconnected');
  }

  restart(): void {
    this.isOpening = true;
    this.#layout.position.reset();
    this.list.forgetExtents();
    this.requests.cancelAll();
    this.hooks.tell('restart');
    this.clock.request();
  }

  emit<Name extends NoticeName>(type: Name, detail: NoticeDetails<unknown>[Name]): void {
    this.#dispatch(new CustomEvent(type, { detail }));
  }

  readonly retains = (row: RenderedRow): boolean => this.hooks.retains(row);

  awaitsUpdate(): boolean {
    const { hasChanges } = this.items;
    if (hasChanges) this.clock.request();
    return hasChanges;
  }

  track(): void {
    const movement = this.#layout.tracker.track();
    if (movement) this.hooks.tell('readerMoved', movement);
  }

  finishOpening(): void {
    this.isOpening = false;
  }

  layOutAgain(): void {
    if (this.#plan) this.#layout.run(this.#plan);
  }

  reveal(span: Span, ends: Ends = []): () => void {
    const { shell, rows } = this.#layout;
    const undos = [reveal(shell, this.items, rows, span), hideAround(shell, rows, ends)];
    this.isRevealing = true;
    return () => {
      for (const undo of undos) undo();
      this.isRevealing = false;
      this.hooks.tell('childrenReturned');
      this.clock.request();
    };
  }

  #dispatch(event: Event): void {
    this.clock.expectResizes();
    this.host.dispatchEvent(event);
  }

  #pass(): void {
    if (this.isRevealing || this.#restoration.delaysPass()) return;
    const [layout, clock] = [this.#layout, this.clock];
    layout.beginPass();
    this.isShown = !this.host.ownerDocument.hidden && layout.isRendered;
    this.isVisible = this.isShown && getComputedStyle(this.host).visibility === 'visible';
    if (this.isShown) this.track();
    this.#takeUpdate();
    this.requests.closeOverdue();
    if (this.isShown) this.#layOut();
    else this.#layout.standBy();
    this.#warnOfDuplicate();

    // Whatever a listener changes must still be laid out before the paint.
    if (clock.hasRoundsLeft) this.hooks.tell('notify');
    else clock.request();
    // No probe tells of a scrollbar that comes late in a frame, or in WebKit with a row that the pass made.
    const mayMiss = clock.missesResizes || (this.items.rendersAtOnce && !this.items.areChildren);
    if (!this.isShown || !mayMiss || !layout.scroller.hasResized) return;
    clock.expectResizes();
    clock.request();
  }

  #layOut(): void {
    const { settings } = this;
    const plan: Plan = { overscan: settings.overscan, kept: [], retains: this.retains };
    this.#layout.prepare(settings, settings.fillFrom ?? this.newestSide, !this.isOpening);
    this.hooks.tell('beforeLayout', plan);
    this.#layout.run((this.#plan = plan));
    this.hooks.tell('afterLayout');
  }

  #takeUpdate(): void {
    const wasEmpty = this.items.isEmpty;
    const update = this.items.update(this.newestSide);
    if (!update) return;
    // The HTML had only paused before the first row, so what was asked for meanwhile is void.
    if (wasEmpty && this.items.wasParsing) this.restart();
    const { touched, moved, change } = update;
    this.#layout.rows.invalidate();
    this.hooks.tell('childrenChanged', touched, moved);
    if (change) this.#takeChange(change);
  }

  #takeChange(change: Change): void {
    if (change.replaced && !this.requests.isReplacing) this.restart();
    this.#layout.position.itemsChanged(change);
    this.requests.itemsChanged(change);
    this.hooks.tell('itemsChanged', change);
  }

  #warnOfDuplicate(): void {
    const key = this.list.duplicateKey;
    if (key === undefined || this.#hasWarnedOfDuplicate) return;
    this.#hasWarnedOfDuplicate = true;
    warn(`Two items have the key "${key}". Keys must be unique.`);
  }
}
