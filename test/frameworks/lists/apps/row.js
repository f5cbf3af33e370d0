// Each app takes `{ list, plain, footer, onRow }`. `list` holds the props of its ChatList. `plain`
// holds messages to give as children, in place of `items`. `onRow(element)` is told when a
// row has mounted.

export const THEME = 'from the app';

/** A message has an author's line of 20 px unless the one before it has the same author. */
export const startsRun = (items, index) =>
  !!items[index].author && items[index].author !== items[index - 1]?.author;

export const textStyle = ({ height }) => ({ height: `${height}px`, overflow: 'clip' });
