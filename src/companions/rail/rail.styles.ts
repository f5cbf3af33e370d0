import { css } from 'lit';

/** The height of a tick, as in the styles. It is the least that WCAG asks of a target. */
export const PITCH = 24;

export const styles = css`
  :host {
    display: block;
    position: relative;
    flex: none;
    width: 36px;
    min-height: 72px;
    /* A default height that lets flex and grid stretch the box. */
    contain: size;
    contain-intrinsic-size: 36px 400px;
  }
  [part='list'] {
    display: grid;
    position: absolute;
    inset: 0;
    overflow: hidden auto;
    overflow-anchor: none;
    overscroll-behavior: contain;
    scrollbar-width: thin;
    scrollbar-color: transparent transparent;
  }
  [part='list']:hover {
    scrollbar-color: var(--_line) transparent;
  }
  #ticks {
    position: relative;
    margin: auto 0;
  }
  button {
    display: grid;
    position: absolute;
    place-content: center;
    width: 100%;
    height: 24px;
    color: var(--_muted);
  }
  button::before {
    content: '';
    width: 8px;
    border: 1px solid;
    border-radius: 2px;
  }
  button:is(:hover, :focus-visible, [aria-current])::before {
    width: 16px;
  }
  [aria-current]::before {
    border: 2px solid var(--_accent);
  }
  [part='label'] {
    position: absolute;
    z-index: 3;
    right: 100%;
    width: max-content;
    max-width: min(20em, 60vw);
    padding: 4px 10px;
    overflow: hidden;
    border: 1px solid var(--_line);
    border-radius: 8px;
    background: var(--chat-scroller-surface, Canvas);
    color: CanvasText;
    box-shadow: 0 2px 8px #0003;
    font-size: 0.875em;
    text-overflow: ellipsis;
    white-space: nowrap;
    translate: 0 -50%;
    pointer-events: none;
  }
  [part='label'].right {
    right: auto;
    left: 100%;
  }
  @media (forced-colors: active) {
    [aria-current]::before {
      border-color: Highlight;
    }
  }
`;
