import { css } from 'lit';

/** What the layout pass relies on. */
const structure = css`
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
  :host(:state(refreshable)) {
    overscroll-behavior-y: contain;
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

/** The look of the built-in pieces. */
const appearance = css`
  .status,
  button,
  #refresh {
    --_accent: var(--chat-scroller-accent, light-dark(#2f5fe0, #8fb0ff));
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
  #overlay > .status {
    display: grid;
    place-content: safe center;
    height: 100%;
    text-align: center;
    pointer-events: none;
  }
  #overlay > .status > * {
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
    color: var(--chat-scroller-error, light-dark(#b3261e, #ffb4ab));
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
  #jump {
    inset-inline-end: 12px;
    bottom: calc(var(--_covered-bottom) + 12px);
  }
  #jump.upward {
    top: calc(var(--_covered-top) + 12px);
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
  .upward svg {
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
    top: var(--_covered-top);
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

export const styles = [structure, appearance];

/** The styles for another document. A constructed sheet works only in the one that made it. */
export function sheetsFor({ defaultView: window }: Document): CSSStyleSheet[] {
  if (!window) return [];
  return styles.map(({ cssText }) => {
    const sheet = new window.CSSStyleSheet();
    sheet.replaceSync(cssText);
    return sheet;
  });
}
