import { setLength } from '../dom/lengths.js';
import type { Attention } from '../layout/anchor/anchoring.js';
import type { LayoutAssembly } from '../layout/assemble.js';
import type { Frame } from '../layout/rows/frame.js';
import type { RenderedRow } from '../layout/rows/rows.js';
import type { ShownChild } from '../layout/scroll/inserted-in-view.js';
import type { Shell } from '../layout/shell.js';
import type { Band } from '../model/anchor.js';
import type { Side } from '../model/direction.js';
import type { Entry } from '../model/entry.js';
import type { Viewport } from '../model/geometry.js';
import type { Span } from '../model/numbers.js';

/** What a feature may read of the rows and the scroller, or ask of them. It keeps no state of its own. */
export class View {
  readonly #layout: LayoutAssembly;
  readonly #shell: Shell;

  constructor(layout: LayoutAssembly, shell: Shell) {
    this.#layout = layout;
    this.#shell = shell;
  }

  get viewport(): Viewport {
    return this.#layout.geometry.viewport;
  }

  /** What the last pass laid out. */
  get frame(): Frame {
    return this.#layout.position.frame;
  }

  /** The box has been hidden, moved or zoomed, and the next pass puts its scroll offset back. */
  get isReturning(): boolean {
    return this.#layout.scrollers.current.isLost;
  }

  /** The element that scrolls: the host, an ancestor, or the page's scrolling element. */
  get scrollBox(): Element {
    return this.#layout.scrollers.current.box;
  }

  get isOuter(): boolean {
    return this.#layout.scrollers.isOuter;
  }

  /** Whether the content sets the host's height. */
  get fitsContent(): boolean {
    return this.#layout.scrollers.choice.fitsContent;
  }

  /** False if opening at the newest end would take the reader from something else on the page. */
  get mayOpen(): boolean {
    const { scrollers, inserted, motion } = this.#layout;
    const isAtRows = inserted.areReplacing && motion.isActive && !motion.isByReader;
    return scrollers.current.mayOpen?.(isAtRows) ?? true;
  }

  /** Whether a scroll may be under way. */
  get isMoving(): boolean {
    return this.#layout.motion.isActive;
  }

  /** Every rendered row, in reading order. */
  get rows(): readonly RenderedRow[] {
    return this.#layout.rows.all;
  }

  /** The indexes of the window: the unbroken run of rows around the view. */
  get span(): Span {
    return this.#layout.rows.span;
  }

  rowOf(entry: Entry): RenderedRow | undefined {
    return this.#layout.rows.of(entry);
  }

  /** The box around a rendered row and its margins. */
  boxOf(entry: Entry): HTMLElement | undefined {
    return this.#layout.rows.of(entry)?.slot;
  }

  /** Where an element is at this moment, measured from the top of the view. */
  edgesOf(element: Element): Band {
    return this.#layout.scrollers.current.edgesOf(element);
  }

  distanceTo(side: Side): number {
    return this.#layout.geometry.distanceTo(side, this.#layout.position.offset);
  }

  /** The child at the top of the view, if the browser has scrolled into the first children. */
  scrolledToBeforeOpening(): ShownChild | undefined {
    const { current } = this.#layout.scrollers;
    const hasScrolled = !current.max && this.#shell.host.scrollTop > 0;
    const found = hasScrolled ? this.#layout.insertedInView.find(current, true) : undefined;
    return found === 'end' ? undefined : found;
  }

  /** Whether a script's scroll with this `behavior` is animated. */
  scrollsSmoothly(behavior: string): boolean {
    const { scrollBehavior } = getComputedStyle(this.scrollBox);
    return behavior === 'auto' ? scrollBehavior === 'smooth' : behavior === 'smooth';
  }

  /** Gives a child a box until the next pass. Returns whether it is an item, and shows. */
  ensureBox(child: Element): boolean {
    return this.#layout.inserted.ensureBox(child);
  }

  /** Holds an element still for as long as it is in view, instead of the first line. */
  attendTo(attention: Attention | undefined): void {
    this.#layout.anchoring.attendTo(attention);
    if (attention) this.#layout.block.removeStops();
  }

  /** Whether the rows may be sticky as a block. That prevents blank frames, but confines `z-index`. */
  confineRows(mayStick: boolean): void {
    this.#shell.block.toggleAttribute('data-loose', !mayStick);
  }

  /** Has the next pass end any scroll that is running. */
  interrupt(): void {
    this.#layout.motion.interrupt();
  }

  /** A script has scrolled the box, or else has started a smooth scroll. */
  expectScroll(hasMoved: boolean): void {
    const { motion, tracker, scrollers } = this.#layout;
    if (hasMoved) motion.scriptStepped(this.viewport.height);
    else motion.scriptAimed();
    tracker.expectMovement(scrollers.current);
  }

  /** The browser has changed the scroll offset for reasons of its own. The next pass puts it back. */
  distrustScrollOffset(): void {
    this.#layout.scrollers.current.loseOffset();
  }

  /** Has a sticky row stop at `top`, measured from the top of the view. */
  stick(entry: Entry, top: number): void {
    const box = this.boxOf(entry);
    if (box) setLength(box, '--_stick', top + this.viewport.stickAt.top);
  }
}
