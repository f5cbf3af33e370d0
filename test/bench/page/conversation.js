// The messages of one run. Ids count up, and the newest are the same at every size, so that lists
// of any length put the same rows on screen.

const APPENDS = 60;
const TOKENS = 120;
const PREPENDS = 30;
const PAGE_SIZE = 50;

const NEWEST_ID = 10_000_000;

export function createConversation(log, size) {
  const messagesFrom = (firstId, length) =>
    Array.from({ length }, (_, index) => {
      const id = firstId + index;
      const { author, time, text } = log[id % log.length];
      return { id, author, time, text };
    });
  const oldestId = NEWEST_ID - size + 1;
  const arrivals = messagesFrom(NEWEST_ID + 1, APPENDS);
  return {
    history: messagesFrom(oldestId, size),
    arrivals,
    drafts: draftsOf(arrivals.at(-1), messagesFrom(0, TOKENS)),
    olderPages: Array.from({ length: PREPENDS }, (_, index) =>
      messagesFrom(oldestId - (index + 1) * PAGE_SIZE, PAGE_SIZE),
    ),
  };
}

/** `message` as it grows by one word from each of `sources`. */
function draftsOf(message, sources) {
  let { text } = message;
  return sources.map((source) => {
    text += ` ${source.text.split(' ').at(-1)}`;
    return { ...message, text };
  });
}

/** Tells apart the drafts of a streamed message, which share an id. */
export const versionOf = ({ id, text }) => `${id}:${text.length}`;
