const unskipped = new WeakSet<Element>();

/**
 * Switches off `content-visibility: auto` on a row. The feed skips far rows already, and the browser
 * would change the row's size after the last pass of a frame. An animation can do this without
 * writing to the row, and reaches through the wrapper of a data item.
 */
export function unskip(child: Element): void {
  const row = child.hasAttribute('data-wrapper') ? child.firstElementChild : child;
  if (!row || unskipped.has(row) || getComputedStyle(row).contentVisibility !== 'auto') return;
  unskipped.add(row);
  const style = { contentVisibility: 'visible', containIntrinsicSize: 'none', contain: 'content' };
  row.animate([style, style], { fill: 'forwards' });
}
