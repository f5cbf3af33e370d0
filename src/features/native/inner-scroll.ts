/** Firefox forgets how far an element was scrolled when it loses its box. */
const offsets = new WeakMap<EventTarget, ScrollToOptions>();

/** Remembers the offsets of whatever scrolls inside `root`. Asking again adds nothing. */
export function watchScrolling(root: Element | ShadowRoot): void {
  root.addEventListener('scroll', remember, { capture: true, passive: true });
}

export function restoreScrolling(element: Element): void {
  const offset = offsets.get(element);
  if (!offset) return;
  // WebKit keeps the offsets, but then ignores a script's scroll to 0 until they have changed.
  element.scrollBy({ left: -1, top: -1, behavior: 'instant' });
  element.scrollTo(offset);
}

/** What has been moved in the page is no longer scrolled, and no event says so. */
export function forgetScrolling(element: Element): void {
  offsets.delete(element);
  for (const parent of [element, element.shadowRoot]) {
    for (const child of parent?.children ?? []) forgetScrolling(child);
  }
}

function remember({ target, currentTarget }: Event): void {
  const element = target as Element;
  if (target === currentTarget || !element.clientWidth) return;
  offsets.set(element, { left: element.scrollLeft, top: element.scrollTop, behavior: 'instant' });
}
