// As TanStack Virtual's chat guide, with the `directDomUpdates` of its chat example.
import { useVirtualizer, useWindowVirtualizer } from '@tanstack/react-virtual';
import { useCallback, useLayoutEffect, useRef } from 'react';
import { openReactChat, Row } from '../page/react.jsx';

const ITEM_STYLE = { position: 'absolute', top: 0, left: 0, width: '100%' };
/** Each is a little over the mean height of a row. */
const ESTIMATES = { text: 72, markdown: 700 };

function useRows(useList, messages, options) {
  const virtualizer = useList({
    ...options,
    count: messages.length,
    estimateSize: () => (messages[0].blocks ? ESTIMATES.markdown : ESTIMATES.text),
    // A new function makes it rebuild its index, so there is one only when the keys change.
    getItemKey: useCallback((index) => messages[index].id, [messages.length, messages[0].id]),
    anchorTo: 'end',
    followOnAppend: true,
    scrollEndThreshold: 80,
    overscan: 6,
    directDomUpdates: true,
  });

  useLayoutEffect(() => {
    virtualizer.scrollToEnd();
  }, [virtualizer]);

  return (
    <div ref={virtualizer.containerRef} style={{ position: 'relative' }}>
      {virtualizer.getVirtualItems().map(({ key, index }) => (
        <div key={key} ref={virtualizer.measureElement} data-index={index} style={ITEM_STYLE}>
          <Row message={messages[index]} />
        </div>
      ))}
    </div>
  );
}

function BoxChat({ messages }) {
  const scroller = useRef(null);
  const rows = useRows(useVirtualizer, messages, { getScrollElement: () => scroller.current });
  return (
    <div ref={scroller} className="scroller">
      {rows}
    </div>
  );
}

// The list is at the top of the page, so it needs no `scrollMargin`.
const PageChat = ({ messages }) => useRows(useWindowVirtualizer, messages);

export const open = (host, messages, { scrollsPage }) =>
  openReactChat(scrollsPage ? PageChat : BoxChat, host, messages);
