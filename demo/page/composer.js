/* global announce */
/* exported onCompose */

/** Calls `send` with each text that the visitor submits. The text comes back if sending fails. */
function onCompose(send) {
  const form = document.querySelector('.composer');
  const field = form.elements.text;
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    const text = field.value.trim();
    if (!text) return;
    field.value = '';
    try {
      await send(text);
    } catch (error) {
      field.value ||= text;
      announce(`The message was not sent. ${error.message}`);
    }
  });
}
