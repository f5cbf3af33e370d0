import { ChatList } from 'chat-scroller/react';
import { keyedRow, openReactChat } from '../page/react.jsx';

function Chat({ messages }) {
  return (
    <ChatList className="scroller" items={messages}>
      {keyedRow}
    </ChatList>
  );
}

export const open = (host, messages) => openReactChat(Chat, host, messages);
