import { addStyles } from '../../dom/sheets.js';

const NAMES = ['chat-scroller-match', 'chat-scroller-current'];

/** In a layer, so that any rule of the app's wins. */
const COLOURS =
  '@layer{::highlight(chat-scroller-match){background-color:#ffe066;color:#000}' +
  '::highlight(chat-scroller-current){background-color:#ff9632;color:#000;text-decoration:underline}}';

const styledRoots = new WeakSet<Node>();

/** One search's share of the two highlights, which all the searches in a window have in common. */
export class Highlights {
  #painted: ReadonlySet<Range>[] = [];
  #window: Partial<typeof globalThis> | undefined;

  get isSupported(): boolean {
    return !!this.#window?.Highlight;
  }

  /** Replaces what it painted before. */
  paint(owner: Element, ...lists: [matches: Range[], current: Range[]]): void {
    const window = (this.#window = owner.ownerDocument.defaultView ?? undefined);
    if (!window || !this.isSupported) return;
    /* eslint-disable project/supported-browsers -- Those without have returned. */
    const registry = window.CSS.highlights as unknown as Map<string, Highlight>;
    this.#painted = lists.map((list, priority) => {
      const [name, ranges] = [NAMES[priority] as string, new Set(list)];
      const highlight = registry.get(name) ?? Object.assign(new window.Highlight(), { priority });
      const shared = highlight as unknown as Set<Range>;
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

/** A `::highlight()` rule reaches only the text of its own tree. */
function addColours(root: Node): void {
  if (styledRoots.has(root) || !('adoptedStyleSheets' in root)) return;
  styledRoots.add(root);
  addStyles(root as Document, COLOURS);
}
