'use client';

import {
  ChatList,
  type ChatScroller,
  type ChatScrollerEvents as Events,
  type SavedPosition,
} from 'chat-scroller/react';
import { useEffectEvent, useLayoutEffect, useRef, useState } from 'react';
import { fetchBefore } from '../../shared/history';
import type { Message } from '../../shared/messages';
import type { Page } from '../../shared/rooms';

/** The chat as the reader left it. Only an effect sets it, so on the server it stays empty. */
let left: { loaded: Page; position: SavedPosition } | undefined;

export function Chat({ opening }: { opening: Page }) {
  const feed = useRef<ChatScroller<Message>>(null);
  const [loaded, setLoaded] = useState(left?.loaded ?? opening);

  async function loadOlder({ detail }: Events['load-older']) {
    const { messages, hasOlder } = await fetchBefore(detail);
    setLoaded((now) => ({ ...now, hasOlder, messages: [...messages, ...now.messages] }));
  }

  function send(form: FormData) {
    const id = loaded.messages[loaded.messages.length - 1].id + 1;
    const message = { id, author: 'You', text: form.get('text') as string };
    setLoaded((now) => ({ ...now, messages: [...now.messages, message] }));
    feed.current?.scrollToNewest();
  }

  const leave = useEffectEvent((position: SavedPosition) => {
    left = { loaded, position };
  });

  useLayoutEffect(() => {
    const element = feed.current!;
    if (left) element.restorePosition(left.position);
    return () => leave(element.getPosition());
  }, []);

  return (
    <>
      <ChatList
        ref={feed}
        aria-label="Messages"
        items={loaded.messages}
        hasOlder={loaded.hasOlder}
        onLoadOlder={loadOlder}
      >
        {({ author, text }) => (
          <p className="message">
            <b>{author}</b> {text}
          </p>
        )}
      </ChatList>
      <form action={send}>
        <input name="text" aria-label="Message" required />
        <button>Send</button>
      </form>
    </>
  );
}
