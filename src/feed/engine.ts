import { Listeners, type OwnWindow } from '../dom/listeners.js';
import { Mutations } from '../dom/mutations.js';
import { warn } from '../dom/warn.js';
import type { NoticeDetails, NoticeName } from '../events.js';
import { Items } from '../items/items.js';
import { DEFAULT_LABELS } from '../labels.js';
import type { Position } from '../layout/anchor/position.js';
import { assembleLayout, type LayoutAssembly } from '../layout/assemble.js';
import { FrameClock } from '../layout/clock/frame-clock.js';
import type { Plan } from '../layout/plan.js';
import type { ExpectedView } from '../layout/rows/inserted-children.js';
import { hideAround, reveal } from '../layout/rows/reveal.js';
import type { RenderedRow } from '../layout/rows/rows.js';
import { findBoxes, type Shell } from '../layout/shell.js';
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

/** Joins the items, the layout and the features. The element drives it, and features see only a `Feed`. */
export class Engine implements Feed {
  readonly host: HTMLElement;
  /** It has its boxes from the first connection on, which is before any pass. */
  readonly shell: Shell;
  readonly settings = defaultSettings();
  readonly mutations: Mutations;
  readonly items: Items;
  readonly list: ItemList;
  readonly clock: FrameClock;
  readonly geometry: Geometry;
  readonly position: Position;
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
  readonly #layout: LayoutAssembly;
  readonly #restoration: Restoration = new Restoration(this, () => !!this.#plan);
  readonly #states: CustomStateSet | undefined;
  readonly #render: () => void;
  #plan: Plan | undefined;
  #hasWarnedOfDuplicate = false;

