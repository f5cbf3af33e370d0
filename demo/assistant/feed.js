/* global create, streamAnswer */
/* exported ask */

const feed = document.querySelector('chat-scroller');
let turns = 0;

async function ask(text) {
  const turn = turns++;
  const question = create('p', { class: 'question', 'data-key': `question-${turn}` }, text);
  const answer = create('p', { class: 'answer', 'data-key': `answer-${turn}` });
  feed.append(question, answer);
  feed.scrollToItem(question, { reserveSpace: true, behavior: 'smooth' });
  answer.classList.add('streaming');
  for await (const word of streamAnswer(turn)) answer.append(word);
  answer.classList.remove('streaming');
}
