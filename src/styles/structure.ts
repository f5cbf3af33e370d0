import { css } from 'lit';

/** What the layout pass relies on. */
export const structure = css`
  :host {
    display: block;
    position: relative;
    overflow: auto;
    overflow-anchor: none;
    /* A scrollbar that comes and goes would rewrap every row. */
    scrollbar-gutter: stable;
    /* A default size that, unlike a height, lets flex and grid stretch the box. */
    contain: size;
    contain-intrinsic-size: 300px 400px;
    outline-offset: -2px;
  }
  /* It starts as empty as a div. A browser would cut an offset that it restores down to the default size. */
  :host([scroller='page']) {
    contain-intrinsic-size: 300px 1px;
  }
  @supports not (contain-intrinsic-size: 1px) {
    :host {
      contain: none;
    }
  }
  :host([hidden]),
  :host([tabindex]) #entrance,
  [hidden]:not([hidden='until-found']),
  [data-slot]:not(:empty) + .fallback {
    display: none !important;
  }

  #probes {
    display: contents;
    padding: inherit;
  }
  #range,
  #viewportProbe,
  #paddingProbe,
  #gapProbe,
  #flowProbe,
  #visibilityProbe,
  .trigger {
    position: absolute;
    top: 0;
    inset-inline-start: 0;
    width: 1px;
    height: 1px;
    visibility: hidden;
  }
  #range {
    top: 100%;
    visibility: inherit;
    pointer-events: none;
  }
  #viewportProbe,
  #paddingProbe {
    inset: 0;
    width: auto;
    height: auto;
  }
  #paddingProbe {
    padding: inherit;
  }
  #gapProbe {
    height: var(--chat-scroller-gap, 0);
  }
  /* Its height differs for each display and gap that the host may have. */
  #flowProbe {
    display: inherit;
    flex-direction: inherit;
    row-gap: inherit;
    height: auto;
  }
  #flowProbe::before,
  #flowProbe::after {
    content: '';
    display: block;
    flex: 0 0 2px;
    margin-block: 1px;
  }
  /* The transition's event is the only news of a change. */
  #visibilityProbe {
    visibility: inherit;
    pointer-events: none;
    transition: visibility 1ms;
  }
  #entrance,
  #announcer {
    position: absolute;
    top: 0;
    inset-inline-start: 0;
    width: 1px;
    height: 1px;
    overflow: hidden;
    opacity: 0;
    user-select: none;
    -webkit-user-select: none;
  }
  /* It spans the view and the range, so that focusing it scrolls nothing. */
  #entrance {
    inset-block: -99999px 0;
    height: auto;
  }

  /* With no height set, Firefox sizes the probes and the range by what is in the flow: this box. */
  #content {
    position: relative;
    flex: none;
    grid-area: 1 / 1 / auto / -1;
    align-self: start;
    width: 100%;
    height: 400px;
  }
  /* Takes all the width of a grid track that is sized by its content. */
  #content::before {
    content: '';
    display: grid;
    grid-template-columns: minmax(0, 100vw);
  }
  /*
   * Each slot lays out its row as the host would, so these are handed down to it. A plain block does
   * without, since any change to a box restyles all the children that inherit such a property.
   */
  [data-flow],
  [data-flow] > #lane,
  [data-flow] #block,
  :where([data-flow]) #rows,
  [data-flow] #rows > slot,
  [data-flow] #rows > ::slotted([data-wrapper]) {
    align-items: inherit;
    justify-items: inherit;
    grid-template-columns: inherit;
    column-gap: inherit;
  }
  /* Placed by lengths. A transform would trap the fixed-position menus of rows. */
  #beforeRows,
  #lane,
  #afterRows,
  .track,
  .far,
  [data-displaced='lifted'],
  .filler {
    position: absolute;
    top: 0;
    inset-inline: 0;
  }
  /* As long as the scroll range. Where no row offers a snap point, it offers every position. */
  #lane {
    display: flex;
    flex-direction: column;
    justify-content: start;
    scroll-snap-align: start;
  }
  #lane[data-bottom-aligned] {
    flex-direction: column-reverse;
    justify-content: end;
  }
  [data-bottom-aligned] > #block {
    height: auto;
  }
  #lane[data-clipped] {
    overflow-y: clip;
    padding-bottom: var(--_padding-bottom);
  }
  [data-clipped] > .track {
    bottom: 0;
  }
  /* It has no height, so that its top can stay put while rows come and go. See block.ts. */
  #block {
    position: sticky;
    flex: none;
    width: 100%;
    height: 0;
  }
  /* With no insets it does not stick, but Chromium does not take its growth at the top for a shift. */
  #rows {
    display: flow-root;
    position: sticky;
    width: 100%;
  }
  [data-loose],
  [data-loose] > #rows {
    position: relative !important;
    inset: auto !important;
  }
  [data-slot] {
    display: contents;
  }
  #rows > slot {
    display: flow-root;
    flex-direction: column;
    row-gap: var(--_gap);
    width: 100%;
    margin-top: var(--_gap);
  }
  [data-flow='flex'] #rows:not(.grid) > slot {
    display: flex;
  }
  [data-flow='grid'] #rows:not(.grid) > slot {
    display: grid;
  }
  /* The wrapper of a row from renderItem steps aside for the one element in it. */
  [data-flow] #rows > ::slotted([data-wrapper]) {
    display: inherit;
    flex-direction: column;
    row-gap: inherit;
    grid-column: 1 / -1;
    place-self: stretch;
  }
  #rows > :is(.blank, .far, [data-displaced='lifted']) {
    margin: 0;
  }
  /* It is never painted there, but Chromium would score its move to the right place as a layout shift. */
  [data-displaced] {
    opacity: 0;
  }
  [data-displaced='lowered'] {
    position: relative;
  }
  .sticky:not(.far, [data-displaced]) {
    position: sticky;
    top: var(--_stick);
    z-index: 1;
  }
  /* Not a CSS grid, in which a separator could stick only within its own cell. */
  #rows.grid {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    column-gap: var(--_gap);
  }
  #rows.grid > slot {
    /* A hair less than a share, so that rounding cannot wrap the last tile. */
    width: calc((100% + var(--_gap)) / var(--_columns) - var(--_gap) - 0.02px);
  }
  #rows.grid > :is(.separator, .sticky, .gap, .filler) {
    width: 100%;
  }
  [data-earlier],
  [data-last] ~ * {
    visibility: hidden;
  }
  /* As long as the scroll range and the padding, for what is pinned to stick in. */
  .track {
    display: flex;
    flex-direction: column;
    inset-block: calc(-1 * var(--_padding-top)) calc(-1 * var(--_padding-bottom));
    pointer-events: none;
  }
  .track > * {
    position: sticky;
    z-index: 2;
    flex: none;
    pointer-events: auto;
  }
  #bottom {
    margin-top: auto;
  }
`;
