/* global controls */
/* exported onJump */

/** Calls `jump` with each number that the visitor enters, or asks to have picked. */
function onJump(jump) {
  const form = document.querySelector('#jump');
  const field = form.elements.number;
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    jump(field.valueAsNumber);
  });
  controls.random.addEventListener('click', () => {
    field.value = 1 + Math.floor(Math.random() * field.max);
    form.requestSubmit();
  });
}
