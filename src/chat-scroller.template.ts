import { html, nothing, type TemplateResult } from 'lit';
import { asksForRetry } from './dom/input.js';
import type { EdgeStatus, Display } from './features/status/status.js';
import type { Labels } from './labels.js';
import { shellTemplate } from './layout/shell.js';

export interface Actions {
  readonly retry: () => void;
  readonly jump: () => void;
}

/** With no layout or no manual slots, the element only holds its children. */
export const plainList = html`<slot name="header"></slot><slot></slot><slot name="footer"></slot>`;

const spinner = html`<div class="spinner" part="spinner"></div>`;

/**
 * The app's children are put into the `data-slot` holders by hand. A fallback shows while its
 * holder is empty, and is rendered only while it is needed, which makes opening faster.
 */
export function template(display: Display, labels: Labels, actions: Actions): TemplateResult {
  const { centre, isInFlow, isRefreshable, isRefreshing, showsJump, unseenCount } = display.overlay;
  const failure = html`<span>${labels.error}</span>
    <button part="retry" data-retry>${labels.retry}</button>`;
  const onErrorClick = (event: Event): void => {
    if (asksForRetry(event)) actions.retry();
  };
  const statusRow = (name: string, isShown: boolean, content?: TemplateResult): TemplateResult =>
    html`<div
      class="status"
      part=${name}
      ?hidden=${!isShown}
      @click=${content === failure ? onErrorClick : nothing}
    >
      <div data-slot=${name}></div>
      ${isShown && content ? fallback(content) : nothing}
    </div>`;
  const edgeRows = ({ edge, shows, spins }: EdgeStatus): TemplateResult =>
    html`<div class=${spins ? 'edge' : 'edge resting'}>
      ${statusRow(`${edge}-loading`, shows === 'loading', spinner)}
      ${statusRow(`${edge}-error`, shows === 'error', failure)}
      ${statusRow(`${edge}-end`, shows === 'end')}
    </div>`;

  const centreRows = html`<div class=${isInFlow ? 'centre' : 'centre floating'}>
    ${statusRow('loading', centre === 'loading', spinner)}
    ${statusRow('error', centre === 'error', failure)} ${statusRow('empty', centre === 'empty')}
  </div>`;
  // The box around it keeps Chromium from scoring a layout shift for the button as the feed grows.
  const jump = html`<div class="jump">
    <button
      id="jump"
      part="jump"
      aria-label=${unseenCount ? `${labels.jump}, ${labels.unseen(unseenCount)}` : labels.jump}
      ?hidden=${!showsJump}
      @click=${actions.jump}
    >
      <div data-slot="jump"></div>
      ${showsJump ? fallback(arrow(unseenCount)) : nothing}
    </button>
  </div>`;
  const jumpsUp = display.top.edge === 'newer';

  return shellTemplate({
    beforeRows: [edgeRows(display.top), isInFlow ? centreRows : nothing],
    afterRows: edgeRows(display.bottom),
    top: html`${isInFlow ? nothing : centreRows}
      <div id="refresh" part="refresh" ?data-refreshing=${isRefreshing}>
        ${isRefreshable || isRefreshing ? spinner : nothing}
      </div>
      ${jumpsUp ? jump : nothing}`,
    bottom: jumpsUp ? nothing : jump,
  });
}

function fallback(content: TemplateResult): TemplateResult {
  return html`<div class="fallback">${content}</div>`;
}

function arrow(unseenCount: number): TemplateResult {
  return html`<svg viewBox="0 0 16 16" aria-hidden="true">
      <path d="M8 2.5v11M3.5 9 8 13.5 12.5 9" />
    </svg>
    <span part="unseen-count" ?hidden=${!unseenCount}>${unseenCount}</span>`;
}
