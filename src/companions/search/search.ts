import { html, LitElement, type PropertyDeclarations, type TemplateResult } from 'lit';
import type { ChatScroller } from '../../element.js';
import { Companion, sharedStyles, type Listening } from '../companion.js';
import { Finder } from './finder.js';
import { Highlights, liveRange, paintedOf } from './highlights.js';
import { patternMatcher, textMatcher, type Matcher, type SearchPattern } from './matcher.js';
import type { Matches } from './matches.js';
import { Revealer } from './reveal.js';
import { styles } from './search.styles.js';
import { ServerResults } from './server-results.js';
import { Shortcut } from './shortcut.js';

/** Every string that the search shows or announces. */
export interface SearchLabels {
  /** The field's name and placeholder. */
  search: string;
  previous: string;
  next: string;
  /** Shown when nothing matches. */
  none: string;
  /** Shown when `pattern` throws. */
  invalid: string;
  /** `position` counts from 1. */
  count: (position: number, count: number) => string;
}

export type { SearchPattern };

export interface SearchEvents {
  'query-change': CustomEvent<{ query: string }>;
}

const LABELS: SearchLabels = {
  search: 'Search messages',
  previous: 'Previous match',
  next: 'Next match',
  none: 'No matches',
  invalid: 'Invalid query',
  count: (position, count) => `${position} of ${count}`,
};

/**
 * A search field for a feed, with a count, highlights, and previous and next buttons.
 *
 * @tagname chat-scroller-search
 *
 * @csspart field - The box around everything.
 * @csspart input - The text field.
 * @csspart count - The count.
 * @csspart button - Both buttons.
 * @csspart previous - The previous button.
 * @csspart next - The next button.
 *
 * @fires query-change - `query` changed. To search on a server, answer by assigning `results`.
 */
