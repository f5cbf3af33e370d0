// As Virtuoso's reference says: `followOutput` for arrivals, `autoscrollToBottom` for a row that
// grows, and a falling `firstItemIndex` for a prepend.
import { useLayoutEffect, useRef } from 'react';
import { Virtuoso } from 'react-virtuoso';
import { openReactChat, Row } from '../page/react.jsx';

const AT_NEWEST = { index: 'LAST', align: 'end' };
const keyOf = (index, message) => message.id;
const renderRow = (index, message) => <Row message={message} />;

function Chat({ messages, change }) {
  const list = useRef(null);

  useLayoutEffect(() => {
    if (change === 'stream') list.current.autoscrollToBottom();
  }, [messages, change]);

  return (
    <Virtuoso
      ref={list}
      className="scroller"
      style={{ height: undefined }}
      data={messages}
      firstItemIndex={messages[0].id}
      initialTopMostItemIndex={AT_NEWEST}
      followOutput
      computeItemKey={keyOf}
      itemContent={renderRow}
    />
  );
}

export const open = (host, messages) => openReactChat(Chat, host, messages);
