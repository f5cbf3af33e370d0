import { setLength } from '../../dom/lengths.js';
import { ancestry } from '../../dom/nodes.js';
import { addStyles } from '../../dom/sheets.js';
import { warn } from '../../dom/warn.js';
import type { Settings } from '../../model/settings.js';
import type { Shell } from '../shell.js';

const FITTING = ':host{contain:none!important;height:auto!important}';
/** The probes ignore the host's height, and report its width, its padding and the window's height. */
const OUTER =
  ':host{overflow:visible!important;max-height:none!important;flex-shrink:0!important}#range{display:none}#probes#probes{display:block;position:absolute;inset:0 0 auto;overflow:clip;pointer-events:none}#probes>#viewportProbe,#probes>#paddingProbe{box-sizing:border-box;height:calc(9999px + 100dvh)}';
/** More than any view is tall. */
const TRIAL_GROWTH = 100_000;

/** Finds the box that the settings ask to scroll in, and gives the host the styles for that. */
export class ScrollerChoice {
  readonly #host: HTMLElement;
  readonly #shell: Shell;
  #made: Pick<Settings, 'scroller' | 'autoHeight'> | undefined;
  #styles = '';
  #removeStyles: (() => void) | undefined;
  #warnedOf: Element | undefined;

  constructor(shell: Shell) {
    this.#host = shell.host;
    this.#shell = shell;
  }

  /** Whether the content sets the host's height. */
  get fitsContent(): boolean {
    return !!this.#styles;
  }

  /** The page may have changed in a way that gives another answer. */
  expire(): void {
    this.#made = undefined;
  }

  /** The box to scroll in. Undefined if the last answer stands. */
  make({ scroller, autoHeight }: Readonly<Settings>): Element | undefined {
    if (this.#made?.scroller === scroller && this.#made.autoHeight === autoHeight) return undefined;
    this.#made = { scroller, autoHeight };
    const { documentElement, scrollingElement } = this.#host.ownerDocument;
    const ancestors = ancestry(this.#host, documentElement).slice(1);
    const isOuter =
      typeof scroller === 'string' ? scroller !== 'self' : this.#check(scroller, ancestors);
    this.#setStyles(isOuter ? FITTING + OUTER : autoHeight ? FITTING : '');
    if (!isOuter) return this.#host;

    const boxes = ancestors.filter((box) => !scrollsPage(box));
    const box =
      scroller === 'ancestor' ? this.#firstBounded(boxes) : boxes.find((each) => each === scroller);
    return box ?? scrollingElement ?? documentElement;
  }

  #check(box: Element, ancestors: readonly Element[]): boolean {
    if (ancestors.includes(box)) return true;
    if (box !== this.#warnedOf && box !== this.#host) {
      warn('scroller is not an ancestor of the feed, so it is ignored. Assign one, or "ancestor".');
    }
    this.#warnedOf = box;
    return false;
  }

  /**
   * A box may hide its overflow and still grow with its content, as with `overflow-x: hidden`. One
   * that would scroll may have nothing to scroll yet. Growing for a moment tells them apart.
   */
  #firstBounded(boxes: readonly Element[]): Element | undefined {
    const { content } = this.#shell;
    setLength(content, 'min-height', content.offsetHeight + TRIAL_GROWTH);
    const bounded = boxes.find(
      (box) => hidesOverflow(box) && box.scrollHeight - box.clientHeight > TRIAL_GROWTH / 2,
    );
    setLength(content, 'min-height', undefined);
    return bounded;
  }

  #setStyles(styles: string): void {
    if (styles === this.#styles) return;
    this.#styles = styles;
    this.#removeStyles?.();
    this.#removeStyles = styles ? addStyles(this.#host, styles) : undefined;
  }
}

function hidesOverflow(box: Element): boolean {
  return !/visible|clip/.test(getComputedStyle(box).overflowY);
}

/** The body hands its overflow to the page, unless the root has one of its own. */
function scrollsPage(box: Element): boolean {
  const { body, documentElement } = box.ownerDocument;
  return box === documentElement || (box === body && !hidesOverflow(documentElement));
}
