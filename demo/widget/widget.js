/* global create, onCompose, answerTo */

const chat = document.querySelector('.widget chat-scroller');

onCompose(async (text) => {
  chat.append(create('p', { class: 'bubble mine' }, text));
  chat.scrollToNewest();
  chat.append(create('p', { class: 'bubble' }, await answerTo(text)));
});