export class ChatScrollerSearch extends Companion<SearchLabels> {
  static override styles = [sharedStyles, styles];

  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };

  static override properties: PropertyDeclarations = {
    query: {},
    shortcut: {},
    matchCase: { attribute: 'match-case' },
    wholeWord: { attribute: 'whole-word' },
    pattern: { attribute: false },
    results: { attribute: false },
  };

  /** @ignore */
  declare addEventListener: Listening<SearchEvents>;
  /** @ignore */
  declare removeEventListener: Listening<SearchEvents>;

  #query = '';
  #hasShortcut = false;
  #matchCase = false;
  #wholeWord = false;
  #pattern: SearchPattern | undefined;
  /** None for a blank or an invalid query. */
  #matcher: Matcher | undefined;
  #isInvalid = false;
  #results: ServerResults | undefined;
  /** With `results`, it only finds what to highlight in their rows. */
  #finder: Finder | undefined;
  readonly #shortcut = new Shortcut(this, () => this.#input);
  readonly #highlights = new Highlights();
  readonly #revealer = new Revealer(() => this.updated());

  constructor() {
    super(LABELS);
  }

  /**
   * The text to find.
   * @attr query
   */
  get query(): string {
    return this.#query;
  }

  set query(value: string | number | null | undefined) {
    const query = String(value ?? '');
    if (query === this.#query) return;
    this.#query = query;
    this.#renewMatcher();
    this.#restart();
    if (this.#results && this.#results.state !== 'fresh') {
      this.results = [];
      this.#results.state = 'awaited';
    }
    this.dispatchEvent(new CustomEvent('query-change', { detail: { query } }));
  }

  /**
   * Ctrl+F and Cmd+F come here. A second press reaches the browser's own find.
   * @attr shortcut
   */
  get shortcut(): boolean {
    return this.#hasShortcut;
  }

  set shortcut(value: boolean | string | null | undefined) {
    this.#hasShortcut = toFlag(value);
  }

  /**
   * Upper and lower case differ.
   * @attr match-case
   */
  get matchCase(): boolean {
    return this.#matchCase;
  }

  set matchCase(value: boolean | string | null | undefined) {
    this.#matchCase = toFlag(value);
    this.#renewMatcher();
  }

  /**
   * A match must begin and end where a word does.
   * @attr whole-word
   */
  get wholeWord(): boolean {
    return this.#wholeWord;
  }

  set wholeWord(value: boolean | string | null | undefined) {
    this.#wholeWord = toFlag(value);
    this.#renewMatcher();
  }

  /** Replaces the built-in matching, `match-case` and `whole-word` included. */
  get pattern(): SearchPattern | undefined {
    return this.#pattern;
  }

  set pattern(pattern: SearchPattern | null | undefined) {
    if (pattern != null && typeof pattern !== 'function') this.refuse('pattern', 'a function');
    this.#pattern = pattern ?? undefined;
    this.#renewMatcher();
  }

  /** The keys that a server found, in reading order. Without them, it searches the loaded messages. */
  get results(): readonly string[] | undefined {
    return this.#results?.keys;
  }

  set results(keys: readonly (string | number)[] | null | undefined) {
    const isList: boolean = Array.isArray(keys);
    if (keys != null && !isList) this.refuse('results', 'an array of keys');
    const earlier = this.#results;
    if (!keys !== !earlier) this.#restart();
    this.#results = keys
      ? new ServerResults(keys.map(String), () => this.liveFeed, earlier)
      : undefined;
    if (this.#results?.currentKey === undefined && keys) this.#revealer.want();
  }

  /** How many matches there are, or how many `results`. */
  get count(): number {
    return this.#matches?.count ?? 0;
  }

  /** Which of them is current, from 0 in reading order. -1 when there is none. */
  get index(): number {
    return this.#matches?.index ?? -1;
  }

  /** Whether the query is still being counted, or its `results` are awaited. */
  get searching(): boolean {
    return !!this.#query.trim() && (this.#matches?.isPending ?? this.isUpdatePending);
  }

  /** Goes to the next match in reading order, or from the last to the first. */
  next(): void {
    this.#step(1);
  }

  /** Goes to the match before, or from the first to the last. */
  previous(): void {
    this.#step(-1);
  }

  protected itemsChanged(isOtherFeed: boolean): void {
    this.#finder?.itemsChanged();
    if (!isOtherFeed) return;
    this.#restart();
    this.#revealer.releaseFeed();
  }

  protected override willUpdate(): void {
    super.willUpdate();
    const feed = this.liveFeed;
    const matcher = feed && !this.#finder && this.#matcher;
    if (matcher) this.#finder = new Finder(feed, matcher, () => this.requestUpdate());
    this.#matches?.work();
    if (!this.#query.trim() && !this.count) this.#revealer.releaseFeed();
    this.#shortcut.listen(this.#hasShortcut && this.isConnected);
  }

  protected override render(): TemplateResult {
    const { labels, count } = this;
    const finder = this.#finder;
    const isBusy = !!finder && this.searching;
    const none = finder && !isBusy ? labels.none : '';
    const noCount = this.#isInvalid ? labels.invalid : none;
    const button = (name: 'previous' | 'next'): TemplateResult =>
      html`<button
        part="button ${name}"
        aria-label=${labels[name]}
        ?disabled=${!count}
        @click=${() => this[name]()}
      ></button>`;
    return html`<div part="field" role="search" aria-label=${labels.search} @keydown=${this.#onKey}>
      <input
        part="input"
        type="search"
        autocomplete="off"
        aria-label=${labels.search}
        aria-invalid=${this.#isInvalid}
        placeholder=${labels.search}
        @input=${() => (this.query = this.#input.value)}
      /><span part="count" role="status" dir="auto" aria-busy=${isBusy}
        >${count ? labels.count(this.index + 1, count) : noCount}</span
      >${button('previous')}${button('next')}
    </div>`;
  }

  protected override updated(): void {
    // Writing the same text again would end a composition.
    if (this.#input.value !== this.#query) this.#input.value = this.#query;
    this.#input.setCustomValidity(this.#isInvalid ? this.labels.invalid : '');
    const feed = this.liveFeed;
    const range = this.#paint(feed);
    if (feed && !this.#revealer.isIdle) this.#bringIntoView(feed, range);
  }

  get #matches(): Matches | undefined {
    return this.#results ?? this.#finder;
  }

  get #input(): HTMLInputElement {
    return this.renderRoot.querySelector('input') as HTMLInputElement;
  }

  /** A template may assign a new `pattern` on each render, which must not start the search again. */
  #renewMatcher(): void {
    const before = this.#matcher;
    const [query, pattern] = [this.#query, this.#pattern];
    if (!query.trim()) this.#matcher = undefined;
    else this.#matcher = pattern ? patternMatcher(pattern, query) : textMatcher(query, this);
    this.#isInvalid = !!pattern && !!query.trim() && !this.#matcher;
    if (this.#matcher?.id !== before?.id) this.#restart();
  }

  #restart(): void {
    this.#finder?.stop();
    this.#finder = undefined;
    this.#revealer.want();
    this.requestUpdate();
  }

  #step(by: number): void {
    // The query may have been set just now.
    if (this.hasUpdated) this.performUpdate();
    const matches = this.#matches;
    if (!matches?.count) return;
    matches.index = (matches.index + by + matches.count) % matches.count;
    this.#revealer.want();
    this.requestUpdate();
  }

  /** Highlights the rendered rows, and returns the current match if it is in one. */
  #paint(feed: ChatScroller | undefined): StaticRange | undefined {
    const [finder, matches] = [this.#finder, this.#matches];
    const rows = feed && matches ? feed.renderedItems : [];
    const painted: StaticRange[][] = [];
    let current: StaticRange | undefined;
    finder?.keepRangesOf(rows);
    for (const row of rows) {
      if (!matches?.isMatch(row)) continue;
      const ranges = finder?.rangesOf(row.element) ?? [];
      const nth = matches.currentIn(row);
      painted.push(paintedOf(ranges, nth ?? 0));
      // A server, or `itemText`, may have matched what the row does not show.
      if (nth !== undefined) current = ranges[nth] ?? ranges.at(-1) ?? around(row.element);
    }
    this.#highlights.paint(feed ?? this, painted.flat(), current ? [current] : []);
    return current;
  }

  #bringIntoView(feed: ChatScroller, current: StaticRange | undefined): void {
    const range = current && liveRange(current);
    if (range?.getClientRects().length) {
      const row = this.#revealer.goToMatch(feed, range);
      if (!this.#highlights.isSupported) row?.animate({ background: ['#ff963266', 'none'] }, 2000);
    } else if (this.#revealer.isWanted) {
      const key = this.#matches?.currentKey;
      if (key !== undefined) this.#revealer.goToRow(feed, key);
      // A match that arrives later is counted, but does not take the reader away.
      else if (this.#matches?.hasMissed) this.#revealer.giveUp();
    }
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    // Safari ends a composition before the Enter that confirms it, which only `keyCode` tells.
    // eslint-disable-next-line @typescript-eslint/no-deprecated
    if (event.isComposing || event.keyCode === 229) return;
    if (event.key === 'Enter' && event.target === this.#input) this.#step(event.shiftKey ? -1 : 1);
    else if (event.key === 'Escape' && (this.#query || this.#shortcut.opener)) {
      this.query = '';
      // The buttons are about to be disabled.
      this.#input.focus();
      this.#shortcut.returnFocus();
    } else return;
    event.preventDefault();
  };
}

/** Vue and Svelte write the text "false". */
function toFlag(value: unknown): boolean {
  return value === '' || (value !== 'false' && !!value);
}

function around(row: Element): StaticRange {
  const endOffset = row.childNodes.length;
  return new StaticRange({ startContainer: row, startOffset: 0, endContainer: row, endOffset });
}
