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
  #painted: ReadonlySet<StaticRange>[] = [];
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
    this.#painted = lists.map((list, priority) => {
      const [name, ranges] = [NAMES[priority] as string, new Set(list)];
      const highlight = registry.get(name) ?? Object.assign(new window.Highlight(), { priority });
      const shared = highlight as unknown as Set<StaticRange>;
      for (const old of this.#painted[priority] ?? []) if (!ranges.has(old)) shared.delete(old);
      for (const range of ranges) {
        if (shared.has(range)) continue;
        shared.add(range);
        addColours(range.startContainer.getRootNode());
      }
      if (!shared.size) registry.delete(name);
      else if (!registry.has(name)) registry.set(name, highlight);
      return ranges;
    });
    /* eslint-enable project/supported-browsers */
  }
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
