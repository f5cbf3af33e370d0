// As virtua's chat story: `shift` for a prepend, and `scrollToIndex` while the reader is at the end.
// Rows come from a render function, which its README advises for long lists.
import { useEffect, useRef } from 'react';
import { VList } from 'virtua';
import { openReactChat, Row } from '../page/react.jsx';

const renderRow = (message) => <Row key={message.id} message={message} />;

function Chat({ messages, change }) {
  const list = useRef(null);
  const isAtEnd = useRef(true);

  useEffect(() => {
    if (isAtEnd.current) list.current.scrollToIndex(messages.length - 1, { align: 'end' });
  }, [messages]);

  function onScroll(offset) {
    const { scrollSize, viewportSize } = list.current;
    isAtEnd.current = scrollSize - viewportSize - offset <= 1.5;
  }

  return (
    <VList
      ref={list}
      className="scroller"
      style={{ width: undefined, height: undefined }}
      data={messages}
      shift={change === 'prepend'}
      onScroll={onScroll}
    >
      {renderRow}
    </VList>
  );
}

export const open = (host, messages) => openReactChat(Chat, host, messages);
