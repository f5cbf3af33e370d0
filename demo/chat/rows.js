/* global create, formatDay, messageRow, continues, generatePicture, pick, sleep, controls */
/* exported toRows, gapRow, mendSeam */

/** The rows for some messages, with their separators. `previous` is the message above them. */
function toRows(messages, room, previous) {
  return messages.flatMap((message, index) => {
    const above = messages[index - 1] ?? previous;
    const isFirstUnread = message.id === room.firstUnread;
    const row = messageRow(message, isFirstUnread ? undefined : above);
    if (message.picture) addLatePicture(row, message.picture);
    const separators = [
      message.day !== above?.day && dayRow(message),
      isFirstUnread && unreadRow(),
    ];
    return [...separators.filter(Boolean), row];
  });
}

function dayRow({ id, day }) {
  const attributes = { class: 'day', 'data-kind': 'sticky', 'data-key': `day-${id}` };
  return create('div', attributes, create('time', { datetime: day }, formatDay(day)));
}

function unreadRow() {
  const attributes = { class: 'unread', 'data-kind': 'separator', 'data-key': 'unread' };
  return create('div', attributes, 'New');
}

function gapRow(olderKey) {
  const attributes = { class: 'gap', 'data-kind': 'gap', 'data-key': `gap-${olderKey}` };
  return create(
    'div',
    attributes,
    create('span', { class: 'waiting' }, 'Loading what you missed…'),
    create('span', { class: 'failure' }, 'Some messages did not load.'),
    create('button', { class: 'button failure', type: 'button', 'data-retry': '' }, 'Try again'),
  );
}

/** Drops the date and the author line that a row no longer needs, now that others are above it. */
function mendSeam(row) {
  let above = row.previousElementSibling;
  while (!above.matches('.message')) above = above.previousElementSibling;
  const heading = row.previousElementSibling;
  if (heading.matches('.day') && above.dataset.day === row.dataset.day) heading.remove();
  const isNext = row.previousElementSibling === above;
  row.classList.toggle('continued', isNext && continues(row.dataset, above.dataset));
}

/** No room is kept for the picture, on purpose: the row grows when it arrives. */
async function addLatePicture(row, seed) {
  const pending = row.appendChild(create('small', { class: 'pending' }, 'Loading a picture…'));
  await sleep(3 * controls.delay.value);
  const src = generatePicture(seed, 320, pick([140, 180, 220], seed));
  const picture = create('img', { src, alt: 'A drawing of mountains' });
  picture.addEventListener('load', () => pending.replaceWith(picture));
}
