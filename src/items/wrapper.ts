import { isItemChild, keyAttribute } from './source.js';

/** A wrapper may have a few siblings, such as a heading or a typing indicator. */
const MAX_ITEMS = 4;
/** The parts of one message may have ids too, so ids prove less than `data-key` does. */
const MIN_ROWS = { sure: 2, byId: 5 };

/** Whether the keyed rows are inside one child, where they should be children themselves. */
export function hasWrapper(host: Element): boolean {
  const items: Element[] = [];
  for (let child = host.firstElementChild; child; child = child.nextElementSibling) {
    if (!isItemChild(host, child)) continue;
    if (hasDataKey(child) || items.push(child) > MAX_ITEMS) return false;
  }
  const wrappers = items.filter(wrapsRows);
  return wrappers.length === 1 && items.every((item) => item === wrappers[0] || !item.id);
}

function wrapsRows(child: Element): boolean {
  const rows = [...child.children];
  const [first] = rows;
  if (first && rows.length === 1) return !hasDataKey(first) && wrapsRows(first);
  const keyed = rows.filter(keyAttribute);
  const least = !child.id && keyed.some(hasDataKey) ? MIN_ROWS.sure : MIN_ROWS.byId;
  return keyed.length >= Math.max(least, rows.length / 2);
}

function hasDataKey(element: Element): boolean {
  return element.hasAttribute('data-key');
}
