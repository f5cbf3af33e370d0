import { pixelsOf, setLength } from '../dom/lengths.js';
import { warn } from '../dom/warn.js';
import type { Viewport } from '../model/geometry.js';
import type { Parts } from './parts.js';
import { innerHeight } from './scrollers/scroller.js';

/** How the host would lay out a row, if it were a div. `aligned` is a block with `justify-items`. */
type Flow = 'block' | 'aligned' | 'flex' | 'grid';

/** Reads the view's size and the host's styles, and passes on to the rows those that shape them. */
export class ViewportReader {
  readonly #parts: Parts;
  #inputs = '';
  #flow: Flow | undefined;
  #hasWarned = false;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  /** Returns the geometry's own viewport if nothing has changed. */
  read(): Viewport {
    const { host, shell, scroller, geometry, clock } = this.#parts;
    const style = getComputedStyle(host);
    // Anything else that the viewport depends on resizes one of the probes.
    const ownGap = clock.sizes.heightOf(shell.gapProbe);
    const pinned = {
      top: clock.sizes.heightOf(shell.top),
      bottom: clock.sizes.heightOf(shell.bottom),
    };
    const inputs = [
      scroller.viewInputs(style),
      pinned.top,
      pinned.bottom,
      ownGap,
      clock.sizes.epoch,
    ].join();
    if (inputs === this.#inputs) return geometry.viewport;
    this.#inputs = inputs;

    const flow = this.#flowOf(style);
    const hostGap = flow === 'flex' || flow === 'grid' ? pixelsOf(style.rowGap) : 0;
    const view = scroller.readView(style);
    const viewport: Viewport = {
      ...view,
      pinned,
      band: { top: view.band.top + pinned.top, bottom: view.band.bottom - pinned.bottom },
      paddingStart: pixelsOf(style.paddingInlineStart),
      paddingTop: pixelsOf(style.paddingTop),
      paddingBottom: pixelsOf(style.paddingBottom),
      gap: ownGap || hostGap,
      spacesEmptyRows: !ownGap && hostGap > 0,
    };
    this.#passOn(viewport);
    this.#setFlow(flow);
    return viewport;
  }

  /** Gives the rows the host's flow ahead of the first pass, for newcomers to have their true size. */
  ensureFlow(): void {
    if (!this.#flow) this.#setFlow(this.#flowOf(getComputedStyle(this.#parts.host)));
  }

  #flowOf({ display, flexDirection, justifyItems }: CSSStyleDeclaration): Flow {
    if (display.endsWith('grid')) return 'grid';
    if (!display.endsWith('flex'))
      return /^(normal|legacy|)$/.test(justifyItems) ? 'block' : 'aligned';
    if (flexDirection.startsWith('row')) return 'block';
    if (flexDirection === 'column-reverse' && !this.#hasWarned) {
      this.#hasWarned = true;
      warn('flex-direction: column-reverse has no effect. Put the oldest message first instead.');
    }
    return 'flex';
  }

  #passOn(viewport: Viewport): void {
    const { shell } = this.#parts;
    const { gap, band, height, pinned, paddingTop, paddingBottom, stickAt, after } = viewport;
    const setLengths = (box: HTMLElement, lengths: Record<string, number>): void => {
      for (const [name, length] of Object.entries(lengths)) setLength(box, name, length);
    };
    setLengths(shell.lane, {
      '--_gap': gap,
      '--_padding-top': paddingTop,
      '--_padding-bottom': paddingBottom,
    });
    // What floats over the rows keeps clear of the padding, and of what `scroll-padding` says is covered.
    setLengths(shell.top, {
      top: stickAt.top,
      '--_clear': Math.max(paddingTop, band.top - pinned.top),
      '--_room': innerHeight(viewport) - pinned.top - pinned.bottom,
    });
    setLengths(shell.bottom, {
      bottom: stickAt.bottom,
      '--_clear': Math.max(paddingBottom, height - band.bottom - pinned.bottom, after),
    });
  }

  #setFlow(flow: Flow): void {
    const { shell, clock } = this.#parts;
    if (flow === this.#flow) return;
    if (this.#flow) clock.expectReflow();
    this.#flow = flow;
    if (flow === 'block') delete shell.content.dataset.flow;
    else shell.content.dataset.flow = flow;
  }
}
