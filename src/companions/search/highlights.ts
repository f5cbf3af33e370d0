import { addStyles } from '../../dom/sheets.js';

const NAMES = ['chat-scroller-match', 'chat-scroller-current'];

/** In a layer, so that any rule of the app's wins. */
const COLOURS =
  '@layer{::highlight(chat-scroller-match){background-color:#ffe066;color:#000}' +
  '::highlight(chat-scroller-current){background-color:#ff9632;color:#000;text-decoration:underline}}';

/** Browsers paint highlights in worse than linear time, so one row gets no more than this. */
const MAX_PER_ROW = 1000;

const styledRoots = new WeakSet<Node>();

/** One search's share of the two highlights, which all the searches in a window have in common. */
export class Highlights {
  /** For each highlight, the range that paints each match. */
  readonly #painted = NAMES.map(() => new Map<StaticRange, Range>());
  /** The browser updates every live range until it is collected, so these are used again. */
  readonly #spares: Range[] = [];
  #window: Partial<typeof globalThis> | undefined;

  get isSupported(): boolean {
    return !!this.#window?.Highlight;
  }

  /** Replaces what it painted before. */
  paint(owner: Element, ...lists: [matches: StaticRange[], current: StaticRange[]]): void {
    const window = (this.#window = owner.ownerDocument.defaultView ?? undefined);
    if (!window || !this.isSupported) return;
    /* eslint-disable project/supported-browsers -- Those without have returned. */
    const registry = window.CSS.highlights as unknown as Map<string, Highlight>;
    this.#painted.forEach((painted, priority) => {
      const name = NAMES[priority] as string;
      const highlight = registry.get(name) ?? Object.assign(new window.Highlight(), { priority });
      const shared = highlight as unknown as Set<Range>;
      this.#update(shared, painted, new Set(lists[priority]));
      if (!shared.size) registry.delete(name);
      else if (!registry.has(name)) registry.set(name, highlight);
    });
    /* eslint-enable project/supported-browsers */
  }

  #update(shared: Set<Range>, painted: Map<StaticRange, Range>, matches: Set<StaticRange>): void {
    for (const [match, range] of painted) {
      if (matches.has(match)) continue;
      painted.delete(match);
      shared.delete(range);
      // It would keep its row alive.
      range.setStart(document, 0);
      range.collapse(true);
      this.#spares.push(range);
    }
    for (const match of matches) {
      if (painted.has(match)) continue;
      const range = liveRange(match, this.#spares.pop());
      painted.set(match, range);
      shared.add(range);
      addColours(match.startContainer.getRootNode());
    }
  }
}

/** Only a live range can be measured, or read as text. */
export function liveRange(match: StaticRange, range = new Range()): Range {
  range.setStart(match.startContainer, match.startOffset);
  range.setEnd(match.endContainer, match.endOffset);
  return range;
}

/** Those of a row's matches that are to be painted: all, or the ones around the `nth`. */
export function paintedOf(ranges: StaticRange[], nth: number): StaticRange[] {
  const from = Math.max(0, Math.min(nth - MAX_PER_ROW / 2, ranges.length - MAX_PER_ROW));
  return ranges.slice(from, from + MAX_PER_ROW);
}

/** A `::highlight()` rule reaches only the text of its own tree. */
function addColours(root: Node): void {
  if (styledRoots.has(root) || !('adoptedStyleSheets' in root)) return;
  styledRoots.add(root);
  addStyles(root as Document, COLOURS);
}
