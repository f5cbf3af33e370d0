// Every row in an ordinary box. The browser's own scroll anchoring holds the place on a prepend.
import { createRow, createRows, createScroller, updateRow } from '../page/row.js';

export function open(host, firstMessages) {
  const box = createScroller('div');
  const follow = () => (box.scrollTop = box.scrollHeight);
  box.append(createRows(firstMessages));
  host.append(box);
  follow();
  return {
    append(messages, message) {
      box.append(createRow(message));
      follow();
    },
    stream(messages, draft) {
      updateRow(box.lastElementChild, draft);
      follow();
    },
    prepend: (messages, page) => box.prepend(createRows(page)),
  };
}
