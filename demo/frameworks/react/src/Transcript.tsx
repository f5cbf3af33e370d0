// The bare tag, with no component around it.
import type { ChatScrollerEvents as Events } from 'chat-scroller/react';
import { useEffect, useState } from 'react';
import type { Room } from '../../shared/rooms';

export function Transcript({ room }: { room: Room }) {
  const [loaded, setLoaded] = useState(() => room.opening());

  async function loadOlder({ detail }: Events['load-older']) {
    const page = await room.before(detail);
    setLoaded((now) => ({ ...page, messages: [...page.messages, ...now.messages] }));
  }

  // Only for server rendering: React adds no listener to a custom element while it hydrates.
  const [isHydrated, setHydrated] = useState(false);
  useEffect(() => setHydrated(true), []);

  return (
    <chat-scroller
      aria-label="Transcript"
      has-older={loaded.hasOlder}
      onload-older={isHydrated ? (event) => event.waitUntil(loadOlder(event)) : undefined}
    >
      {loaded.messages.map(({ id, author, text }) => (
        <p key={id} data-key={id} className="message">
          <b>{author}</b> {text}
        </p>
      ))}
    </chat-scroller>
  );
}
