import { ChatList } from 'chat-scroller/react';
import { useState } from 'react';
import { generateArchive } from '../../shared/messages';

export function Archive() {
  const [archive] = useState(generateArchive);

  return (
    <ChatList aria-label="Archive" items={archive}>
      {({ id, author, text }) => (
        <p className="message">
          <b>{`${author}, no. ${id}`}</b> {text}
        </p>
      )}
    </ChatList>
  );
}
