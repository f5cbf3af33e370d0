import type { Items } from '../items/items.js';
import { isShort, isVisible, type Sighting } from '../model/anchor.js';
import type { Side } from '../model/direction.js';
import { isMessage, type Entry } from '../model/entry.js';
import { Geometry } from '../model/geometry.js';
import type { ItemList } from '../model/item-list.js';
import { NO_SPAN, type Span } from '../model/numbers.js';
import { RenderWindow } from '../model/render-window.js';
import { toContentOffset, toScrollOffset } from '../model/scroll-scale.js';
import type { FrameClock } from './frame-clock.js';
import { Landmark } from './landmark.js';
import { measure } from './measuring.js';
import { Motion } from './motion.js';
import { place, placeOverlay } from './placement.js';
import { Position, type Course, type Picture } from './position.js';
import { Rows, type Row } from './rows.js';
import { Scroller, type Movement } from './scroller.js';
import { sight } from './sight.js';
import type { Stage } from './stage.js';

/** Rounds of rendering and measuring in one pass. If they run out, another pass goes on. */
const MAX_STEPS = 10;

/** What a pass is asked to show. */
export interface Brief {
  readonly overscan: number | undefined;
  /** The end that the view is following. */
  follows?: Side;
  /** Render no rows: the place to show is not known yet. */
  isVeiled?: boolean;
  /** The children that are not rendered are in slots elsewhere. */
  lendsChildren?: boolean;
  readonly kept: Entry[];
  readonly retains: (row: Row) => boolean;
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
  sightings: readonly Sighting[] = [];
  /** The rendered messages with any part in the uncovered view. */
  visible: readonly Sighting[] = [];
  /** Whether rendered rows cover the view. */
  isSettled = false;
  /** Whether, besides, the app has rendered every row that it was asked for. */
  isComplete = false;
  readonly #clock: FrameClock;
  readonly #window: RenderWindow;
  #interrupts = false;
  /** The ends of the list when the thumb was grabbed. Until release, the thumb spans those. */
  #grabbedEnds: Partial<Record<Side, Entry | undefined>> = {};

