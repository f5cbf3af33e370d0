import { sheetFor } from './dom/sheets.js';
import { appearance } from './styles/appearance.js';
import { structure } from './styles/structure.js';

export const styles = [structure, appearance];

/** The styles for another document. */
export function sheetsFor({ defaultView: window }: Document): CSSStyleSheet[] {
  return window ? styles.map(({ cssText }) => sheetFor(window, cssText)) : [];
}
