/* global create, streamAnswer, HISTORY */
/* exported ask, startAfresh */

const feed = document.querySelector('chat-scroller');
let turns = 0;

function addTurn(text, ...blocks) {
  const turn = turns++;
  const question = create('p', { class: 'question', 'data-key': `question-${turn}` }, text);
  const answer = create('div', { class: 'answer', 'data-key': `answer-${turn}` }, ...blocks);
  question.dataset.mark = text;
  feed.append(question, answer);
  return { turn, question, answer };
}

async function ask(text) {
  const { turn, question, answer } = addTurn(text);
  feed.scrollToItem(question, { reserveSpace: true, behavior: 'smooth' });
  answer.classList.add('streaming');
  for await (const word of streamAnswer(turn)) answer.append(word);
  answer.classList.remove('streaming');
}

function startAfresh() {
  for (const row of feed.querySelectorAll('[data-key]')) row.remove();
  turns = 0;
}

for (const turn of HISTORY) addTurn(...turn);