  constructor(host: HTMLElement, items: Items, clock: FrameClock, onInput: () => void) {
    const list = (this.list = items.list);
    this.#clock = clock;
    this.geometry = new Geometry(list);
    this.#window = new RenderWindow(list, this.geometry);
    this.position = new Position(list, this.geometry);
    this.rows = new Rows(items, clock);
    this.scroller = new Scroller(host);
    this.motion = new Motion(host, clock, {
      input: onInput,
      grabbed: () => (this.#grabbedEnds = { top: list.end('top'), bottom: list.end('bottom') }),
    });
  }

  /** Where the view is, or will be after the next pass, as far as is known without measuring. */
  get offset(): number {
    return this.geometry.limit(this.position.resolve().aim());
  }

  distanceTo(side: Side): number {
    return this.geometry.distanceTo(side, this.position.offset);
  }

  /** Has the next pass end any scroll that is running. */
  interrupt(): void {
    this.#interrupts = true;
    this.motion.stop();
  }

  /**
   * Adds the reader's movement to the position. It comes before the app's changes, because the
   * reader moved through the list as it was. `isExact` means that a script named the offset.
   */
  track(isExact: boolean): Movement | undefined {
    const { scroller, motion, position, geometry } = this;
    const movement = scroller.takeMovement();
    if (!movement) return undefined;
    motion.sustain();
    const { delta, reached } = movement;
    const isNear = position.moveBy(delta);
    if (!this.list.length) return movement;
    // A wheel or a fling that reaches the top may only have used up the room for corrections.
    if (reached && (reached === 'bottom' || !isNear || isExact || motion.isGrabbed)) {
      const end = motion.isGrabbed ? this.#grabbedEnds[reached] : undefined;
      position.aimAt(geometry.aimAtPresentEnd(reached, end));
    } else if (!isNear) {
      const { travel } = geometry;
      const onScale = Math.round((scroller.offset / scroller.max) * toScrollOffset(travel, travel));
      position.leapTo(toContentOffset(onScale, travel));
    }
    return movement;
  }

  /** Reads the box and what surrounds the rows. */
  measureBox(stage: Stage, columns: number, restsAt: Side): void {
    const { geometry } = this;
    const { sizes } = this.#clock;
    const box = this.scroller.readBox(stage, sizes, geometry.box);
    if (box.width !== geometry.box.width || columns !== geometry.lines.columns) {
      this.position.reflow();
    }
    if (columns !== geometry.lines.columns) this.#setColumns(stage, columns);
    if (box !== geometry.box) placeOverlay(stage, box);
    geometry.box = box;
    geometry.restsAt = restsAt;
  }

  run(stage: Stage, brief: Brief): void {
    const { geometry, position } = this;
    geometry.lead = this.#clock.sizes.heightOf(stage.lead);
    geometry.tail = this.#clock.sizes.heightOf(stage.tail);

    const course = position.resolve();
    const isCovered = this.#cover(stage, brief, course);
    const offset = geometry.limit(course.aim());
    const picture = sight(this.list, geometry, this.rows, offset);
    this.#look(picture, isCovered && !brief.isVeiled);
    const landmark = brief.follows ? undefined : this.#findLandmark();

    const followsBottom = brief.follows === 'bottom';
    place(stage, this, picture, { offset, followsBottom, interrupts: this.#interrupts });
    this.#interrupts = false;
    position.record(offset, { ...picture, landmark }, this.isComplete);
    if (!isCovered) this.#clock.request();
  }

  /** Renders and measures in batches until the view and the overscan are covered. */
  #cover(stage: Stage, brief: Brief, { aim, anchor }: Course): boolean {
    const { rows, list, geometry } = this;
    const show = (span: Span, offset: number): boolean => {
      const heading = span.to ? brief.headingAt?.(offset) : undefined;
      const added = rows.show(stage.rows, { ...brief, span, heading });
      measure(this, this.#clock.sizes, brief.follows && list.endIndex(brief.follows));
      // A new estimate moves the thumb, so it waits for the reader to stop.
      if (!this.motion.isActive) list.heights.reestimate();
      // Components render a microtask after they connect. More of them would be no taller yet.
      const awaitsContent = added.length > 0 && added.every(({ entry }) => !entry.height);
      return !(awaitsContent && this.#clock.isFirstPass);
    };
    if (!list.length || brief.isVeiled) return show(NO_SPAN, 0);

    const window = this.#window;
    window.overscan = brief.overscan;
    let offset = geometry.limit(aim());
    let span = window.including(window.next(offset, rows.span, list.spanOf(this.visible)), anchor);
    for (let step = 0; step < MAX_STEPS; step++) {
      if (!show(span, offset)) return false;
      offset = geometry.limit(aim());
      const grown = window.grown(offset, span, step);
      if (grown) {
        span = grown;
        continue;
      }
      // The heading depends on the offset, which measuring has just settled.
      const trimmed = window.trimmed(offset, span, !!brief.follows);
      return (trimmed === span && !brief.headingAt) || show(trimmed, offset);
    }
    return false;
  }

  #look({ rows }: Picture, isCovered: boolean): void {
    const inView = rows.filter((row) => isVisible(row, this.geometry.box.band));
    this.sightings = rows;
    this.visible = inView.filter(({ entry, pending }) => isMessage(entry) && !pending);
    this.isSettled = isCovered && !inView.some(({ pending }) => pending);
    this.isComplete = isCovered && !rows.some(({ pending }) => pending);
  }

  #findLandmark(): Landmark | undefined {
    const { pinned, landmark } = this.position;
    const first = this.sightings.find(({ entry }) => entry === pinned) ?? this.visible[0];
    const { band } = this.geometry.box;
    // The search reads several rectangles, which a scroll would repeat in nearly every frame.
    if (!first || (first.entry !== pinned && isShort(first, band))) return undefined;
    const row = this.rows.of(first.entry);
    const hidden = band.top - first.top;
    return row && hidden > 0 ? Landmark.find(row, hidden, landmark) : undefined;
  }

  #setColumns({ rows }: Stage, columns: number): void {
    this.#clock.expectResizes();
    this.#clock.sizes.forget();
    this.list.forgetExtents();
    this.geometry.lines.columns = columns;
    rows.classList.toggle('grid', columns > 1);
    rows.style.setProperty('--_columns', String(columns));
  }
}
