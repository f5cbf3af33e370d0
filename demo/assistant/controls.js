/* global ask, onCompose, controls, startAfresh */

onCompose(ask);
controls.clear.addEventListener('click', startAfresh);
for (const button of document.querySelectorAll('[data-ask]')) {
  button.addEventListener('click', () => ask(button.textContent.trim()));
}

// Enter sends, and Shift+Enter starts a line. The field grows with its lines.
const questionField = document.querySelector('.composer textarea');
const fitField = () => {
  questionField.style.height = 'auto';
  questionField.style.height = `${questionField.scrollHeight}px`;
};
questionField.addEventListener('input', fitField);
questionField.form.addEventListener('submit', fitField);
questionField.addEventListener('keydown', (event) => {
  if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  questionField.form.requestSubmit();
});

const rail = document.querySelector('chat-scroller-rail');
addEventListener('keydown', (event) => {
  if (!event.altKey || (event.key !== 'ArrowUp' && event.key !== 'ArrowDown')) return;
  event.preventDefault();
  if (event.key === 'ArrowUp') rail.previous();
  else rail.next();
});
