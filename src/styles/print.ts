import { css } from 'lit';

/** On paper the feed is a plain list. */
export const print = css`
  @media print {
    :host(:state(printing)) {
      flex: none !important;
      height: auto !important;
      max-height: none !important;
      overflow: visible !important;
      contain: none !important;
    }
    :host(:state(printing)) :is(#content, #beforeRows, #rows, #afterRows, slot) {
      position: static !important;
      height: auto !important;
    }
    :host(:state(printing)) #content > * {
      margin: 0 !important;
    }
    :host(:state(printing)) :is(#range, #track, #announcer, #above, #below, .edge) {
      display: none;
    }
    #rows.grid > .filler {
      display: grid;
      grid-template-columns: repeat(var(--_columns), 1fr);
    }
    .filler::slotted(*) {
      break-inside: avoid;
    }
  }
`;
