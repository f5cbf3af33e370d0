// The row as plain DOM. `lit-row.js` and `react.jsx` make the same markup.

function blankRow(bodyTag) {
  const row = document.createElement('div');
  row.className = 'row';
  row.append(...['b', 'time', bodyTag].map((tag) => document.createElement(tag)));
  return row;
}

const [textRow, markdownRow] = [blankRow('p'), blankRow('article')];

export function createRow({ id, author, time, text, blocks }) {
  const row = (blocks ? markdownRow : textRow).cloneNode(true);
  row.setAttribute('data-key', id);
  row.firstChild.textContent = author;
  row.firstChild.nextSibling.textContent = time;
  if (blocks) addBlocks(row.lastChild, blocks);
  else row.lastChild.textContent = text;
  return row;
}

export function createRows(messages) {
  const rows = document.createDocumentFragment();
  for (const message of messages) rows.append(createRow(message));
  return rows;
}

export function updateRow(row, { text, blocks }) {
  if (blocks) addBlocks(row.lastChild, blocks);
  else row.lastChild.firstChild.data = text;
}

/** Markdown only ever grows here, so the blocks that `body` has already are right. */
function addBlocks(body, blocks) {
  for (const html of blocks.slice(body.childElementCount)) {
    body.appendChild(document.createElement('div')).innerHTML = html;
  }
}

export function createScroller(tag) {
  const scroller = document.createElement(tag);
  scroller.className = 'scroller';
  return scroller;
}

/** Makes each change to the rows that are children of `parent`, and then calls `follow` if it is at the end. */
export function changesOf(parent, follow) {
  const atEnd = (change) => (messages, given) => {
    change(given, messages);
    follow?.();
  };
  const update = atEnd((message, messages) => {
    let row = parent.lastElementChild;
    for (let id = messages.at(-1).id; id > message.id; id--) row = row.previousElementSibling;
    updateRow(row, message);
  });
  return {
    append: atEnd((message) => parent.append(createRow(message))),
    stream: update,
    edit: update,
    capped: atEnd((batch) => {
      batch.forEach(() => parent.firstElementChild.remove());
      parent.append(createRows(batch));
    }),
    prepend: (messages, page) => parent.prepend(createRows(page)),
  };
}
