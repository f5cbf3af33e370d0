// A chat in Radix's ScrollArea. The test calls `show` with the first and the last message.
import { Root, Scrollbar, Thumb, Viewport } from '@radix-ui/react-scroll-area';
import 'chat-scroller';
import { createElement as h, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';

const root = createRoot(document.getElementById('app'));
const row = (id) => h('div', { key: id, 'data-key': id }, 'Some words. '.repeat(1 + (id % 13)));

window.show = (first, last) => {
  const rows = Array.from({ length: last - first + 1 }, (_, index) => row(first + index));
  const feed = h('chat-scroller', { scroller: 'ancestor' }, rows);
  const thumb = h(Thumb, { id: 'thumb', style: { background: 'gray' } });
  const area = h(
    Root,
    { type: 'always', style: { width: 400, height: 400, overflow: 'hidden' } },
    h(Viewport, { style: { height: '100%' } }, feed),
    h(Scrollbar, { style: { width: 12 } }, thumb),
  );
  root.render(h(StrictMode, null, area));
};

window.show(101, 400);
