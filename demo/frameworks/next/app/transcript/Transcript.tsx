// The bare tag, with no component around it.
'use client';

import 'chat-scroller/react';
import type { ChatScrollerEvents as Events } from 'chat-scroller/react';
import { useEffect, useState } from 'react';
import { fetchBefore } from '../../../shared/history';
import type { Page } from '../../../shared/rooms';

export function Transcript({ opening }: { opening: Page }) {
  const [loaded, setLoaded] = useState(opening);

  async function loadOlder({ detail }: Events['load-older']) {
    const page = await fetchBefore(detail);
    setLoaded((now) => ({ ...page, messages: [...page.messages, ...now.messages] }));
  }

  // React adds no listener to a custom element while it hydrates.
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
