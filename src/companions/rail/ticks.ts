import { arrange } from '../../dom/arrange.js';
import { PITCH } from './rail.styles.js';

/** Ticks are rendered a page at a time: those of the page in view, and of one on each side. */
const PAGE = 100;

export type Tick = HTMLButtonElement;

/** The buttons for a list of marks, however long. Each has its mark's key as its `value`. */
export class Ticks {
  #ticks = new Map<string, Tick>();

  get(key: string | undefined): Tick | undefined {
    return this.#ticks.get(key as string);
  }

  /** `stop` is the mark that is the tab stop, and so is rendered wherever it is. */
  render(
    track: HTMLElement,
    marks: readonly { key: string; label: string }[],
    offset: number,
    current: number,
    stop: number,
  ): void {
    const from = (Math.floor(offset / PITCH / PAGE) - 1) * PAGE;
    const ticks = new Map<string, Tick>();
    marks.forEach(({ key, label }, at) => {
      if (at !== stop && (at < from || at >= from + 3 * PAGE)) return;
      const tick = this.get(key) ?? track.ownerDocument.createElement('button');
      const attributes = {
        value: key,
        part: at === current ? 'tick current' : 'tick',
        tabindex: at === stop ? '0' : '-1',
        'aria-label': label,
        'aria-current': at === current ? 'true' : null,
      };
      for (const [name, value] of Object.entries(attributes)) {
        if (value === null) tick.removeAttribute(name);
        else if (tick.getAttribute(name) !== value) tick.setAttribute(name, value);
      }
      tick.style.top = `${at * PITCH}px`;
      ticks.set(key, tick);
    });
    arrange(track, [...this.#ticks.values()], [...ticks.values()]);
    this.#ticks = ticks;
  }
}
