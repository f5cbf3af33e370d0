import { setLength } from '../dom/lengths.js';
import type { Attention } from '../layout/anchoring.js';
import type { FrameClock } from '../layout/frame-clock.js';
import type { Layout } from '../layout/layout.js';
import type { ShownChild } from '../layout/newcomers.js';
import type { RenderedRow } from '../layout/rows.js';
import type { Band, PlacedRow } from '../model/anchor.js';
import type { Side } from '../model/direction.js';
import type { Entry } from '../model/entry.js';
import type { Target, Viewport } from '../model/geometry.js';
import type { Span } from '../model/numbers.js';

/** All that a feature may read from the layout, or ask of it. It keeps no state of its own. */
export class View {
  readonly #layout: Layout;
  readonly #clock: FrameClock;

  constructor(layout: Layout, clock: FrameClock) {
    this.#layout = layout;
    this.#clock = clock;
  }

  get viewport(): Viewport {
    return this.#layout.geometry.viewport;
  }

  /** The content offset as of the last pass and any movement since. */
  get offset(): number {
    return this.#layout.position.offset;
  }

  /** Where the view will be after the next pass, as far as is known without measuring. */
  get nextOffset(): number {
    return this.#layout.nextOffset;
  }

  /** The box has been hidden, moved or zoomed, and the next pass puts its scroll offset back. */
  get isReturning(): boolean {
    return this.#layout.scroller.isLost;
  }

  /** The element that scrolls: the host, an ancestor, or the page's scrolling element. */
  get scrollBox(): Element {
    return this.#layout.scroller.box;
  }

  get isOuter(): boolean {
    return this.#layout.scrolling.isOuter;
  }

  /** Whether the content sets the host's height. */
  get fitsContent(): boolean {
    return this.#layout.fitsContent;
  }

  /** False if opening at the newest end would take the reader from something else on the page. */
  get mayOpen(): boolean {
    return this.#layout.scroller.mayOpen ?? true;
  }

  /** Whether a scroll may be under way. */
  get isMoving(): boolean {
    return this.#layout.motion.isActive;
  }

  /** Whether rendered rows cover the view. */
  get isSettled(): boolean {
    return this.#layout.sight.isSettled;
  }

  /** Whether, besides, the app has rendered every row that it was asked for. */
  get isComplete(): boolean {
    return this.#layout.sight.isComplete;
  }

  /** Every rendered row, in reading order. */
  get rows(): readonly RenderedRow[] {
    return this.#layout.rows.all;
  }

  /** The indexes of the window: the unbroken run of rows around the view. */
  get span(): Span {
    return this.#layout.rows.span;
  }

  get hasFarRows(): boolean {
    return this.#layout.rows.far.length > 0;
  }

  /** The window's rows, as the last pass placed them. */
  get placed(): readonly PlacedRow[] {
    return this.#layout.sight.placed;
  }

  /** The rendered messages with any part in the uncovered view. */
  get visible(): readonly PlacedRow[] {
    return this.#layout.sight.visible;
  }

  rowOf(entry: Entry): RenderedRow | undefined {
    return this.#layout.rows.of(entry);
  }

  /** The box around a rendered row and its margins, to observe. */
  boxOf(entry: Entry): Element | undefined {
    return this.#layout.rows.of(entry)?.slot;
  }

  /** The rectangle around a rendered row and its margins, in the window's coordinates. */
  rectOf(entry: Entry): DOMRect | undefined {
    return this.boxOf(entry)?.getBoundingClientRect();
  }

  distanceTo(side: Side): number {
    return this.#layout.geometry.distanceTo(side, this.offset);
  }

  /** A target that keeps the view as it was last painted. */
  targetInPlace(): Target {
    return this.#layout.position.inPlace().target;
  }

  /** A target that stays with an end of the list as it moves. */
  targetFollowing(side: Side): Target {
    return this.#layout.position.followingTarget(side);
  }

  /** The child at the top of the view, if the browser has scrolled into the first children. */
  scrolledToBeforeOpening(): ShownChild | undefined {
    const { host, newcomers, scroller } = this.#layout;
    const found = !scroller.max && host.scrollTop > 0 ? newcomers.findInView() : undefined;
    return found === 'end' ? undefined : found;
  }

  /** Where an element is at this moment, measured from the top of the view. */
  edgesOf(element: Element): Band {
    return this.#layout.scroller.edgesOf(element);
  }

  /** Whether a script's scroll with this `behavior` is animated. */
  scrollsSmoothly(behavior: string): boolean {
    return (
      (behavior === 'auto' ? getComputedStyle(this.scrollBox).scrollBehavior : behavior) ===
      'smooth'
    );
  }

  /** Gives a child a box until the next pass. Returns whether it is an item, and shows. */
  ensureBox(child: Element): boolean {
    return this.#layout.newcomers.ensureBox(child);
  }

  /** Takes the view to `target`. `anchor` is then the row to hold until the reader scrolls. */
  goTo(target: Target, anchor?: Entry): void {
    this.#layout.position.goTo(target);
    this.#layout.position.pin(anchor);
  }

  moveBy(delta: number): void {
    this.#layout.position.moveBy(delta);
  }

  /** Stays with the rows on screen, instead of the target that put them there. */
  stay(): void {
    this.#layout.position.holdPainted();
  }

  /** Makes a row the anchor until the reader scrolls, unless another that `suits` is already. */
  preferAnchor(entry: Entry | undefined, suits?: (pinned: Entry) => boolean): void {
    const { position } = this.#layout;
    if (!position.pinned || suits?.(position.pinned) === false) position.pin(entry);
  }

  /** Holds an element still for as long as it is in view, instead of the first line. */
  attendTo(attention: Attention | undefined): void {
    this.#layout.anchoring.attendTo(attention);
    if (attention) this.#layout.placement.removeStops();
  }

  /** Whether the rows may be sticky as a block. That prevents blank frames, but confines `z-index`. */
  confineRows(mayStick: boolean): void {
    this.#layout.shell.rows.toggleAttribute('data-loose', !mayStick);
  }

  /** Adds blank room below, for as long as the view cannot reach `target` without it. */
  reserve(target: Target | undefined): void {
    this.#layout.reserve(target);
  }

  /** Has the next pass end any scroll that is running. */
  interrupt(): void {
    this.#layout.interrupt();
  }

  /** A script has scrolled the box, or else has started a smooth scroll. */
  expectScroll(hasMoved: boolean): void {
    this.#layout.expectScroll(hasMoved);
    this.#clock.request();
  }

  /** The browser has changed the scroll offset for reasons of its own. The next pass puts it back. */
  distrustScrollOffset(): void {
    this.#layout.scroller.loseOffset();
  }

  /** Takes a row's box away and gives it a new one, which starts its CSS animations afresh. */
  renewBox(entry: Entry): void {
    const slot = this.#layout.rows.of(entry)?.slot;
    if (!slot) return;
    slot.hidden = true;
    slot.getClientRects();
    slot.hidden = false;
  }

  /** Has a sticky row stop at `top`, measured from the top of the view. */
  stick(entry: Entry, top: number): void {
    const row = this.#layout.rows.of(entry);
    if (row) setLength(row.slot, '--_stick', top + this.viewport.stickAt.top);
  }

  /** Call when changing what comes before or after the rows. */
  remeasureEnds(): void {
    this.#layout.remeasureEnds();
  }
}
