/* global ROOMS, feed, room, openRoom, create */

// The list of conversations, with a count of the messages that have not been read.

const roomButtons = new Map(ROOMS.map((each) => [each, roomButton(each)]));

function roomButton(each) {
  const button = create('button', { type: 'button', value: each.id }, each.id, create('span'));
  button.addEventListener('click', () => each !== room && enterRoom(each));
  return button;
}

function enterRoom(nextRoom, messageKey) {
  openRoom(nextRoom, messageKey);
  document.querySelector('#room-name').textContent = `# ${room.id}`;
  document.querySelector('#room-topic').textContent = room.topic;
  for (const [each, button] of roomButtons) button.ariaCurrent = each === room;
  // From here on the saved place says where to open, so the address names only the room.
  const address = new URL(location);
  address.searchParams.set('room', room.id);
  address.searchParams.delete('message');
  history.replaceState(null, '', address);
}

function lastRead({ id, firstUnread, count }) {
  return Number(sessionStorage.getItem(`read:${id}`) ?? (firstUnread ? firstUnread - 1 : count));
}

function showUnreadCounts() {
  for (const [each, button] of roomButtons) {
    const unread = each.count - lastRead(each);
    button.querySelector('span').textContent = unread > 0 ? unread : '';
  }
}

feed.addEventListener('read', ({ detail: { keys } }) => {
  const numbers = keys.map(Number).filter(Number.isInteger);
  sessionStorage.setItem(`read:${room.id}`, Math.max(lastRead(room), ...numbers));
  showUnreadCounts();
});

document.querySelector('#rooms').append(...roomButtons.values());
showUnreadCounts();
customElements.whenDefined('chat-scroller').then(() => {
  const query = new URLSearchParams(location.search);
  enterRoom(ROOMS.find(({ id }) => id === query.get('room')) ?? ROOMS[0], query.get('message'));
});
