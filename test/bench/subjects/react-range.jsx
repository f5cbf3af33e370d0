// As the React example: `render-range` is answered by a plain `setState`.
import 'chat-scroller';
import { useState } from 'react';
import { keyedRow, openReactChat } from '../page/react.jsx';

function Chat({ messages }) {
  const [range, setRange] = useState([]);
  return (
    <chat-scroller
      className="scroller"
      items={messages}
      onrender-range={(event) => setRange(event.detail.items)}
    >
      {range.map(keyedRow)}
    </chat-scroller>
  );
}

export const open = (host, messages) => openReactChat(Chat, host, messages);
