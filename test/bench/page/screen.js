// Reads the screen by hit testing, which works alike for every subject and touches no far row.

const TOLERANCE = 1.5;

/** The part of the window that shows what `scroller` scrolls. */
function viewOf(scroller) {
  if (scroller !== document.scrollingElement) return scroller.getBoundingClientRect();
  return new DOMRect(0, 0, scroller.clientWidth, scroller.clientHeight);
}

const rowAt = (box, y) => document.elementFromPoint(box.left + 4, box.top + y)?.closest('.row');

function textOf({ lastElementChild: body }) {
  if (body.localName === 'p') return body.textContent;
  return Array.from(body.children, (block) => block.innerHTML).join('');
}

/**
 * A quick look at the row that is `share` of the way down the view: a string that changes when the
 * row moves, grows or gives way to another. Undefined if the view is blank there.
 */
export function glance(scroller, share) {
  const box = viewOf(scroller);
  const row = rowAt(box, box.height * share);
  if (!row) return undefined;
  const body = row.lastElementChild;
  const length = body.childElementCount || body.textContent.length;
  return `${row.dataset.key} ${row.getBoundingClientRect().top} ${length}`;
}

/** The rows that cover the scroller, top to bottom, in px from its top. Throws at a blank. */
export function rowsOnScreen(scroller) {
  const box = viewOf(scroller);
  const rows = [];
  for (let y = TOLERANCE; y < box.height - TOLERANCE; y = rows.at(-1).bottom + TOLERANCE) {
    const row = rowAt(box, y);
    if (!row) throw new Error(`The view is blank ${y} px from its top.`);
    const { top, bottom } = row.getBoundingClientRect();
    rows.push({
      id: Number(row.dataset.key),
      text: textOf(row),
      top: top - box.top,
      bottom: bottom - box.top,
    });
  }
  return rows;
}

/** Checks that the view shows an unbroken run of `messages`, whose ids count up, and returns it. */
export function checkRows(scroller, messages) {
  const rows = rowsOnScreen(scroller);
  rows.forEach(({ id, text, top }, index) => {
    if (text !== messages[id - messages[0].id]?.text) {
      throw new Error(`Row ${id} shows the wrong text.`);
    }
    const above = rows[index - 1];
    if (above && (id !== above.id + 1 || Math.abs(top - above.bottom) > TOLERANCE)) {
      throw new Error(`Row ${id} does not join the row above it, ${above.id}.`);
    }
  });
  return rows;
}

export function checkAtNewest(scroller, messages) {
  const last = checkRows(scroller, messages).at(-1);
  const rowsShort = messages.at(-1).id - last.id;
  const pixelsShort = last.bottom - scroller.clientHeight;
  if (rowsShort > 0 || pixelsShort > TOLERANCE) {
    throw new Error(`The view is ${rowsShort} rows and ${pixelsShort} px short of the newest end.`);
  }
}
