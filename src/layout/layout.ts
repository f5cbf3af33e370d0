import type { OwnWindow } from '../dom/listeners.js';
import type { Items } from '../items/items.js';
import { isShort, isVisible, type PlacedRow } from '../model/anchor.js';
import type { Side } from '../model/direction.js';
import { isMessage, type Entry } from '../model/entry.js';
import { Geometry, type Target } from '../model/geometry.js';
import type { ItemList } from '../model/item-list.js';
import { NO_SPAN, type Span } from '../model/numbers.js';
import { RenderWindow } from '../model/render-window.js';
import { toContentOffset, toScrollOffset } from '../model/scroll-scale.js';
import { AnchorNode } from './anchor-node.js';
import type { FrameClock } from './frame-clock.js';
import { frameAt, type Frame } from './frame.js';
import { measure } from './measuring.js';
import { Motion } from './motion.js';
import { place, placeOverlay } from './placement.js';
import { Position, type Anchoring } from './position.js';
import { Rows, type RenderedRow } from './rows.js';
import { Scroller, type Movement } from './scroller.js';
import type { Shell } from './shell.js';

/** Rounds of rendering and measuring in one pass. If they run out, another pass goes on. */
const MAX_STEPS = 10;

/** What a pass is asked to show. */
export interface Plan {
  readonly overscan: number | undefined;
  /** The end that the view is following. */
  follows?: Side;
  /** Render no rows: the place to show is not known yet. */
  withholdsRows?: boolean;
  /** The children that are not rendered are in slots elsewhere. */
  lendsChildren?: boolean;
  /** Rows to render wherever they are. */
  readonly kept: Entry[];
  readonly retains: (row: RenderedRow) => boolean;
  /** The sticky separator in force when the view is at `offset`. */
  headingAt?: (offset: number) => Entry | undefined;
}

/** The one layout pass. Prepending, resizing, jumping and restoring are all this, and only this. */
export class Layout {
  readonly list: ItemList;
  readonly geometry: Geometry;
  readonly position: Position;
  readonly rows: Rows;
  readonly scroller: Scroller;
  readonly motion: Motion;
  /** The window's rows, as the last pass placed them. */
  placed: readonly PlacedRow[] = [];
  /** The rendered messages with any part in the uncovered view. */
  visible: readonly PlacedRow[] = [];
  /** Whether rendered rows cover the view. */
  isSettled = false;
  /** Whether, besides, the app has rendered every row that it was asked for. */
  isComplete = false;
  /** Set on first connection, before any pass. */
  shell!: Shell;
  readonly #clock: FrameClock;
  readonly #window: RenderWindow;
  #interrupts = false;
  /** The next movement is a script's, to an offset that it named. */
  #isScripted = false;
  /** The ends of the list when the thumb was grabbed. Until release, the thumb spans those. */
  #grabbedEnds: Partial<Record<Side, Entry | undefined>> = {};

