import { html, type PropertyDeclarations, type TemplateResult } from 'lit';
import { HAS_LAYOUT } from '../../dom/platform.js';
import { Companion, sharedStyles, type Listening } from '../companion.js';
import { CurrentMark } from './current-mark.js';
import { PITCH, styles } from './rail.styles.js';
import { Stepper } from './stepper.js';
import { Ticks, type Tick } from './ticks.js';

/** A place in a conversation. */
export interface Mark<Key = string | number> {
  key: Key;
  label: string;
}

/** Every string that the rail has of its own. */
export interface RailLabels {
  /** The rail's name. */
  outline: string;
}

export interface RailEvents {
  'current-change': CustomEvent<{ key: string | undefined }>;
}

const LABELS: RailLabels = { outline: 'Conversation outline' };

/**
 * An outline of a long conversation: one tick for each mark, beside the feed.
 *
 * @tagname chat-scroller-rail
 *
 * @csspart list - The box that the ticks scroll in.
 * @csspart tick - Every tick. Its `::before` is the line.
 * @csspart current - The current tick.
 * @csspart label - The label that hover or focus shows.
 *
 * @fires current-change - `current` changed.
 */
export class ChatScrollerRail extends Companion<RailLabels> {
  static override styles = [sharedStyles, styles];

  static override properties: PropertyDeclarations = { marks: { attribute: false } };

  /** @ignore */
  declare addEventListener: Listening<RailEvents>;
  /** @ignore */
  declare removeEventListener: Listening<RailEvents>;

