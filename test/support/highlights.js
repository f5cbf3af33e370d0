/** What is highlighted, as ranges that can be read and measured. */
export const highlighted = (name, window = globalThis) =>
  Array.from(window.CSS.highlights.get(`chat-scroller-${name}`) ?? [], (painted) => {
    const range = new window.Range();
    range.setStart(painted.startContainer, painted.startOffset);
    range.setEnd(painted.endContainer, painted.endOffset);
    return range;
  });
