const FIELDS = 'input,textarea,select,audio,video';

/** The element that an event began at, inside any open shadow roots. */
export function originOf(event: Event): HTMLElement {
  return event.composedPath()[0] as HTMLElement;
}

/** Whether the target has its own use for keys. A script may send keys to the window itself. */
export function isField(target: Partial<HTMLElement>): boolean {
  return !!target.isContentEditable || !!target.matches?.(FIELDS);
}

/** Whether a key that would scroll does something else: it types, moves a caret or presses a button. */
export function isConsumed(event: KeyboardEvent): boolean {
  const target: Partial<HTMLElement> = originOf(event);
  if (event.defaultPrevented) return true;
  // A field that has nothing to scroll passes these on.
  if (event.key.startsWith('Page')) return false;
  return isField(target) || (event.key === ' ' && !!target.matches?.('button,summary'));
}

/** Whether the key was pressed with Ctrl or Command. */
export function isShortcut(event: KeyboardEvent, letters: string): boolean {
  // On a layout with another alphabet, shortcuts go by the key's place.
  const letter = /^[a-z]$/i.test(event.key) ? event.key : /^Key(.)$/.exec(event.code)?.[1];
  return (event.ctrlKey || event.metaKey) && !!letter && letters.includes(letter.toLowerCase());
}

/** The focused element, in the tree that `host` is in. */
export function focusedIn(host: Element): Element | null {
  return (host.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement ?? null;
}

/** Call as a button in `host` is pressed. Once hidden, it would drop the focus to the top of the page. */
export function keepFocus(host: HTMLElement): void {
  if (host.matches(':focus-within')) host.focus({ preventScroll: true });
}

/** Whether a click was on a `[data-retry]` element, or inside one. */
export function asksForRetry(event: Event): boolean {
  const path = event.composedPath() as Partial<Element>[];
  return path.some((target) => target.hasAttribute?.('data-retry'));
}
