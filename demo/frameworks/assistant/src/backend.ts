// Stands in for a server and a language model, so that the example needs neither.
import { createUIMessageStream, createUIMessageStreamResponse, type UIMessage } from 'ai';
import { TURNS } from './turns';

export const SAVED_CHAT = 'saved';
const SAVED_COUNT = 200;
const PAGE_SIZE = 40;
const LATENCY_MS = 300;
const WORD_MS = 25;

export const network = { fails: new URLSearchParams(location.search).has('fail') };

let lastId = SAVED_COUNT;
export const nextId = () => String(++lastId);

const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

export const textOf = ({ parts }: UIMessage) =>
  parts.map((part) => (part.type === 'text' ? part.text : '')).join('');

const saved = Array.from({ length: SAVED_COUNT }, (_, index): UIMessage => {
  const { question, answer } = TURNS[Math.floor(index / 2) % TURNS.length];
  const role = index % 2 === 0 ? 'user' : 'assistant';
  const text = role === 'user' ? question : answer;
  return { id: String(index + 1), role, parts: [{ type: 'text', text }] };
});

/** The page that ends before a cursor, or the newest page. `older` is the next cursor. */
export async function fetchHistory(chatId: string, before: number | undefined) {
  await pause(LATENCY_MS);
  if (network.fails) throw new Error('The history did not load.');
  const messages = chatId === SAVED_CHAT ? saved.slice(0, before) : [];
  const start = Math.max(messages.length - PAGE_SIZE, 0);
  return { messages: messages.slice(start), older: start > 0 ? start : undefined };
}

/** Answers a request of `useChat` as its route on a server would, with a stream of events. */
export const fetchAnswer: typeof fetch = async (_url, request) => {
  if (network.fails) return new Response('The answer did not load.', { status: 503 });
  const { messages }: { messages: UIMessage[] } = JSON.parse(request?.body as string);
  const asked = textOf(messages[messages.length - 1]);
  const { answer } =
    TURNS.find(({ question }) => question === asked) ??
    TURNS[Math.floor(messages.length / 2) % TURNS.length];

  const stream = createUIMessageStream({
    generateId: nextId,
    async execute({ writer }) {
      const id = 'answer';
      writer.write({ type: 'text-start', id });
      await pause(LATENCY_MS);
      for (const delta of answer.split(/(?<=\s)(?=\S)/)) {
        if (request?.signal?.aborted) break;
        writer.write({ type: 'text-delta', id, delta });
        await pause(WORD_MS);
      }
      writer.write({ type: 'text-end', id });
    },
  });
  return createUIMessageStreamResponse({ stream });
};
