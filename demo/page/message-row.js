/* global create */
/* exported messageRow, continues, findRow, highlight */

/** Whether a message goes on from the one before, and so needs no author line. */
function continues(message, previous) {
  return previous?.author === message.author && previous.day === message.day;
}

function messageRow(message, previous) {
  const { id, author, day, time, text, replyTo } = message;
  const row = create(
    'div',
    { class: 'message', 'data-key': id, 'data-author': author, 'data-day': day },
    avatar(author),
    create(
      'p',
      { class: 'byline' },
      create('b', {}, author),
      create('time', { datetime: `${day}T${time}` }, time),
      create('span', {}, `#${id.toLocaleString('en')}`),
    ),
    replyTo && replyLink(replyTo),
    create('p', { class: 'text' }, text),
  );
  row.classList.toggle('continued', continues(message, previous));
  return row;
}

function avatar(author) {
  const element = create('span', { class: 'avatar', 'aria-hidden': true }, [...author][0]);
  const sum = [...author].reduce((total, letter) => total + letter.codePointAt(0), 0);
  element.style.setProperty('--hue', (sum * 31) % 360);
  return element;
}

function replyLink({ id, author, text }) {
  const attributes = { class: 'reply', type: 'button', 'data-jump-to': id };
  return create('button', attributes, create('b', {}, author), ' ', text);
}

function findRow(key) {
  return [...document.querySelectorAll('.message')].findLast((row) => row.dataset.key === `${key}`);
}

function highlight(key) {
  findRow(key).animate({ backgroundColor: ['#f5b83d55', '#f5b83d00'] }, 2000);
}
