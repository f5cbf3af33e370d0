import {
  ChatList,
  type ChatScroller,
  type ChatScrollerEvents as Events,
} from 'chat-scroller/react';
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

  useEffect(() => {
    return room.subscribe((message) => {
      setLoaded((now) =>
        now.hasNewer ? now : { ...now, messages: withMessage(now.messages, message) },
      );
    });
  }, [room]);

  return (
    <>
      <ChatList
        ref={feed}
        aria-label="Messages"
        initialKey={room.firstUnread}
        hasOlder={loaded.hasOlder}
        hasNewer={loaded.hasNewer}
        onLoadOlder={loadOlder}
        onLoadNewer={loadNewer}
        onLoadNewest={({ detail }) => room.newest(detail).then(setLoaded)}
      >
        {loaded.messages.map(({ id, author, text }) => (
          <p key={id} data-key={id} className="message">
            <b>{author}</b> {text}
          </p>
        ))}
      </ChatList>
      <form action={send}>
        <input name="text" aria-label="Message" required />
        <button>Send</button>
      </form>
    </>
  );
}
