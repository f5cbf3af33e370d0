/* global ask, onCompose, controls, startAfresh */

onCompose(ask);
controls.clear.addEventListener('click', startAfresh);
for (const button of document.querySelectorAll('[data-ask]')) {
  button.addEventListener('click', () => ask(button.textContent.trim()));
}
