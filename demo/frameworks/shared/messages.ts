// Generated messages. Their authors are made up.

export interface Message {
  id: number;
  author: string;
  text: string;
}

const AUTHORS = ['Heron', 'Otter', 'Lynx'];
const SENTENCES = [
  'The build is green again.',
  'I moved the review to the afternoon, so that everyone has time to read the proposal first.',
  'Thanks!',
  'Does anyone know why the staging server restarts at night?',
  'It was the cache, as it usually is.',
];

export function generateMessages(firstId: number, count: number): Message[] {
  return Array.from({ length: count }, (_, index) => {
    const id = firstId + index;
    const text = SENTENCES.filter((_, at) => at === id % 5 || (id >> at) % 3 === 0).join(' ');
    return { id, author: AUTHORS[id % AUTHORS.length], text };
  });
}

export const generateArchive = () => generateMessages(1, 100_000);

/** The list with `message` in place of its older version, or else at the end. */
export function withMessage(messages: Message[], message: Message): Message[] {
  const index = messages.findLastIndex(({ id }) => id === message.id);
  return index < 0 ? [...messages, message] : messages.with(index, message);
}
