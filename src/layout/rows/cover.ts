import type { Items } from '../../items/items.js';
import type { Entry } from '../../model/entry.js';
import type { Geometry } from '../../model/geometry.js';
import type { Motion } from '../../model/motion.js';
import { NO_SPAN, type Span } from '../../model/numbers.js';
import { RenderWindow } from '../../model/render-window.js';
import type { Course } from '../anchor/position.js';
import type { FrameClock } from '../clock/frame-clock.js';
import type { Plan } from '../plan.js';
import type { Shell } from '../shell.js';
import { frameAt, type Frame } from './frame.js';
import type { HorizontalOverflow } from './horizontal-overflow.js';
import type { InsertedChildren } from './inserted-children.js';
import { measure } from './measuring.js';
import type { Row, Rows } from './rows.js';
import { unskip, unskipBlocks } from './unskip.js';

/** Rounds of rendering and measuring in one pass. If they run out, another pass goes on. */
const MAX_STEPS = 10;
const LEAP_VIEWS = 2;

/** Renders and measures rows in batches, until the view and the overscan are covered. */
export class Cover {
  readonly #shell: Shell;
  readonly #items: Items;
  readonly #geometry: Geometry;
  readonly #rows: Rows;
  readonly #motion: Motion;
  readonly #clock: FrameClock;
  readonly #inserted: InsertedChildren;
  readonly #overflow: HorizontalOverflow;
  readonly #window: RenderWindow;
  #heading: Entry | undefined;
  /** The view has gone to other rows since the estimate was last renewed. */
  #isEstimateStale = false;
  /** Whether the view has left its rows behind in this frame, and in the one before. */
  #leaps = false;
  #hasLeapt = false;

  constructor(
    shell: Shell,
    items: Items,
    geometry: Geometry,
    rows: Rows,
    motion: Motion,
    clock: FrameClock,
    inserted: InsertedChildren,
    overflow: HorizontalOverflow,
  ) {
    this.#shell = shell;
    this.#items = items;
    this.#geometry = geometry;
    this.#rows = rows;
    this.#motion = motion;
    this.#clock = clock;
    this.#inserted = inserted;
    this.#overflow = overflow;
    this.#window = new RenderWindow(items.list, geometry);
  }

  /** Every row is about to change its height. */
  expireEstimate(): void {
    this.#isEstimateStale = true;
  }

  /** Call as a frame begins. A script that has stopped leaping gets its overscan back at once. */
  beginFrame(): void {
    if (this.#window.isLeaping && !this.#isFastDrag) this.#clock.request();
    this.#hasLeapt = this.#leaps;
    this.#leaps = this.#window.isLeaping = false;
  }

  /** Returns the frame at the end of `course`. `last` is the one before it. */
  run(plan: Plan, course: Course, last: Frame): Frame {
    const [motion, geometry] = [this.#motion, this.#geometry];
    this.#prepare(plan, course);
    const isCovered = this.#grow(plan, course, last);
    this.#isEstimateStale &&= motion.isActive;
    if (!isCovered) this.#clock.request();
    const offset = geometry.limit(course.target());
    return frameAt(this.#rows, geometry, offset, isCovered && !plan.withholdsRows);
  }

  /** The same, if the rows that are rendered will do as they are. */
  reuse(plan: Plan, course: Course, last: Frame): Frame | undefined {
    if (!course.anchor || !last.isComplete) return undefined;
    this.#prepare(plan, course);
    const offset = this.#geometry.limit(course.target());
    const isSame =
      this.#window.suits(offset, this.#rows.span) && plan.headingAt?.(offset) === this.#heading;
    return isSame ? frameAt(this.#rows, this.#geometry, offset, true) : undefined;
  }

  /** The reader's steps are so long that each leaves the window behind, however far it reaches. */
  get #isFastDrag(): boolean {
    const { isByReader, step } = this.#motion;
    return isByReader && Math.abs(step) > LEAP_VIEWS * this.#geometry.viewport.height;
  }

  #prepare({ overscan }: Plan, { anchor }: Course): void {
    const { step, isByReader, state } = this.#motion;
    this.#isEstimateStale ||= !anchor || step !== 0;
    this.#window.overscan = overscan;
    this.#window.speed = isByReader && state !== 'thumb' && !this.#isFastDrag ? step : 0;
  }

  /** Returns whether it got there. */
  #grow(plan: Plan, { target, anchor }: Course, last: Frame): boolean {
    const [window, geometry, { list, rendersAtOnce }] = [this.#window, this.#geometry, this.#items];
    if (!list.length || plan.withholdsRows) return this.#show(plan, NO_SPAN, 0);
    let offset = geometry.limit(target());
    if (!window.isNeededAt(offset)) return this.#show(plan, NO_SPAN, 0);

    const present = this.#rows.span;
    this.#leaps ||= window.hasLeft(present, offset);
    // The answers to `render-range` come late, and need the overscan to cover the view by then.
    const keepsLeaping = this.#leaps && this.#hasLeapt && !window.speed;
    window.isLeaping = rendersAtOnce && (keepsLeaping || this.#isFastDrag);

    let span = window.including(window.next(offset, present, list.spanOf(last.visible)), anchor);
    for (let step = 0; step < MAX_STEPS; step++) {
      if (!this.#show(plan, span, offset)) return false;
      offset = geometry.limit(target());
      const grown = window.grown(offset, span, step);
      if (!grown) return this.#trim(plan, span, offset);
      span = grown;
    }
    return false;
  }

  #trim(plan: Plan, span: Span, offset: number): boolean {
    // Late in a frame, the app's resize observers could not be told that a child has lost its box.
    const mayDrop =
      !this.#clock.missesResizes || !this.#items.areChildren || plan.overscan !== undefined;
    const trimmed = mayDrop ? this.#window.trimmed(offset, span, !!plan.follows) : span;
    // The heading depends on the offset, which measuring has just settled.
    return (trimmed === span && !plan.headingAt) || this.#show(plan, trimmed, offset);
  }

  /** Returns false if the new rows have no content yet. */
  #show(plan: Plan, span: Span, offset: number): boolean {
    const [{ list }, { sizes, isFirstPass }] = [this.#items, this.#clock];
    const heading = (this.#heading = span.to ? plan.headingAt?.(offset) : undefined);
    const inserted = this.#inserted.boxed.map(({ child }) => child);
    const added = this.#rows.show({ ...plan, span, heading, inserted });
    this.#inserted.settle();
    this.#overflow.hold();
    if (added.filter((row) => this.#unskip(row)).length) sizes.reflow();
    measure(this.#rows, this.#geometry, sizes, plan.follows && list.endIndex(plan.follows));
    // A followed row that grows says little about the others.
    const isStreaming = !!plan.follows && isFirstPass && !added.length;
    // A new estimate needs a write, which moves the thumb and ends a scroll that has yet to show.
    if (this.#isEstimateStale && !this.#motion.isActive) list.heights.reestimate(isStreaming);
    // Components render a microtask after they connect. More of them would be no taller yet.
    const awaitsContent = added.length > 0 && added.every(({ entry }) => !entry.height);
    return !(awaitsContent && isFirstPass);
  }

  /** A scroll renders too many rows to look into, and keeps its place among them anyway. */
  #unskip(row: Row): boolean {
    if (unskip(row)) return true;
    return !this.#motion.isActive && !!row.node && unskipBlocks(this.#shell.host, row.node);
  }
}
