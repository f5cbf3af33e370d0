import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    min-width: 0;
  }
  div {
    display: flex;
    align-items: center;
    /* As wide as the host, which by itself does not grow with the count. */
    box-sizing: border-box;
    width: 20em;
    min-width: 100%;
    max-width: 100%;
    padding: 2px;
    border: 1px solid var(--_line);
    border-radius: 8px;
    background: var(--chat-scroller-surface);
  }
  div:focus-within {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }
  input {
    flex: 1;
    width: 0;
    min-width: 3em;
    padding: 4px 8px;
    border: 0;
    outline: 0;
    background: none;
    color: inherit;
    font: inherit;
    appearance: none;
  }
  ::placeholder,
  span {
    color: var(--_muted);
    opacity: 1;
  }
  span {
    margin: 0 4px;
    overflow: hidden;
    text-overflow: ellipsis;
    font-size: 0.85em;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  :invalid + span {
    color: var(--chat-scroller-error, color-mix(in srgb, #e5484d 75%, CanvasText));
  }
  button {
    display: grid;
    flex: none;
    place-content: center;
    width: 28px;
    height: 28px;
  }
  button:enabled:hover {
    background: var(--_line);
  }
  button:disabled {
    opacity: 0.4;
    cursor: default;
  }
  button::before {
    content: '';
    padding: 3px;
    border: solid;
    border-width: 0 2px 2px 0;
    transform: rotate(var(--_turn, 45deg)) translate(-1px, -1px);
  }
  [part~='previous'] {
    --_turn: 225deg;
  }
  @media (forced-colors: active) {
    button::before {
      border-color: ButtonText;
    }
  }
`;
