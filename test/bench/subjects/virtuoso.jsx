// As Virtuoso's reference says: `followOutput` for arrivals, `autoscrollToBottom` for a row that
// grows, and `firstItemIndex` for changes at the start. `followOutput` acts only on a new count, so
// a capped list follows with `scrollToIndex`. So does Markdown, which outgrows the other two.
import { useLayoutEffect, useRef } from 'react';
import { Virtuoso } from 'react-virtuoso';
import { openReactChat, Row } from '../page/react.jsx';

const AT_NEWEST = { index: 'LAST', align: 'end' };
const GROWS_ROWS = ['stream', 'edit', 'capped'];
/** With `followOutput` merely true, it can lose the end when a message arrives in every frame. */
const alwaysFollow = () => 'auto';
const keyOf = (index, message) => message.id;
const renderRow = (index, message) => <Row message={message} />;

function Chat({ messages, change }) {
  const list = useRef(null);

  useLayoutEffect(() => {
    const addsBlock = messages[0].blocks && GROWS_ROWS.includes(change);
    if (change === 'capped' || addsBlock) list.current.scrollToIndex(AT_NEWEST);
    if (GROWS_ROWS.includes(change)) list.current.autoscrollToBottom();
  }, [messages, change]);

  return (
    <Virtuoso
      ref={list}
      className="scroller"
      style={{ height: undefined }}
      data={messages}
      firstItemIndex={messages[0].id}
      initialTopMostItemIndex={AT_NEWEST}
      followOutput={change !== 'prepend' && alwaysFollow}
      computeItemKey={keyOf}
      itemContent={renderRow}
    />
  );
}

export const open = (host, messages) => openReactChat(Chat, host, messages);
