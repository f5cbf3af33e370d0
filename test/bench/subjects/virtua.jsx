// As virtua's chat story: `shift` for a prepend, and `scrollToIndex` while the reader is at the end.
// Rows come from a render function, which its README advises for long lists.
import { useEffect, useRef } from 'react';
import { VList, WindowVirtualizer } from 'virtua';
import { keyedRow, openReactChat } from '../page/react.jsx';

const BOX = { className: 'scroller', style: { width: undefined, height: undefined } };

function Chat({ messages, change, scrollsPage }) {
  const list = useRef(null);
  const isAtEnd = useRef(true);

  useEffect(() => {
    if (isAtEnd.current) list.current.scrollToIndex(messages.length - 1, { align: 'end' });
  }, [messages]);

  function onScroll() {
    const { scrollOffset, scrollSize, viewportSize } = list.current;
    // The window's handle has no scrollSize. Its own figures stand in, as they force no layout.
    const last = messages.length - 1;
    const size = scrollSize ?? list.current.getItemOffset(last) + list.current.getItemSize(last);
    isAtEnd.current = size - viewportSize - scrollOffset <= 1.5;
  }

  const List = scrollsPage ? WindowVirtualizer : VList;
  return (
    <List
      ref={list}
      {...(!scrollsPage && BOX)}
      data={messages}
      shift={change === 'prepend'}
      onScroll={onScroll}
    >
      {keyedRow}
    </List>
  );
}

export const open = (host, messages, { scrollsPage }) =>
  openReactChat(Chat, host, messages, { scrollsPage });
