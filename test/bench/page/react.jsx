import { memo } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

export const Row = memo(({ message }) => (
  <div className="row" data-key={message.id}>
    <b>{message.author}</b>
    <time>{message.time}</time>
    <p>{message.text}</p>
  </div>
));

/** Opens `<Chat messages change>` as a subject. `change` names the step that made `messages`. */
export function openReactChat(Chat, host, firstMessages) {
  const root = createRoot(host);
  // Without flushSync, React could merge two steps into one render.
  const show = (change) => (messages) =>
    flushSync(() => root.render(<Chat messages={messages} change={change} />));
  show('open')(firstMessages);
  return { append: show('append'), stream: show('stream'), prepend: show('prepend') };
}
