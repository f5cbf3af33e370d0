// @lit-labs/virtualizer has no chat guide. Its README's way to hold an item in view is the layout's
// `pin`, so that follows the newest row and keeps the place on a prepend.
import '@lit-labs/virtualizer';
import { litRow } from '../page/lit-row.js';
import { createScroller } from '../page/row.js';

export function open(host, firstMessages) {
  const list = createScroller('lit-virtualizer');
  let firstVisible;

  function show(messages, pin) {
    list.items = messages;
    list.layout = { pin };
  }
  const follow = (messages) => show(messages, { index: messages.length - 1, block: 'end' });

  list.scroller = true;
  list.keyFunction = (message) => message.id;
  list.renderItem = litRow;
  list.addEventListener('visibilityChanged', (event) => (firstVisible = event.first));
  list.addEventListener('unpinned', () => (list.layout = {}));
  follow(firstMessages);
  host.append(list);
  return {
    append: follow,
    stream: (messages) => (list.items = messages),
    edit: (messages) => (list.items = messages),
    capped: follow,
    prepend(messages, page) {
      firstVisible += page.length;
      show(messages, { index: firstVisible, block: 'start' });
    },
  };
}
