import { memo } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { APPLY } from './conversation.js';

const Block = memo(({ html }) => <div dangerouslySetInnerHTML={{ __html: html }} />);

export const Row = memo(({ message }) => (
  <div className="row" data-key={message.id}>
    <b>{message.author}</b>
    <time>{message.time}</time>
    {message.blocks ? (
      <article>
        {message.blocks.map((html, index) => (
          <Block key={index} html={html} />
        ))}
      </article>
    ) : (
      <p>{message.text}</p>
    )}
  </div>
));

export const keyedRow = (message) => <Row key={message.id} message={message} />;

/** Opens `<Chat messages change>` as a subject. `change` names the step that made `messages`. */
export function openReactChat(Chat, host, firstMessages, props) {
  const root = createRoot(host);
  // Without flushSync, React could merge two steps into one render.
  const show = (change) => (messages) =>
    flushSync(() => root.render(<Chat {...props} messages={messages} change={change} />));
  show('open')(firstMessages);
  return Object.fromEntries(Object.keys(APPLY).map((change) => [change, show(change)]));
}