  constructor(host: HTMLElement, items: Items, clock: FrameClock, onInput: () => void) {
    const list = (this.list = items.list);
    this.#clock = clock;
    this.geometry = new Geometry(list);
    this.#window = new RenderWindow(list, this.geometry);
    this.position = new Position(list, this.geometry);
    this.rows = new Rows(host, items, clock);
    this.scroller = new Scroller(host);
    this.motion = new Motion(host, clock, {
      input: onInput,
      grabbed: () => (this.#grabbedEnds = { top: list.end('top'), bottom: list.end('bottom') }),
    });
  }

  /** Where the view is, or will be after the next pass, as far as is known without measuring. */
  get nextOffset(): number {
    return this.geometry.limit(this.position.resolve().target());
  }

  connect(window: OwnWindow, shell: Shell): void {
    this.shell = shell;
    const { viewportProbe, paddingProbe, gapProbe, beforeRows, afterRows } = shell;
    for (const box of [viewportProbe, paddingProbe, gapProbe, beforeRows, afterRows]) {
      this.#clock.sizes.watch(box);
    }
    this.motion.connect(window);
    this.scroller.loseOffset();
  }

  disconnect(): void {
    this.motion.disconnect();
  }

  remeasureEnds(): void {
    this.#clock.expectResizes();
    this.#clock.sizes.forget(this.shell.beforeRows);
    this.#clock.sizes.forget(this.shell.afterRows);
  }

  /** Has the next pass end any scroll that is running. */
  interrupt(): void {
    this.#interrupts = true;
    this.motion.stop();
  }

  /** Notes a script's scroll. One that has not moved yet is smooth, and a write would end it. */
  expectScroll(hasMoved: boolean): void {
    this.#isScripted = hasMoved;
    this.motion.begin(hasMoved ? this.geometry.viewport.height : 0);
  }

  /** Adds blank room below, if the view cannot reach `target` without it. */
  reserve(target: Target | undefined): void {
    this.geometry.reserve = target;
  }

  /**
   * Adds the reader's movement to the position. It comes before the app's changes, because the
   * reader moved through the list as it was.
   */
  track(): Movement | undefined {
    const { scroller, motion, position, geometry } = this;
    const isExact = this.#isScripted;
    this.#isScripted = false;
    const movement = scroller.takeMovement();
    if (!movement) return undefined;
    motion.sustain();
    const { delta, reached } = movement;
    const isNear = position.moveBy(delta);
    if (!this.list.length) return movement;
    // A wheel or a fling that reaches the top may only have used up the room for corrections.
    if (reached && (reached === 'bottom' || !isNear || isExact || motion.isGrabbed)) {
      const end = motion.isGrabbed ? this.#grabbedEnds[reached] : undefined;
      position.goTo(geometry.presentEndTarget(reached, end));
    } else if (!isNear) {
      const { travel } = geometry;
      const onScale = Math.round((scroller.offset / scroller.max) * toScrollOffset(travel, travel));
      position.leapTo(toContentOffset(onScale, travel));
    }
    return movement;
  }

  /** Reads the scroller's size, and takes the settings that shape the rows. */
  measureViewport(columns: number, restsAt: Side): void {
    const { geometry, shell } = this;
    const { sizes } = this.#clock;
    const viewport = this.scroller.readViewport(shell, sizes, geometry.viewport);
    if (viewport.width !== geometry.viewport.width || columns !== geometry.lines.columns) {
      this.position.reflow();
    }
    if (columns !== geometry.lines.columns) this.#setColumns(columns);
    if (viewport !== geometry.viewport) placeOverlay(shell, viewport);
    geometry.viewport = viewport;
    geometry.restsAt = restsAt;
  }

  run(plan: Plan): void {
    const { geometry, position, shell } = this;
    geometry.beforeRows = this.#clock.sizes.heightOf(shell.beforeRows);
    geometry.afterRows = this.#clock.sizes.heightOf(shell.afterRows);

    const anchoring = position.resolve();
    const isCovered = this.#cover(plan, anchoring);
    const offset = geometry.limit(anchoring.target());
    const frame = frameAt(this.list, geometry, this.rows, offset);
    this.#look(frame, isCovered && !plan.withholdsRows);
    const anchorNode = plan.follows ? undefined : this.#findAnchorNode();

    const followsBottom = plan.follows === 'bottom';
    place(shell, this, frame, { offset, followsBottom, interrupts: this.#interrupts });
    this.#interrupts = false;
    position.record(offset, { ...frame, anchorNode }, this.isComplete);
    if (!isCovered) this.#clock.request();
  }

  /** Renders and measures in batches until the view and the overscan are covered. */
  #cover(plan: Plan, { target, anchor }: Anchoring): boolean {
    const { rows, list, geometry } = this;
    const show = (span: Span, offset: number): boolean => {
      const heading = span.to ? plan.headingAt?.(offset) : undefined;
      const added = rows.show(this.shell.rows, { ...plan, span, heading });
      measure(this, this.#clock.sizes, plan.follows && list.endIndex(plan.follows));
      // A new estimate moves the thumb, so it waits for the reader to stop.
      if (!this.motion.isActive) list.heights.reestimate();
      // Components render a microtask after they connect. More of them would be no taller yet.
      const awaitsContent = added.length > 0 && added.every(({ entry }) => !entry.height);
      return !(awaitsContent && this.#clock.isFirstPass);
    };
    if (!list.length || plan.withholdsRows) return show(NO_SPAN, 0);

    const window = this.#window;
    window.overscan = plan.overscan;
    let offset = geometry.limit(target());
    let span = window.including(window.next(offset, rows.span, list.spanOf(this.visible)), anchor);
    for (let step = 0; step < MAX_STEPS; step++) {
      if (!show(span, offset)) return false;
      offset = geometry.limit(target());
      const grown = window.grown(offset, span, step);
      if (grown) {
        span = grown;
        continue;
      }
      // The heading depends on the offset, which measuring has just settled.
      const trimmed = window.trimmed(offset, span, !!plan.follows);
      return (trimmed === span && !plan.headingAt) || show(trimmed, offset);
    }
    return false;
  }

  #look({ rows }: Frame, isCovered: boolean): void {
    const inView = rows.filter((row) => isVisible(row, this.geometry.viewport.band));
    this.placed = rows;
    this.visible = inView.filter(({ entry, pending }) => isMessage(entry) && !pending);
    this.isSettled = isCovered && !inView.some(({ pending }) => pending);
    this.isComplete = isCovered && !rows.some(({ pending }) => pending);
  }

  #findAnchorNode(): AnchorNode | undefined {
    const { pinned, anchorNode } = this.position;
    const first = this.placed.find(({ entry }) => entry === pinned) ?? this.visible[0];
    const { band } = this.geometry.viewport;
    // The search reads several rectangles, which a scroll would repeat in nearly every frame.
    if (!first || (first.entry !== pinned && isShort(first, band))) return undefined;
    const row = this.rows.of(first.entry);
    const hidden = band.top - first.top;
    return row && hidden > 0 ? AnchorNode.find(row, hidden, anchorNode) : undefined;
  }

  #setColumns(columns: number): void {
    const { rows } = this.shell;
    this.#clock.expectResizes();
    this.#clock.sizes.forget();
    this.list.forgetExtents();
    this.geometry.lines.columns = columns;
    rows.classList.toggle('grid', columns > 1);
    rows.style.setProperty('--_columns', String(columns));
  }
}
