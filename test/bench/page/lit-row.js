import { html } from 'lit';

// Spaces between the tags would be text nodes that the other subjects' rows do not have.
// prettier-ignore
export const litRow = ({ id, author, time, text }) =>
  html`<div class="row" data-key=${id}><b>${author}</b><time>${time}</time><p>${text}</p></div>`;