  /** `render` renders the element's template at once. */
  constructor(host: HTMLElement, states: CustomStateSet | undefined, render: () => void) {
    const { hooks } = this;
    this.host = host;
    this.shell = { host } as Shell;
    this.#states = states;
    this.#render = render;
    this.clock = this.#createClock();
    this.mutations = new Mutations(host);
    this.items = new Items(host, this.mutations, {
      changed: () => {
        this.clock.request();
        this.#restoration.layOutEarly();
      },
      renewed: () => hooks.tell('itemsRenewed'),
      visible: () => this.position.frame.visible.map(({ entry }) => entry),
    });
    this.list = this.items.list;
    this.#layout = assembleLayout(this.shell, this.items, this.mutations, this.clock, {
      begin: () => this.#beginPass(),
      moved: (movement) => hooks.tell('readerMoved', movement),
      update: () => this.#update(),
      plan: () => this.#makePlan(),
      laidOut: () => hooks.tell('afterLayout'),
      notify: () => this.#notify(),
      readerActed: () => hooks.tell('readerActed'),
      rowLeaving: (row) => hooks.tell('rowLeaving', row),
      expectedView: () => this.#expectedView(),
    });
    this.geometry = this.#layout.geometry;
    this.position = this.#layout.position;
    this.view = new View(this.#layout, this.shell);
    this.requests = new Requests(this.clock, host);
    this.mutations.subscribe((records) => hooks.tell('mutated', records));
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

  connect(window: OwnWindow, root: ShadowRoot): void {
    const { clock } = this;
    const shell = Object.assign(this.shell, findBoxes(root));
    this.mutations.connect(window);
    this.items.connect();
    this.#layout.connect(window);
    clock.connect(window, shell);
    this.listeners.on(shell.visibilityProbe, 'transitionend', () => clock.request());
    this.#restoration.connect(window);
    this.hooks.tell('connected', window);
  }

  disconnect(): void {
    this.isShown = this.isVisible = false;
    this.listeners.clear();
    this.mutations.disconnect();
    this.#layout.disconnect();
    this.items.disconnect();
    this.clock.disconnect();
    this.requests.disconnect();
    this.hooks.tell('disconnected');
  }

  restart(): void {
    this.isOpening = true;
    this.position.reset();
    this.list.forgetExtents();
    this.requests.cancelAll();
    this.hooks.tell('restart');
    this.clock.request();
  }

  emit<Name extends NoticeName>(type: Name, detail: NoticeDetails<unknown>[Name]): void {
    this.clock.callOut(() => this.host.dispatchEvent(new CustomEvent(type, { detail })));
  }

  render(): void {
    this.clock.callOut(this.#render);
  }

  setState(name: string, isOn: boolean): void {
    const states = this.#states;
    if (!states || states.has(name) === isOn) return;
    this.clock.callOut(() => (isOn ? states.add(name) : states.delete(name)));
  }

  readonly retains = (row: RenderedRow): boolean => this.hooks.retains(row);

  awaitsUpdate(): boolean {
    const { hasChanges } = this.items;
    if (hasChanges) this.clock.request();
    return hasChanges;
  }

  track(): void {
    this.#layout.layout.track();
  }

  finishOpening(): void {
    this.isOpening = false;
  }

  layOutAgain(): void {
    if (this.#plan) this.#layout.layout.layOut(this.#plan);
  }

  reveal(span: Span, ends: Ends = []): () => void {
    const [{ shell }, { rows }] = [this, this.#layout];
    const undos = [reveal(shell, this.items, rows, span), hideAround(shell, rows, ends)];
    this.isRevealing = true;
    return () => {
      for (const undo of undos) undo();
      this.isRevealing = false;
      this.hooks.tell('childrenReturned');
      this.clock.request();
    };
  }

  #createClock(): FrameClock {
    return new FrameClock({
      pass: () => {
        if (!this.isRevealing && !this.#restoration.delaysPass()) this.#layout.layout.pass();
      },
      scrollPass: () => {
        const isReady = this.isShown && !this.isOpening && !this.isRevealing;
        return isReady && !!this.#plan && this.#layout.scrollPass(this.#plan);
      },
      commit: () => {
        this.position.commit();
        this.hooks.tell('committed');
      },
      painted: () => {
        this.#layout.beginFrame();
        this.hooks.tell('painted');
      },
      resized: () => {
        if (this.#hasNoBox) this.view.distrustScrollOffset();
      },
      isHidden: () => this.host.ownerDocument.hidden || this.#hasNoBox,
      isShown: () => this.isShown,
    });
  }

  #beginPass(): boolean {
    const isRendered = this.#layout.beginPass();
    this.isShown = isRendered && !this.host.ownerDocument.hidden;
    this.isVisible = this.isShown && getComputedStyle(this.host).visibility === 'visible';
    return this.isShown;
  }

  #update(): void {
    const wasEmpty = this.items.isEmpty;
    const update = this.items.update(this.newestSide);
    if (update) {
      // The HTML had only paused before the first row, so what was asked for meanwhile is void.
      if (wasEmpty && this.items.wasParsing) this.restart();
      this.#layout.rows.invalidate();
      this.hooks.tell('childrenChanged', update.touched, update.moved);
      if (update.change) this.#takeChange(update.change);
    }
    this.requests.closeOverdue();
    if (!this.isShown) this.#layout.inserted.dismiss();
  }

  #takeChange(change: Change): void {
    if (change.replaced && !this.requests.isReplacing) this.restart();
    this.position.itemsChanged(change);
    this.requests.itemsChanged(change);
    this.hooks.tell('itemsChanged', change);
  }

  #makePlan(): Plan {
    const { settings } = this;
    const plan: Plan = { overscan: settings.overscan, kept: [], retains: this.retains };
    this.geometry.restsAt = settings.fillFrom ?? this.newestSide;
    this.#layout.prepare(settings, !this.isOpening);
    this.hooks.tell('beforeLayout', plan);
    return (this.#plan = plan);
  }

  #notify(): void {
    const key = this.list.duplicateKey;
    if (key !== undefined && !this.#hasWarnedOfDuplicate) {
      this.#hasWarnedOfDuplicate = true;
      warn(`Two items have the key "${key}". Give each item a key of its own.`);
    }
    this.hooks.tell('notify');
  }

  #expectedView(): ExpectedView | undefined {
    if (this.isOpening) return { side: this.newestSide, key: this.settings.initialKey };
    const side = this.#plan?.resumesAt;
    return side && this.view.distanceTo(side) < 1 ? { side } : undefined;
  }
}
