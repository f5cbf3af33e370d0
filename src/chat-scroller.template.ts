import { html, nothing, type TemplateResult } from 'lit';
import type { EdgeStatus, StatusView } from './features/status.js';
import type { Labels } from './labels.js';
import { stageTemplate } from './layout/stage.js';

export interface Actions {
  readonly retry: () => void;
  readonly jump: () => void;
}

const spinner = html`<div class="spinner" part="spinner"></div>`;

export function template(view: StatusView, labels: Labels, actions: Actions): TemplateResult {
  const { centre, isRefreshable, isRefreshing, showsJump } = view.overlay;
  const failure = html`<span>${labels.error}</span>
    <button part="retry" data-retry>${labels.retry}</button>`;
  const onErrorClick = (event: Event): void => {
    const path = event.composedPath() as Partial<Element>[];
    if (path.some((target) => target.hasAttribute?.('data-retry'))) actions.retry();
  };
  const statusRow = (name: string, isShown: boolean, fallback: unknown): TemplateResult =>
    html`<div
      class="status"
      part=${name}
      ?hidden=${!isShown}
      @click=${fallback === failure ? onErrorClick : nothing}
    >
      ${slot(name, fallback)}
    </div>`;
  const edgeRows = ({ edge, shows, spins }: EdgeStatus): TemplateResult =>
    html`<div class=${spins ? 'edge' : 'edge resting'}>
      ${statusRow(`${edge}-loading`, shows === 'loading', spinner)}
      ${statusRow(`${edge}-error`, shows === 'error', failure)}
      ${statusRow(`${edge}-end`, shows === 'end', nothing)}
    </div>`;

  return stageTemplate({
    lead: html`<div part="header">${slot('header', nothing)}</div>
      ${edgeRows(view.top)}`,
    tail: html`${edgeRows(view.bottom)}
      <div part="footer">${slot('footer', nothing)}</div>`,
    showsOverlay: !!centre || isRefreshable || isRefreshing || showsJump,
    overlay: html`${statusRow('loading', centre === 'loading', spinner)}
      ${statusRow('error', centre === 'error', failure)}
      ${statusRow('empty', centre === 'empty', nothing)}
      <div id="refresh" part="refresh" ?data-refreshing=${isRefreshing}>${spinner}</div>
      ${jumpButton(view, labels, actions)}`,
  });
}

/** The app's children are put into the holder by hand. The fallback shows while it is empty. */
function slot(name: string, fallback: unknown): TemplateResult {
  return html`<div data-slot=${name}></div>
    ${fallback === nothing ? nothing : html`<div class="fallback">${fallback}</div>`}`;
}

function jumpButton(view: StatusView, labels: Labels, actions: Actions): TemplateResult {
  const { unseenCount: count, showsJump } = view.overlay;
  const arrow = html`<svg viewBox="0 0 16 16" aria-hidden="true">
      <path d="M8 2.5v11M3.5 9 8 13.5 12.5 9" />
    </svg>
    <span part="unseen-count" ?hidden=${!count}>${count}</span>`;
  return html`<button
    id="jump"
    part="jump"
    class=${view.top.edge === 'newer' ? 'upward' : ''}
    aria-label=${count ? `${labels.jump}, ${labels.unseen(count)}` : labels.jump}
    ?hidden=${!showsJump}
    @click=${actions.jump}
  >
    ${slot('jump', arrow)}
  </button>`;
}
