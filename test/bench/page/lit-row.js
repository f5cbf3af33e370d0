import { html } from 'lit';

const block = (markup) => html`<div .innerHTML=${markup}></div>`;

// Spaces between the tags would be text nodes that the other subjects' rows do not have.
// prettier-ignore
export const litRow = ({ id, author, time, text, blocks }) => blocks
  ? html`<div class="row" data-key=${id}><b>${author}</b><time>${time}</time><article>${blocks.map(block)}</article></div>`
  : html`<div class="row" data-key=${id}><b>${author}</b><time>${time}</time><p>${text}</p></div>`;
