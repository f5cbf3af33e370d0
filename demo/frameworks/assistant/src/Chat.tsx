import { useChat } from '@ai-sdk/react';
import { useInfiniteQuery } from '@tanstack/react-query';
import { DefaultChatTransport } from 'ai';
import type { ChatScroller } from 'chat-scroller';
import { useEffect, useRef, useState } from 'react';
import { fetchAnswer, fetchHistory, nextId, textOf } from './backend';
import { Composer } from './Composer';
import { Editor } from './Editor';
import { Answer, Question } from './Message';
import { Welcome } from './Welcome';

const transport = new DefaultChatTransport({ fetch: fetchAnswer });

export function Chat({ chatId }: { chatId: string }) {
  const feed = useRef<ChatScroller>(null);
  const [editedId, setEditedId] = useState<string>();
  const chat = useChat({ id: chatId, transport, generateId: nextId });
  const isAnswering = chat.status === 'submitted' || chat.status === 'streaming';

  const history = useInfiniteQuery({
    queryKey: ['history', chatId],
    queryFn: ({ pageParam }) => fetchHistory(chatId, pageParam),
    initialPageParam: undefined as number | undefined,
    getNextPageParam: (page) => page.older,
  });
  const saved = history.data?.pages.toReversed().flatMap((page) => page.messages) ?? [];
  const loadOlder = () => history.fetchNextPage({ throwOnError: true, cancelRefetch: false });

  const questionId = chat.messages.findLast(({ role }) => role === 'user')?.id;
  useEffect(() => {
    if (!questionId) return;
    feed.current?.scrollToItem(questionId, { reserveSpace: true, behavior: 'smooth' });
  }, [questionId]);

  function ask(text: string) {
    if (isAnswering) return;
    setEditedId(undefined);
    chat.sendMessage({ text });
  }

  return (
    <main className="flex min-h-0 flex-1 flex-col">
      <chat-scroller
        ref={feed}
        aria-label="Conversation"
        className="flex flex-1 scroll-py-4 flex-col gap-4 overflow-y-auto px-[max(1rem,50%-22rem)] py-4"
        fill-from="top"
        has-older={!history.data || history.hasNextPage}
        onload-older={(event) => event.waitUntil(loadOlder())}
      >
        <Welcome slot="empty" onAsk={ask} />
        {[...saved, ...chat.messages].map((message) => {
          const { id, role } = message;
          const row = { id, text: textOf(message) };
          if (role === 'assistant') return <Answer key={id} {...row} />;
          if (id !== editedId) return <Question key={id} {...row} onEdit={setEditedId} />;
          return (
            <Editor
              key={id}
              {...row}
              disabled={isAnswering}
              onAsk={ask}
              onCancel={() => setEditedId(undefined)}
            />
          );
        })}
      </chat-scroller>
      <Composer isAnswering={isAnswering} error={chat.error} onAsk={ask} onStop={chat.stop} />
    </main>
  );
}
