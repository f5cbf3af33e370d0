import type { ChatScroller, ChatScrollerEvents as Events } from 'chat-scroller';
import { useEffect, useRef, useState } from 'react';
import { withMessage } from '../../shared/messages';
import type { Room } from '../../shared/rooms';

export function Chat({ room }: { room: Room }) {
  const feed = useRef<ChatScroller>(null);
  const [loaded, setLoaded] = useState(() => room.opening());

  async function loadOlder({ detail }: Events['load-older']) {
    const { messages, hasOlder } = await room.before(detail);
    setLoaded((now) => ({ ...now, hasOlder, messages: [...messages, ...now.messages] }));
  }

  async function loadNewer({ detail }: Events['load-newer']) {
    const { messages, hasNewer } = await room.after(detail);
    setLoaded((now) => ({ ...now, hasNewer, messages: [...now.messages, ...messages] }));
  }

  function send(form: FormData) {
    room.send(form.get('text') as string);
    feed.current?.scrollToNewest();
  }

  // Only for server rendering: React adds no listener to a custom element until it renders again.
  const [, setHydrated] = useState(false);
  useEffect(() => setHydrated(true), []);

  useEffect(() => {
    return room.subscribe((message) => {
      setLoaded((now) =>
        now.hasNewer ? now : { ...now, messages: withMessage(now.messages, message) },
      );
    });
  }, [room]);

  return (
    <>
      <chat-scroller
        ref={feed}
        aria-label="Messages"
        initial-key={room.firstUnread}
        has-older={loaded.hasOlder}
        has-newer={loaded.hasNewer}
        onload-older={(event) => event.waitUntil(loadOlder(event))}
        onload-newer={(event) => event.waitUntil(loadNewer(event))}
        onload-newest={(event) => event.waitUntil(room.newest(event.detail).then(setLoaded))}
      >
        {loaded.messages.map(({ id, author, text }) => (
          <p key={id} data-key={id} className="message">
            <b>{author}</b> {text}
          </p>
        ))}
      </chat-scroller>
      <form action={send}>
        <input name="text" aria-label="Message" required />
        <button>Send</button>
      </form>
    </>
  );
}
