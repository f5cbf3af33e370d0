import type { NoticeDetails, NoticeName } from '../events.js';
import { Items } from '../items/items.js';
import { DEFAULT_LABELS } from '../labels.js';
import { FrameClock } from '../layout/frame-clock.js';
import { Layout, type Brief } from '../layout/layout.js';
import { Listeners, type OwnWindow } from '../layout/listeners.js';
import type { Row } from '../layout/rows.js';
import type { Stage } from '../layout/stage.js';
import { sideOf, type Edge, type Side } from '../model/direction.js';
import type { ItemList } from '../model/item-list.js';
import type { Change } from '../model/list-update.js';
import { defaultSettings } from '../model/settings.js';
import { Audience } from './audience.js';
import type { Feature, Hook } from './feature.js';
import { Requests } from './requests.js';

export function warn(message: string): void {
  console.warn(`<chat-scroller> ${message}`);
}

/** What the features share, and the order of a pass. */
export class Feed {
  readonly host: HTMLElement;
  readonly settings = defaultSettings();
  readonly items: Items;
  readonly list: ItemList;
  readonly clock: FrameClock;
  readonly layout: Layout;
  readonly requests: Requests;
  readonly listeners = new Listeners();
  readonly audience = new Audience((type) => this.tell('listenerAdded', type));
  labels = DEFAULT_LABELS;
  /** Set on first connection, before any feature is called. */
  stage!: Stage;
  /** Whether the last pass had a box to lay out in. */
  isShown = false;
  /** No place has been shown yet, since creation or the last reset. */
  isOpening = true;
  /** Passes wait, because the browser is reading the page for a copy or a print. */
  isSuspended = false;
  /** The next movement is a script's, to an offset that it named. */
  isScripted = false;
  readonly #features: Feature[] = [];
  #byHook: Partial<Record<Hook, Feature[]>> = {};
  #brief: Brief | undefined;
  #hasWarnedOfDuplicate = false;

  constructor(host: HTMLElement) {
    this.host = host;
    this.clock = new FrameClock({
      pass: () => this.#pass(),
      commit: () => this.layout.position.commit(),
      painted: () => {
        this.layout.motion.countFrame();
        this.tell('painted');
      },
      resized: () => (this.layout.scroller.isLost ||= this.#hasNoBox),
      isHidden: () => host.ownerDocument.hidden || this.#hasNoBox,
    });
    this.items = new Items(host, () => {
      if (this.isShown) this.layout.rows.expectNewcomers(this.stage.rows);
      this.clock.request();
    });
    this.list = this.items.list;
    this.layout = new Layout(host, this.items, this.clock, () => {
      this.tell('readerActed');
    });
    this.requests = this.add(new Requests(this));
  }

  get newestSide(): Side {
    return this.sideOf('newer');
  }

  get #hasNoBox(): boolean {
    return this.clock.sizes.peek(this.stage.gauge) === 0;
  }

  sideOf(edge: Edge): Side {
    return sideOf(edge, this.settings.newestFirst);
  }

  hasMore(edge: Edge): boolean {
    return edge === 'older' ? this.settings.hasOlder : this.settings.hasNewer;
  }

  /** Features are called in the order in which they were added. */
  add<Added extends Feature>(feature: Added): Added {
    this.#features.push(feature);
    this.#byHook = {};
    return feature;
  }

  /** Calls a hook of every feature that has it. */
  tell<Name extends Hook>(hook: Name, ...given: Parameters<Required<Feature>[Name]>): void {
    for (const feature of this.#having(hook))
      (feature[hook] as (...given: unknown[]) => void)(...given);
  }

  connect(window: OwnWindow, stage: Stage): void {
    const { clock, layout } = this;
    this.stage = stage;
    for (const piece of [stage.gauge, stage.padding, stage.gap, stage.lead, stage.tail]) {
      clock.sizes.watch(piece);
    }
    clock.connect(window, stage.links);
    this.items.connect(window);
    layout.motion.connect(window);
    layout.scroller.isLost = true;
    this.listeners.on(this.host, 'scroll', () => {
      // Looking for an echo reads the page, which is costly while changes wait for their pass.
      if (clock.isPassDue || !layout.scroller.takeEcho()) clock.request();
    });
    this.tell('connected', window);
  }

  disconnect(): void {
    this.isShown = false;
    this.listeners.clear();
    this.layout.motion.disconnect();
    this.items.disconnect();
    this.clock.disconnect();
    this.tell('disconnected');
  }

  restart(): void {
    this.isOpening = true;
    this.layout.position.reset();
    this.list.forgetExtents();
    this.tell('restart');
    this.clock.request();
  }

  emit<Name extends NoticeName>(type: Name, detail: NoticeDetails<unknown>[Name]): void {
    this.dispatch(new CustomEvent(type, { detail }));
  }

  dispatch(event: Event): void {
    this.clock.expectResizes();
    this.host.dispatchEvent(event);
  }

  readonly retains = (row: Row): boolean =>
    this.#having('retains').some((feature) => feature.retains?.(row));

  /** Takes in how far the reader has moved. */
  track(): void {
    const movement = this.layout.track(this.isScripted);
    this.isScripted = false;
    if (movement) this.tell('readerMoved', movement);
  }

  /** Whether a listener has just changed the items. If so, another pass will read them. */
  awaitsUpdate(): boolean {
    const { hasChanges } = this.items;
    if (hasChanges) this.clock.request();
    return hasChanges;
  }

  /** Lays out once more within this pass, for a feature that changed the position after seeing it. */
  layOutAgain(): void {
    if (this.#brief) this.layout.run(this.stage, this.#brief);
  }

  #having(hook: Hook): Feature[] {
    return (this.#byHook[hook] ??= this.#features.filter((feature) => hook in feature));
  }

  #pass(): void {
    if (this.isSuspended) return;
    const { layout, clock } = this;
    this.isShown = !this.host.ownerDocument.hidden && layout.scroller.hasBox;
    if (this.isShown) this.track();
    this.#takeUpdate();
    if (this.isShown) this.#layOut();
    // From here on a zero height says that there is no box, and that no frame will come.
    else clock.sizes.heightOf(this.stage.gauge);
    this.#warnOfDuplicate();

    // Whatever a listener changes must still be laid out before the paint.
    if (clock.hasRoundsLeft) this.tell('notify');
    else clock.request();
    if (this.isShown && clock.missesResizes && layout.scroller.hasResized) clock.expectResizes();
  }

  #layOut(): void {
    const { layout, stage, settings } = this;
    const brief: Brief = { overscan: settings.overscan, kept: [], retains: this.retains };
    layout.measureBox(stage, settings.columns, settings.fillFrom ?? this.newestSide);
    this.tell('beforeLayout', brief);
    layout.run(stage, (this.#brief = brief));
    this.tell('afterLayout');
  }

  #takeUpdate(): void {
    const update = this.items.update();
    if (!update) return;
    const { touched, change } = update;
    this.layout.rows.isStale = true;
    this.tell('childrenChanged', touched);
    if (change) this.#takeChange(change);
  }

  #takeChange(change: Change): void {
    const { layout } = this;
    if (change.replaced && !this.requests.isReplacing) this.restart();
    layout.position.itemsChanged(change);
    layout.geometry.lines.separators.itemsChanged(change);
    this.tell('itemsChanged', change);
  }

  #warnOfDuplicate(): void {
    const key = this.list.duplicateKey;
    if (key === undefined || this.#hasWarnedOfDuplicate) return;
    this.#hasWarnedOfDuplicate = true;
    warn(`Two items have the key "${key}". Keys must be unique.`);
  }
}
