import { useState } from 'react';
import { network, nextId, SAVED_CHAT } from './backend';
import { Chat } from './Chat';

export function App() {
  const [chatId, setChatId] = useState(SAVED_CHAT);

  return (
    <div className="flex h-dvh flex-col">
      <header className="flex items-center gap-3 border-b border-zinc-500/20 px-4 py-2.5">
        <h1 className="flex-1 font-semibold">Assistant</h1>
        <label className="note flex items-center gap-1.5">
          <input
            type="checkbox"
            className="accent-indigo-600"
            defaultChecked={network.fails}
            onChange={(event) => (network.fails = event.target.checked)}
          />
          Make loads fail
        </label>
        <button className="button" onClick={() => setChatId(nextId())}>
          New chat
        </button>
      </header>
      <Chat key={chatId} chatId={chatId} />
    </div>
  );
}
