// As TanStack Virtual's chat guide, with the `directDomUpdates` of its chat example.
import { useVirtualizer } from '@tanstack/react-virtual';
import { useCallback, useLayoutEffect, useRef } from 'react';
import { openReactChat, Row } from '../page/react.jsx';

const ITEM_STYLE = { position: 'absolute', top: 0, left: 0, width: '100%' };

function Chat({ messages }) {
  const scroller = useRef(null);
  const virtualizer = useVirtualizer({
    count: messages.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => 72,
    // A new function makes it rebuild its index, so there is one only when the keys change.
    getItemKey: useCallback((index) => messages[index].id, [messages.length]),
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
    <div ref={scroller} className="scroller">
      <div ref={virtualizer.containerRef} style={{ position: 'relative' }}>
        {virtualizer.getVirtualItems().map(({ key, index }) => (
          <div key={key} ref={virtualizer.measureElement} data-index={index} style={ITEM_STYLE}>
            <Row message={messages[index]} />
          </div>
        ))}
      </div>
    </div>
  );
}

export const open = (host, messages) => openReactChat(Chat, host, messages);
