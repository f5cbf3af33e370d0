// Finds the true height of every row that a run can scroll through. It has a page of its own, so
// that it warms no cache for a subject.
import { APPLY, createConversation, versionOf } from './conversation.js';
import { createRows, createScroller, updateRow } from './row.js';

const ROWS_IN_REACH = 2500;

export function measureHeights({ log, answer }, workloads) {
  const conversation = createConversation(log, ROWS_IN_REACH, answer);
  const drafts = [];
  let list = conversation.history;
  const messages = [...list];
  for (const name of workloads.filter((each) => each in APPLY && each !== 'prepend')) {
    const changes = conversation[name](list);
    (name === 'stream' || name === 'edit' ? drafts : messages).push(...changes.flat());
    list = changes.reduce(APPLY[name], list);
  }

  const distinct = new Map(messages.map((message) => [message.id % log.length, message]));
  const scroller = document.body.appendChild(createScroller('div'));
  scroller.append(createRows(distinct.values()));
  const rows = new Map([...distinct.keys()].map((key, at) => [key, scroller.children[at]]));
  const measure = (message) => [
    versionOf(message, log),
    rows.get(message.id % log.length).offsetHeight,
  ];
  const heights = [...distinct.values()].map(measure);
  for (const draft of drafts) {
    updateRow(rows.get(draft.id % log.length), draft);
    heights.push(measure(draft));
  }
  return Object.fromEntries(heights);
}
