// Reads the screen by hit testing, which works alike for every subject and touches no far row.

const TOLERANCE = 1.5;

/** The rows that cover the scroller, top to bottom, in px from its top. Throws at a blank. */
export function rowsOnScreen(scroller) {
  const box = scroller.getBoundingClientRect();
  const rows = [];
  for (let y = TOLERANCE; y < box.height - TOLERANCE; y = rows.at(-1).bottom + TOLERANCE) {
    const row = document.elementFromPoint(box.left + 4, box.top + y)?.closest('.row');
    if (!row) throw new Error(`The view is blank ${y} px from its top.`);
    const { top, bottom } = row.getBoundingClientRect();
    rows.push({
      id: Number(row.dataset.key),
      text: row.querySelector('p').textContent,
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
