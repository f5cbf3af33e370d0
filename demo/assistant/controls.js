/* global ask, onCompose */

onCompose(ask);
for (const button of document.querySelectorAll('[data-ask]')) {
  button.addEventListener('click', () => ask(button.textContent.trim()));
}