  #isGiven = false;
  #marks: readonly Mark<string>[] = [];
  /** Each mark's place in that list, by key. */
  #places = new Map<string | undefined, number>();
  #finder: CurrentMark | undefined;
  #current: string | undefined;
  /** The keys of the ticks that have the focus, and that show their label. */
  #focused: string | undefined;
  #labelled: string | undefined;
  /** A tap focuses a tick, and no leaving of the pointer would hide its label again. */
  #wasTouched = false;
  /** Where the list was last scrolled to. Until that changes, it is the reader's to scroll. */
  #centred: number | undefined;
  #markObserver: MutationObserver | undefined;
  #sizeObserver: ResizeObserver | undefined;
  readonly #ticks = new Ticks();
  readonly #stepper = new Stepper({
    keyBeside: (key, steps) => this.#marks[this.#placeOf(key) + steps]?.key,
    keyAtTop: () => this.#marks[this.#finder?.atTop() ?? this.#placeOf(this.#current)]?.key,
  });

  constructor() {
    super(LABELS);
  }

  /** The marks in reading order, loaded or not. The default is the children that have `data-mark`. */
  get marks(): readonly Mark<string>[] {
    return this.#marks;
  }

  set marks(marks: readonly Mark[] | null | undefined) {
    const hasKey = (mark: Partial<Mark> | null): boolean => mark?.key != null;
    const isList: boolean = Array.isArray(marks);
    if (marks != null && !(isList && marks.every(hasKey))) {
      this.refuse('marks', 'an array of { key, label }');
    }
    this.#isGiven = !!marks;
    this.#take(marks ?? []);
  }

  /** The key of the last mark at or before the top of the view, or of the newest while following. */
  get current(): string | undefined {
    return this.#current;
  }

  /** Goes to the first mark after the reader's place. It resolves to false if there is none. */
  next(): Promise<boolean> {
    return this.#step(1);
  }

  /** Goes to the last mark before the reader's place. It resolves to false if there is none. */
  previous(): Promise<boolean> {
    return this.#step(-1);
  }

  /** @ignore */
  override focus(options?: FocusOptions): void {
    this.#ticks.get(this.#marks[this.#stop]?.key)?.focus(options);
  }

  protected itemsChanged(isOtherFeed: boolean): void {
    this.#finder = undefined;
    if (!isOtherFeed) return;
    this.#markObserver?.disconnect();
    this.#markObserver ??= new MutationObserver(() => {
      this.#finder = undefined;
      this.requestUpdate();
    });
    const feed = this.isConnected && this.feed;
    if (feed) this.#markObserver.observe(feed, { subtree: true, attributeFilter: ['data-mark'] });
  }

  protected override willUpdate(): void {
    super.willUpdate();
    if (this.#finder) return;
    const feed = this.liveFeed;
    if (!this.#isGiven) {
      const children = [...(feed?.querySelectorAll<HTMLElement>(':scope>[data-mark]') ?? [])];
      const marks = children.map((child) => ({
        key: feed?.keyOf(child),
        label: child.dataset.mark,
      }));
      this.#take(marks.filter(({ key }) => key !== undefined));
    }
    this.#finder = feed && new CurrentMark(feed, this.#places as Map<string, number>);
  }

  protected override render(): TemplateResult {
    const label = this.#marks[this.#placeOf(this.#labelled)]?.label;
    return html`<div
        part="list"
        role="toolbar"
        tabindex="-1"
        aria-orientation="vertical"
        aria-label=${this.labels.outline}
        @scroll=${() => this.requestUpdate()}
        @click=${this.#onClick}
        @keydown=${this.#onKey}
        @pointerover=${this.#onAttention}
        @pointerleave=${this.#onAttention}
        @focusin=${this.#onAttention}
        @focusout=${this.#onAttention}
      >
        <div id="ticks"></div>
      </div>
      <div part="label" dir="auto" aria-hidden="true" ?hidden=${!label}>${label}</div>`;
  }

  protected override updated(): void {
    const before = this.#current;
    const place = this.#finder ? this.#finder.find() : -1;
    this.#current = this.#marks[place ?? this.#placeOf(before)]?.key;
    this.#watchSize();
    this.#drawTicks();
    this.#placeLabel();
    if (this.#current === before) return;
    this.dispatchEvent(new CustomEvent('current-change', { detail: { key: this.#current } }));
  }

  get #list(): HTMLElement {
    return this.renderRoot.querySelector('div') as HTMLElement;
  }

  /** The place of the mark that Tab goes to. */
  get #stop(): number {
    const focused = this.#placeOf(this.#focused);
    return Math.max(0, focused < 0 ? this.#placeOf(this.#current) : focused);
  }

  #placeOf(key: string | undefined): number {
    return this.#places.get(key) ?? -1;
  }

  async #step(by: 1 | -1): Promise<boolean> {
    // The marks or the feed may have been set just now.
    if (this.isConnected) this.performUpdate();
    const feed = this.liveFeed;
    return !!feed && this.#stepper.step(feed, by);
  }

  /** Two marks with one key are one. */
  #take(marks: readonly { key?: string | number; label?: string | number }[]): void {
    const labels = new Map(marks.map(({ key, label }) => [String(key), String(label ?? '')]));
    this.#marks = [...labels].map(([key, label]) => ({ key, label }));
    this.#places = new Map(this.#marks.map(({ key }, at) => [key, at]));
    this.#finder = undefined;
  }

  /** A list that is hidden cannot be scrolled, so it is centred again when it gets a size. */
  #watchSize(): void {
    if (!this.isConnected) {
      this.#sizeObserver?.disconnect();
      this.#sizeObserver = undefined;
    } else if (!this.#sizeObserver && HAS_LAYOUT) {
      this.#sizeObserver = new ResizeObserver(() => {
        this.#centred = undefined;
        this.requestUpdate();
      });
      this.#sizeObserver.observe(this);
    }
  }

  #drawTicks(): void {
    const list = this.#list;
    const track = list.firstElementChild as HTMLElement;
    const current = this.#placeOf(this.#current);
    track.style.height = `${this.#marks.length * PITCH}px`;
    // Ticks do not move from under a pointer, or from the keyboard's focus.
    if (current !== this.#centred && this.#labelled === undefined) {
      this.#centred = current;
      list.scrollTop = (current + 0.5) * PITCH - list.clientHeight / 2;
    }
    this.#ticks.render(track, this.#marks, list.scrollTop, current, this.#stop);
  }

  /** Beside its tick, on the side of the feed. */
  #placeLabel(): void {
    const tick = this.#ticks.get(this.#labelled);
    if (!tick) return;
    const [list, label] = [this.#list, this.#list.nextElementSibling as HTMLElement];
    const top = (list.firstElementChild as HTMLElement).offsetTop + tick.offsetTop - list.scrollTop;
    label.style.top = `${Math.max(0, Math.min(top + PITCH / 2, list.clientHeight))}px`;
    const { left } = this.getBoundingClientRect();
    label.classList.toggle('right', left < (this.feed?.getBoundingClientRect().left ?? 0) + PITCH);
  }

  readonly #onClick = ({ target }: Event): void => {
    const { value } = target as Partial<Tick>;
    if (value !== undefined) void this.liveFeed?.scrollToItem(value);
  };

  readonly #onAttention = ({ type, target, pointerType }: Partial<PointerEvent>): void => {
    if (pointerType) this.#wasTouched = pointerType === 'touch';
    const key = (target as Partial<Tick>).value;
    if (type === 'focusin') this.#focused = key;
    if (type === 'focusout') this.#focused = undefined;
    const isShown = type === 'pointerover' || (type === 'focusin' && !this.#wasTouched);
    const keyed = type === 'focusout' ? null : this.#list.querySelector<Tick>(':focus-visible');
    this.#labelled = isShown ? key : keyed?.value;
    this.requestUpdate();
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const { length } = this.#marks;
    const page = Math.max(10, Math.round(length / 20));
    const steps: Partial<Record<string, number>> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -page,
      PageDown: page,
      Home: -length,
      End: length,
    };
    const step = steps[event.key];
    if (event.key === 'Escape') this.#labelled = undefined;
    this.requestUpdate();
    if (!step || event.altKey) return;
    event.preventDefault();
    const mark = this.#marks[Math.max(0, Math.min(this.#stop + step, length - 1))];
    this.#focused = mark?.key;
    this.#drawTicks();
    // The tick that had the focus may have gone, and taken `#focused` with it.
    this.#ticks.get(mark?.key)?.focus();
  };
}
