// The row as plain DOM. `lit-row.js` and `react.jsx` make the same markup.

const blankRow = document.createElement('div');
blankRow.className = 'row';
blankRow.append(...['b', 'time', 'p'].map((tag) => document.createElement(tag)));

export function createRow({ id, author, time, text }) {
  const row = blankRow.cloneNode(true);
  row.setAttribute('data-key', id);
  row.firstChild.textContent = author;
  row.firstChild.nextSibling.textContent = time;
  row.lastChild.textContent = text;
  return row;
}

export function createRows(messages) {
  const rows = document.createDocumentFragment();
  for (const message of messages) rows.append(createRow(message));
  return rows;
}

export function updateRow(row, { text }) {
  row.lastChild.firstChild.data = text;
}

export function createScroller(tag) {
  const scroller = document.createElement(tag);
  scroller.className = 'scroller';
  return scroller;
}
