import { NO_SPAN, type Span } from '../model/numbers.js';
import { RenderWindow } from '../model/render-window.js';
import { measure } from './measuring.js';
import type { Parts } from './parts.js';
import type { Plan } from './plan.js';
import type { Bearing } from './position.js';
import { unskip, unskipBlocks } from './unskip.js';

/** Rounds of rendering and measuring in one pass. If they run out, another pass goes on. */
const MAX_STEPS = 10;

/** Renders and measures rows in batches, until the view and the overscan are covered. */
export class Cover {
  readonly #parts: Parts;
  readonly #window: RenderWindow;
  /** The view has gone to other rows since the estimate was last renewed. */
  #isEstimateStale = false;
  /** Whether the view has left its rows behind in this frame, and in the one before. */
  #leaps = false;
  #hasLeapt = false;

  /** The list and the geometry must be there already. */
  constructor(parts: Parts) {
    this.#parts = parts;
    this.#window = new RenderWindow(parts.list, parts.geometry);
  }

  /** Every row is about to change its height. */
  expireEstimate(): void {
    this.#isEstimateStale = true;
  }

  /** Call as a frame begins. A rush that has ended still needs its overscan. */
  beginFrame(): void {
    if (this.#window.isRushing) this.#parts.clock.request();
    this.#hasLeapt = this.#leaps;
    this.#leaps = this.#window.isRushing = false;
  }

  /** Returns whether it got there. */
  run(plan: Plan, bearing: Bearing): boolean {
    const { motion } = this.#parts;
    this.#isEstimateStale ||= !bearing.anchor || motion.step !== 0;
    this.#window.overscan = plan.overscan;
    this.#window.speed = motion.isByReader && !motion.isGrabbed ? motion.step : 0;
    const isCovered = this.#grow(plan, bearing);
    this.#isEstimateStale &&= motion.isActive;
    return isCovered;
  }

  #grow(plan: Plan, { target, anchor }: Bearing): boolean {
    const { rows, list, items, geometry, sight } = this.#parts;
    const window = this.#window;
    if (!list.length || plan.withholdsRows) return this.#show(plan, NO_SPAN, 0);
    let offset = geometry.limit(target());
    if (!window.isNeededAt(offset)) return this.#show(plan, NO_SPAN, 0);

    this.#leaps ||= window.hasLeft(rows.span, offset);
    // The answers to `render-range` come late, and need the overscan to cover the view by then.
    window.isRushing = this.#leaps && this.#hasLeapt && !window.speed && items.rendersAtOnce;

    let span = window.including(window.next(offset, rows.span, list.spanOf(sight.visible)), anchor);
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
    const { clock, items } = this.#parts;
    // Late in a frame, the app's resize observers could not be told that a child has lost its box.
    const mayDrop = !clock.missesResizes || !items.areChildren || plan.overscan !== undefined;
    const trimmed = mayDrop ? this.#window.trimmed(offset, span, !!plan.follows) : span;
    // The heading depends on the offset, which measuring has just settled.
    return (trimmed === span && !plan.headingAt) || this.#show(plan, trimmed, offset);
  }

  /** Returns false if the new rows have no content yet. */
  #show(plan: Plan, span: Span, offset: number): boolean {
    const { host, rows, list, clock, motion, overhang } = this.#parts;
    const heading = span.to ? plan.headingAt?.(offset) : undefined;
    const added = rows.show({ ...plan, span, heading });
    overhang.hold();
    const heldEnd = plan.follows && list.endIndex(plan.follows);
    // A scroll renders too many rows to look into, and keeps its place among them anyway.
    const unskipped = added.filter(
      (row) => unskip(row) || (!motion.isActive && row.node && unskipBlocks(host, row.node)),
    );
    if (unskipped.length) clock.sizes.forget();
    measure(this.#parts, heldEnd);
    // A new estimate needs a write, which moves the thumb and ends a scroll that has yet to show.
    if (this.#isEstimateStale && !motion.isActive) list.heights.reestimate();
    // Components render a microtask after they connect. More of them would be no taller yet.
    const awaitsContent = added.length > 0 && added.every(({ entry }) => !entry.height);
    return !(awaitsContent && clock.isFirstPass);
  }
}
