// A Lit app, as both the server and the browser load it.
import { html, LitElement } from 'lit';

const feed = (id) =>
  html`<chat-scroller id=${id} ?has-older=${true} load-threshold="0" @load-older=${() => {}}>
    ${Array.from({ length: 500 }, (_, key) => html`<p data-key=${key}>Message ${key}</p>`)}
  </chat-scroller>`;

customElements.define(
  'chat-room',
  class extends LitElement {
    render() {
      return feed('inner');
    }
  },
);

export const withRoom = () => html`${feed('outer')}<chat-room></chat-room>`;
export const alone = () => feed('outer');
