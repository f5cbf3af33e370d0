// Finds the true height of every row that a run can show. It has a page of its own, so that it
// warms no cache for a subject.
import { createConversation, versionOf } from './conversation.js';
import { createRows, createScroller } from './row.js';

const ROWS_IN_REACH = 1000;

export function measureHeights(log) {
  const { history, arrivals, drafts } = createConversation(log, ROWS_IN_REACH);
  const messages = [...history, ...arrivals, ...drafts];
  const scroller = createScroller('div');
  scroller.append(createRows(messages));
  document.body.append(scroller);
  return Object.fromEntries(
    messages.map((message, index) => [versionOf(message), scroller.children[index].offsetHeight]),
  );
}
