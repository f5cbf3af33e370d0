import { css } from 'lit';

/** The look of the built-in pieces. */
export const appearance = css`
  .status,
  button,
  #refresh {
    /* CanvasText darkens a colour in a light scheme and lightens it in a dark one. */
    --_accent: var(--chat-scroller-accent, color-mix(in srgb, #3d78ff 75%, CanvasText));
    --_surface: var(--chat-scroller-surface, Canvas);
    --_line: color-mix(in srgb, currentColor 22%, transparent);
    user-select: none;
    -webkit-user-select: none;
  }
  .status {
    color: var(--chat-scroller-muted);
  }
  .status [data-slot] {
    user-select: text;
    -webkit-user-select: text;
  }
  .centre > .status {
    display: grid;
    place-content: safe center;
    min-height: 96px;
    text-align: center;
  }
  .floating > .status {
    position: absolute;
    inset: calc(100% + var(--_padding-top)) 0 auto;
    height: var(--_room);
    min-height: 0;
    pointer-events: none;
  }
  .floating > .status > * {
    pointer-events: auto;
  }
  .fallback {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 4px;
  }
  .status > .fallback {
    flex-wrap: wrap;
    gap: 4px 12px;
    min-height: 32px;
    padding: 8px;
    font-size: 0.875em;
  }
  .status span {
    color: var(--chat-scroller-error, color-mix(in srgb, #ff4238 70%, CanvasText));
  }

  .spinner {
    width: 16px;
    height: 16px;
    border: 2px solid var(--_line);
    border-top-color: var(--_accent);
    border-radius: 50%;
    animation: spin 0.8s linear infinite;
  }
  .resting .spinner,
  .pulled .spinner {
    animation: none;
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }

  button,
  #refresh {
    border: 1px solid var(--_line);
    border-radius: 99px;
    background: var(--_surface);
    color: var(--_accent);
    font: inherit;
    font-weight: 600;
  }
  button {
    padding: 5px 14px;
    cursor: pointer;
  }
  button:hover {
    border-color: currentColor;
  }
  #jump,
  #refresh {
    position: absolute;
    padding: 9px;
    box-shadow: 0 2px 8px #0003;
    font-size: 13px;
    line-height: 18px;
  }
  .jump {
    position: relative;
  }
  #jump {
    inset-inline-end: 12px;
    bottom: calc(100% + var(--_clear) + 12px);
  }
  #top #jump {
    top: calc(100% + var(--_clear) + 12px);
    bottom: auto;
  }
  svg {
    width: 18px;
    height: 18px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.8;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  #top svg {
    rotate: 180deg;
  }
  [part='unseen-count'] {
    padding: 0 6px;
    border-radius: 9px;
    background: var(--_accent);
    color: var(--chat-scroller-on-accent, Canvas);
  }

  #refresh {
    display: none;
    top: calc(100% + var(--_clear));
    left: calc(50% - 20px);
    translate: 0 24px;
  }
  #refresh:is(.pulled, [data-refreshing]) {
    display: block;
  }
  #refresh.pulled {
    translate: 0 calc(min(var(--_pull), 2) * 64px - 40px);
    rotate: calc(var(--_pull) * 1turn);
    opacity: var(--_pull);
  }

  @media (forced-colors: active) {
    .spinner {
      forced-color-adjust: none;
      border-color: GrayText GrayText GrayText Highlight;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    .spinner {
      animation-duration: 2.4s;
    }
  }
`;
