import { pixelsOf, setLength } from '../../dom/lengths.js';
import { warn } from '../../dom/warn.js';
import { SIDES } from '../../model/direction.js';
import type { Geometry, Viewport } from '../../model/geometry.js';
import type { Sizes } from '../clock/sizes.js';
import type { Shell } from '../shell.js';
import type { Scrollers } from './scrollers.js';
import { innerHeight } from './scroller.js';

/** How the host would lay out a row, if it were a div. `aligned` is a block with `justify-items`. */
type Flow = 'block' | 'aligned' | 'flex' | 'grid';

/** Reads the view's size and the host's styles, and passes on to the rows those that shape them. */
export class ViewportReader {
  readonly #shell: Shell;
  readonly #geometry: Geometry;
  readonly #sizes: Sizes;
  readonly #scrollers: Scrollers;
  readonly #onReflow: () => void;
  #inputs = '';
  #flow: Flow | undefined;
  #hasWarned = false;

  /** `onReflow` is called when every row is about to change its height. */
  constructor(
    shell: Shell,
    geometry: Geometry,
    sizes: Sizes,
    scrollers: Scrollers,
    onReflow: () => void,
  ) {
    this.#shell = shell;
    this.#geometry = geometry;
    this.#sizes = sizes;
    this.#scrollers = scrollers;
    this.#onReflow = onReflow;
  }

  /** Brings the geometry's viewport and room up to date. */
  read(): void {
    const scroller = this.#scrollers.current;
    const style = getComputedStyle(this.#shell.host);
    const ownGap = this.#sizes.heightOf(this.#shell.gapProbe);
    const pinned = this.#readPinned();
    // Anything else that the viewport depends on resizes one of the probes, and so starts an epoch.
    const inputs = [scroller.viewInputs(style), pinned.top, pinned.bottom, ownGap].join();
    if (`${inputs},${this.#sizes.epoch}` !== this.#inputs) this.#update(style, ownGap, pinned);
    this.#inputs = `${inputs},${this.#sizes.epoch}`;
    this.#geometry.room = scroller.readRoom?.();
  }

  /** Reads the boxes around the rows, which features fill after the view has been read. */
  readEnds(): void {
    const [geometry, pinned] = [this.#geometry, this.#readPinned()];
    if (SIDES.some((side) => pinned[side] !== geometry.viewport.pinned[side])) this.read();
    geometry.beforeRows = this.#sizes.measure(this.#shell.beforeRows);
    geometry.afterRows = this.#sizes.measure(this.#shell.afterRows);
  }

  setColumns(columns: number): void {
    const [{ lines, list }, { rows }] = [this.#geometry, this.#shell];
    if (columns === lines.columns) return;
    this.#reflow();
    list.forgetExtents();
    lines.columns = columns;
    rows.classList.toggle('grid', columns > 1);
    rows.style.setProperty('--_columns', String(columns));
  }

  /** Gives the rows the host's flow ahead of the first pass, for inserted children to have their true size. */
  ensureFlow(): void {
    if (!this.#flow) this.#setFlow(this.#flowOf(getComputedStyle(this.#shell.host)));
  }

  #readPinned(): Viewport['pinned'] {
    const { top, bottom } = this.#shell;
    return { top: this.#sizes.measure(top), bottom: this.#sizes.measure(bottom) };
  }

  #reflow(): void {
    this.#onReflow();
    this.#sizes.reflow();
  }

  #update(style: CSSStyleDeclaration, ownGap: number, pinned: Viewport['pinned']): void {
    const flow = this.#flowOf(style);
    const hostGap = flow === 'flex' || flow === 'grid' ? pixelsOf(style.rowGap) : 0;
    const view = this.#scrollers.current.readView(style);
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
    if (viewport.width !== this.#geometry.viewport.width) this.#reflow();
    this.#geometry.viewport = viewport;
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
    const { gap, band, height, pinned, paddingTop, paddingBottom, stickAt, after } = viewport;
    const setLengths = (box: HTMLElement, lengths: Record<string, number>): void => {
      for (const [name, length] of Object.entries(lengths)) setLength(box, name, length);
    };
    setLengths(this.#shell.lane, {
      '--_gap': gap,
      '--_padding-top': paddingTop,
      '--_padding-bottom': paddingBottom,
    });
    // What floats over the rows keeps clear of the padding, and of what `scroll-padding` says is covered.
    setLengths(this.#shell.top, {
      top: stickAt.top,
      '--_clear': Math.max(paddingTop, band.top - pinned.top),
      '--_room': innerHeight(viewport) - pinned.top - pinned.bottom,
    });
    setLengths(this.#shell.bottom, {
      bottom: stickAt.bottom,
      '--_clear': Math.max(paddingBottom, height - band.bottom - pinned.bottom, after),
    });
  }

  #setFlow(flow: Flow): void {
    if (flow === this.#flow) return;
    if (this.#flow) this.#sizes.reflow();
    this.#flow = flow;
    if (flow === 'block') delete this.#shell.content.dataset.flow;
    else this.#shell.content.dataset.flow = flow;
  }
}
