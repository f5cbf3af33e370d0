// The messages of one run. Ids count up, and the newest are the same at every size, so that lists
// of any length put the same rows on screen. A message with `blocks` is rendered Markdown, and its
// `text` is their HTML.

const APPENDS = 60;
const TOKENS = 120;
const EDITS = 36;
const EDITED_MESSAGES = 6;
const BATCHES = 30;
const BATCH_SIZE = 20;
const PREPENDS = 30;
const PAGE_SIZE = 50;

const NEWEST_ID = 10_000_000;

const times = (length, make) => Array.from({ length }, (_, index) => make(index));

/**
 * A `history` of `size` messages from `log`, and for each kind of change, a function from a list to
 * the steps that change it. `answer` has the blocks to stream into Markdown.
 */
export function createConversation(log, size, answer) {
  const messagesFrom = (firstId, length) =>
    times(length, (index) => {
      const id = firstId + index;
      const { author, time, text, blocks } = log[id % log.length];
      return blocks ? { id, author, time, text, blocks } : { id, author, time, text };
    });
  const tokens = answer ?? messagesFrom(0, TOKENS).map(({ text }) => ` ${text.split(' ').at(-1)}`);
  return {
    history: messagesFrom(NEWEST_ID - size + 1, size),
    append: (list) => messagesFrom(list.at(-1).id + 1, APPENDS),
    stream(list) {
      let draft = list.at(-1);
      return tokens.map((token) => (draft = extended(draft, token)));
    },
    edit(list) {
      const last = list.slice(-EDITED_MESSAGES);
      const note = answer ? '<p>Edited.</p>' : ' (edited)';
      return times(EDITS, (step) => {
        const at = step % last.length;
        return (last[at] = extended(last[at], note));
      });
    },
    capped: (list) =>
      times(BATCHES, (step) => messagesFrom(list.at(-1).id + 1 + step * BATCH_SIZE, BATCH_SIZE)),
    prepend: (list) =>
      times(PREPENDS, (step) => messagesFrom(list[0].id - (step + 1) * PAGE_SIZE, PAGE_SIZE)),
  };
}

function extended(message, more) {
  const next = { ...message, text: message.text + more };
  if (message.blocks) next.blocks = [...message.blocks, more];
  return next;
}

/** `list.with(…)` takes seconds longer over the steps of a million-row run. */
function replace(list, message) {
  const copy = list.slice();
  copy[message.id - list[0].id] = message;
  return copy;
}

/** For each kind of change, the list after one of its steps. */
export const APPLY = {
  append: (list, message) => list.concat(message),
  stream: replace,
  edit: replace,
  capped: (list, batch) => list.slice(batch.length).concat(batch),
  prepend: (list, page) => page.concat(list),
};

/** The same for messages that look the same: repeats of one in the log, and no two drafts of it. */
export const versionOf = ({ id, text }, log) => `${id % log.length}:${text.length}`;
