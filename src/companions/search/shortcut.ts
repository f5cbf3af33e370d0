import { isShortcut } from '../../dom/input.js';

interface Search extends HTMLElement {
  readonly feed: HTMLElement | undefined;
}

/** The searches that listen for the shortcut. */
const claimants = new Set<Search>();

/** Has Ctrl+F and Cmd+F focus a search's field. Of several, the one whose feed has the focus goes first. */
export class Shortcut {
  /** What had the focus before the shortcut took it. */
  opener: Element | null | undefined;
  readonly #search: Search;
  readonly #input: () => HTMLInputElement;
  #window: Window | null = null;

  constructor(search: Search, input: () => HTMLInputElement) {
    this.#search = search;
    this.#input = input;
  }

  listen(isOn: boolean): void {
    const window = isOn ? this.#search.ownerDocument.defaultView : null;
    if (window === this.#window) return;
    this.#window?.removeEventListener('keydown', this.#onKey, true);
    this.#window = window;
    // Captured, so that the feed does not prepare for a find bar that will not open.
    window?.addEventListener('keydown', this.#onKey, true);
    if (window) claimants.add(this.#search);
    else claimants.delete(this.#search);
  }

  returnFocus(): void {
    (this.opener as HTMLElement | undefined)?.focus({ preventScroll: true });
    this.opener = undefined;
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || event.shiftKey || event.altKey || !isShortcut(event, 'f')) return;
    const [search, path] = [this.#search, event.composedPath()];
    const isAt = (each: Search): boolean =>
      path.includes(each) || (path.includes(each.feed as Element) && !!each.offsetWidth);
    if (!isAt(search) && [...claimants].some(isAt)) return;
    // A second press is the browser's, but a key that is held down is still the first.
    if (path.includes(search) ? event.repeat : this.#takeFocus()) event.preventDefault();
  };

  /** False if the field cannot take it, being hidden or behind a dialog. */
  #takeFocus(): boolean {
    let opener = this.#search.ownerDocument.activeElement;
    while (opener?.shadowRoot?.activeElement) opener = opener.shadowRoot.activeElement;
    this.opener = opener;
    this.#input().focus();
    if (!this.#search.shadowRoot?.activeElement) return false;
    this.#input().select();
    return true;
  }
}
