import { css } from 'lit';

/** Added while the page prints. `#paper` then holds the children, and the shell is left out. */
export const print = css`
  #paper,
  #paper > div {
    display: contents;
  }
  #paper > slot {
    display: block;
  }
  /* Not a grid, which in Firefox has 10,000 lines at most. */
  #paper > .spaced {
    display: flex;
    flex-direction: column;
    align-items: inherit;
    gap: var(--chat-scroller-gap, 0);
  }
  #paper > .tiled {
    display: grid;
    grid-template-columns: repeat(var(--_columns), minmax(0, 1fr));
  }
  .tiled ::slotted(:is([data-kind='separator'], [data-kind='sticky'], [data-kind='gap'])) {
    grid-column: 1/-1;
  }
  @media print {
    :host {
      flex: none !important;
      height: auto !important;
      max-height: none !important;
      overflow: visible !important;
      contain: none !important;
    }
    #paper ~ * {
      display: none !important;
    }
    #paper ::slotted(*) {
      break-inside: avoid;
      /* A row that has just got its box would print at the start of its entrance. */
      animation-duration: 0s !important;
      animation-delay: 0s !important;
    }
  }
`;
