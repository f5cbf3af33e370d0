/* global noise, pick, AUTHORS, WORDS, THREADS, THREAD_LENGTH */
/* exported generateMessage, generateLine, dayAndTime */

/** A date as a chat log writes it, in local time. */
function dayAndTime(date) {
  const local = new Date(date - date.getTimezoneOffset() * 60_000).toISOString();
  return { day: local.slice(0, 10), time: local.slice(11, 16) };
}

/** Who says what in message `id`, which counts from 1. No other message has to exist first. */
function generateLine(id, seed) {
  const thread = Math.floor((id - 1) / THREAD_LENGTH);
  const lines = THREADS[(thread + seed) % THREADS.length];
  const [speaker, text, extra] = lines[(id - 1) % THREAD_LENGTH];
  const firstSpeaker = Math.floor(noise(seed, thread) * AUTHORS.length);
  const quotedThread = { reply: thread, 'old-reply': Math.floor(thread * 0.8) - 1 }[extra];
  return {
    id,
    author: AUTHORS[(firstSpeaker + speaker * 2) % AUTHORS.length],
    text: text.replace(/{(\w+)}/g, (_, blank) => pick(WORDS[blank], seed, thread, blank.length)),
    picture: extra === 'picture' ? id + seed : undefined,
    replyTo: quotedThread >= 0 ? generateQuote(quotedThread * THREAD_LENGTH + 1, seed) : undefined,
  };
}

function generateQuote(quotedId, seed) {
  const { id, author, text } = generateLine(quotedId, seed);
  return { id, author, text };
}

/** Message `id` of a conversation of `count` messages that ended yesterday. */
function generateMessage(id, { count, seed = 0, perDay = 60 }) {
  const later = count - id;
  const partOfDay = 1 - (later % perDay) / perDay;
  const date = new Date();
  date.setDate(date.getDate() - 1 - Math.floor(later / perDay));
  date.setHours(9, partOfDay * 8 * 60);
  return { ...generateLine(id, seed), ...dayAndTime(date) };
}
