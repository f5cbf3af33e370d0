import { appearance } from './styles/appearance.js';
import { print } from './styles/print.js';
import { structure } from './styles/structure.js';

export const styles = [structure, print, appearance];

/** The styles for another document. A constructed sheet works only in the one that made it. */
export function sheetsFor({ defaultView: window }: Document): CSSStyleSheet[] {
  if (!window) return [];
  return styles.map(({ cssText }) => {
    const sheet = new window.CSSStyleSheet();
    sheet.replaceSync(cssText);
    return sheet;
  });
}
