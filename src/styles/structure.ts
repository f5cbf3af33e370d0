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
  .trigger {
    position: absolute;
    top: 0;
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
  #entrance,
  #announcer {
    position: absolute;
    top: 0;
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
    height: 400px;
  }
  /* Placed by lengths. A transform would trap the fixed-position menus of rows. */
  #beforeRows,
  #rows,
  #afterRows,
  #track,
  .far,
  .filler {
    position: absolute;
    top: 0;
    inset-inline: 0;
  }
  #rows[data-rising] {
    top: auto;
    bottom: 0;
  }
  [data-slot] {
    display: contents;
  }
  #rows > slot {
    display: flow-root;
    margin-top: var(--chat-scroller-gap, 0);
  }
  #rows > :is(.blank, .far) {
    margin: 0;
  }
  .sticky:not(.far) {
    position: sticky;
    top: var(--_stick);
    z-index: 1;
  }
  .far {
    top: var(--_top);
  }
  /* Not a CSS grid, in which a separator could stick only within its own cell. */
  .grid {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    column-gap: var(--chat-scroller-gap, 0);
  }
  .grid > slot {
    /* A hair less than a share, so that rounding cannot wrap the last tile. */
    width: calc(
      (100% + var(--chat-scroller-gap, 0px)) / var(--_columns) - var(--chat-scroller-gap, 0px) -
        0.02px
    );
  }
  .grid > :is(.separator, .sticky, .filler) {
    width: 100%;
  }
  [data-last] ~ * {
    visibility: hidden;
  }
  /* As long as the scroll range, for the overlay to stick in. */
  #track {
    pointer-events: none;
  }
  #overlay {
    position: sticky;
    top: 0;
    z-index: 2;
  }
  #overlay > * {
    pointer-events: auto;
  }
`;
