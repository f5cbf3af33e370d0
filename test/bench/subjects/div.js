// Every row in an ordinary box. The browser's own scroll anchoring holds the place on a prepend.
import { changesOf, createRows, createScroller } from '../page/row.js';

export function open(host, firstMessages) {
  const box = createScroller('div');
  const follow = () => (box.scrollTop = box.scrollHeight);
  box.append(createRows(firstMessages));
  host.append(box);
  follow();
  return changesOf(box, follow);
}
