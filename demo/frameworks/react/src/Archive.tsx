import { useState } from 'react';
import { generateArchive, type Message } from '../../shared/messages';

export function Archive() {
  const [archive] = useState(generateArchive);
  const [range, setRange] = useState<Message[]>([]);

  return (
    <chat-scroller
      aria-label="Archive"
      items={archive}
      onrender-range={(event) => setRange(event.detail.items)}
    >
      {range.map(({ id, author, text }) => (
        <p key={id} data-key={id} className="message">
          <b>{`${author}, no. ${id}`}</b> {text}
        </p>
      ))}
    </chat-scroller>
  );
}
