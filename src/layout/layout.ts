import type { OwnWindow } from '../dom/listeners.js';
import type { Items } from '../items/items.js';
import type { Side } from '../model/direction.js';
import { Geometry, type Target } from '../model/geometry.js';
import type { ItemList } from '../model/item-list.js';
import type { Settings } from '../model/settings.js';
import { Anchoring } from './anchoring.js';
import { Cover } from './cover.js';
import type { FrameClock } from './frame-clock.js';
import { frameAt, NO_SIGHT, sightOf, type Sight } from './frame.js';
import { Lookout } from './lookout.js';
import { Motion } from './motion.js';
import { Newcomers, type Outlook } from './newcomers.js';
import { Overhang } from './overhang.js';
import type { Parts } from './parts.js';
import { Placement } from './placement.js';
import type { Plan } from './plan.js';
import { Position } from './position.js';
import { RowSlots } from './row-slots.js';
import { Rows, type RenderedRow } from './rows.js';
import type { Scroller } from './scrollers/scroller.js';
import { Scrolling } from './scrollers/scrolling.js';
import { MEASURED, type Shell } from './shell.js';
import { StandIns } from './stand-ins.js';
import { Tracker } from './tracker.js';
import { ViewportReader } from './viewport.js';

const MAX_RERUNS = 2;

export interface LayoutOwner {
  /** The reader did something that may scroll. */
  readerActed(): void;
  rowLeaving(row: RenderedRow): void;
  childListChanged(records: readonly MutationRecord[]): void;
  /** Where the next pass will take the view, if it will not stay. */
  outlook(): Outlook | undefined;
}

/** The one layout pass. Prepending, resizing, jumping and restoring are all this, and only this. */
export class Layout implements Parts {
  readonly host: HTMLElement;
  readonly items: Items;
  readonly list: ItemList;
  readonly clock: FrameClock;
  readonly geometry: Geometry;
  readonly scrolling: Scrolling;
  readonly motion: Motion;
  readonly newcomers: Newcomers;
  readonly position: Position = new Position(this);
  readonly rows: Rows;
  readonly slots: RowSlots = new RowSlots(this);
  readonly placement: Placement = new Placement(this);
  readonly tracker: Tracker = new Tracker(this);
  readonly anchoring: Anchoring = new Anchoring(this);
  readonly overhang: Overhang = new Overhang(this);
  readonly viewportReader: ViewportReader = new ViewportReader(this);
  /** Set on first connection, before any pass. */
  shell!: Shell;
  sight: Sight = NO_SIGHT;
  readonly #cover: Cover;
  readonly #lookout: Lookout;
  readonly #standIns = new StandIns(this);
  #interrupts = false;

