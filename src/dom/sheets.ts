/** A constructed sheet works only in the document that made it. Unlike `<style>`, no policy bars it. */
export function sheetFor(window: Window & typeof globalThis, cssText: string): CSSStyleSheet {
  const sheet = new window.CSSStyleSheet();
  sheet.replaceSync(cssText);
  return sheet;
}

/**
 * Adds styles to a tree, or to a host's shadow tree, until the returned function is called. This
 * stands in for `:host(:state())`, which older browsers and Firefox's printout lack.
 */
export function addStyles(to: Element | Document | ShadowRoot, cssText: string): () => void {
  const root = ('shadowRoot' in to ? to.shadowRoot : to) as Document | ShadowRoot;
  const sheet = sheetFor((root.ownerDocument ?? root).defaultView ?? window, cssText);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet);
  };
}