  constructor(host: HTMLElement, items: Items, clock: FrameClock, owner: LayoutOwner) {
    this.host = host;
    this.items = items;
    this.list = items.list;
    this.clock = clock;
    this.geometry = new Geometry(this.list);
    this.rows = new Rows(this, (row) => owner.rowLeaving(row));
    this.scrolling = new Scrolling(this, host);
    this.newcomers = new Newcomers(
      this,
      () => owner.outlook(),
      (records) => owner.childListChanged(records),
    );
    this.motion = new Motion(clock, {
      input: () => {
        this.tracker.expectMovement();
        owner.readerActed();
      },
      rested: () => this.tracker.rest(),
    });
    this.#cover = new Cover(this);
    this.#lookout = new Lookout(
      clock,
      () => this.anchoring.hasSlipped || (this.scrolling.isOuter && this.scroller.hasResized),
    );
  }

  get scroller(): Scroller {
    return this.scrolling.scroller;
  }

  get fitsContent(): boolean {
    return this.scrolling.choice.fitsContent;
  }

  /** Where the view is, or will be after the next pass, as far as is known without measuring. */
  get nextOffset(): number {
    return this.geometry.limit(this.position.resolve().target());
  }

  /** A closed `<details>` and `content-visibility: hidden` leave a size, but show nothing. */
  get isRendered(): boolean {
    const probe: Partial<Element> = this.shell.viewportProbe;
    return this.host.clientHeight > 0 && probe.checkVisibility?.() !== false;
  }

  connect(window: OwnWindow, shell: Shell): void {
    this.shell = shell;
    for (const id of MEASURED) this.clock.sizes.watch(shell[id]);
    this.scrolling.connect();
    this.#lookout.connect(window);
    this.newcomers.connect(window);
  }

  disconnect(): void {
    this.scrolling.disconnect();
    this.newcomers.disconnect();
    this.#lookout.rest();
  }

  beginPass(): void {
    this.#lookout.rest();
    if (this.fitsContent && this.clock.missesOuterResizes) Lookout.relieveAll();
    this.newcomers.flush();
  }

  /** Call as each frame that the clock has awaited begins. */
  beginFrame(): void {
    this.motion.countFrame();
    this.newcomers.beginFrame();
    this.#cover.beginFrame();
    this.#lookout.watch(() => [...this.anchoring.exposedPath, ...this.scrolling.exposedPath]);
  }

  /** Takes the place of `run` while the feed is hidden. */
  standBy(): void {
    this.newcomers.dismiss();
    if (!this.isRendered) {
      this.scroller.loseOffset();
      this.scrolling.choice.expire();
    }
    // From here on a zero height says that there is no box, and that no frame will come.
    this.clock.sizes.heightOf(this.shell.viewportProbe);
  }

  remeasureEnds(): void {
    this.clock.expectResizes();
    const { beforeRows, afterRows, top, bottom } = this.shell;
    for (const box of [beforeRows, afterRows, top, bottom]) this.clock.sizes.forget(box);
  }

  /** Has the next pass end any scroll that is running. */
  interrupt(): void {
    this.#interrupts = true;
    this.motion.stop();
  }

  /** Notes a script's scroll. One that has not moved yet is smooth, and a write would end it. */
  expectScroll(hasMoved: boolean): void {
    if (hasMoved && this.motion.pause) this.tracker.rest();
    this.motion.begin(hasMoved ? this.geometry.viewport.height : 0);
    this.tracker.expectMovement(hasMoved);
  }

  /** Adds blank room below, if the view cannot reach `target` without it. */
  reserve(target: Target | undefined): void {
    this.geometry.reserve = target;
  }

  /** Takes the settings that shape the rows, and reads the view. */
  prepare(settings: Readonly<Settings>, restsAt: Side, hasPlace: boolean): void {
    const { geometry } = this;
    this.scrolling.update(settings, hasPlace);
    this.overhang.read();
    this.#readView();
    if (settings.columns !== geometry.lines.columns) this.#setColumns(settings.columns);
    geometry.restsAt = restsAt;
    const found = this.scroller.takeFoundOffset?.();
    if (found) this.position.settleAt(found);
  }

  run(plan: Plan): void {
    // The pinned slots may have been filled since `prepare`.
    if (this.clock.sizes.peek(this.shell.top) === undefined) this.#readView();
    let isPlaced = this.#layOut(plan);
    // A host that is sized by its content changes the view by being laid out.
    for (let run = 0; run < MAX_RERUNS && this.fitsContent; run++) {
      if (isPlaced && !this.scroller.hasResized) return;
      this.clock.expectReflow();
      this.#readView();
      isPlaced = this.#layOut(plan);
    }
  }

  #readView(): void {
    const { geometry } = this;
    const viewport = this.viewportReader.read();
    if (viewport.width !== geometry.viewport.width) this.#reflow();
    geometry.viewport = viewport;
    geometry.room = this.scroller.readRoom?.();
  }

  #reflow(): void {
    this.position.reflow();
    this.#cover.expireEstimate();
  }

  #layOut(plan: Plan): boolean {
    const { geometry, position, shell, scroller, tracker } = this;
    geometry.beforeRows = this.clock.sizes.heightOf(shell.beforeRows);
    geometry.afterRows = this.clock.sizes.heightOf(shell.afterRows);

    const bearing = position.resolve();
    const isCovered = this.#cover.run(plan, bearing);
    const offset = geometry.limit(bearing.target());
    const frame = frameAt(this, offset);
    this.sight = sightOf(frame, geometry.viewport.band, isCovered && !plan.withholdsRows);
    const points = this.anchoring.choose(!!plan.follows);

    const { offset: scrolled, max } = scroller;
    const followsBottom = plan.follows === 'bottom';
    const outcome = {
      offset,
      followsBottom,
      interrupts: this.#interrupts,
      mayRunOut: tracker.mayRunOut,
    };
    const isPlaced = this.placement.place(frame, outcome, this.#standIns.show(frame));
    this.#interrupts = false;
    position.record(offset, { ...frame, ...points }, this.sight.isComplete);
    tracker.placed(scrolled, max, plan.resumesAt);
    if (!isCovered) this.clock.request();
    return isPlaced;
  }

  #setColumns(columns: number): void {
    const { rows } = this.shell;
    this.#reflow();
    this.clock.expectReflow();
    this.list.forgetExtents();
    this.geometry.lines.columns = columns;
    rows.classList.toggle('grid', columns > 1);
    rows.style.setProperty('--_columns', String(columns));
  }
}
