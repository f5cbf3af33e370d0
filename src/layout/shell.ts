import type { TemplateResult } from 'lit';
import { html } from '../dom/markup.js';

const IDS = [
  'range',
  'viewportProbe',
  'paddingProbe',
  'gapProbe',
  'visibilityProbe',
  'flowProbe',
  'content',
  'lane',
  'spacer',
  'track',
  'beforeRows',
  'above',
  'rows',
  'below',
  'afterRows',
  'overlay',
  'entrance',
  'refresh',
  'announcer',
] as const;

/** The elements of the shadow tree that are measured, placed or filled by hand. */
export type Shell = Readonly<Record<(typeof IDS)[number], HTMLElement>> & {
  /** One-pixel boxes that start the frame clock's passes, each deeper than the one before. */
  readonly triggers: readonly HTMLElement[];
};

export interface ShellContent {
  readonly beforeRows: unknown;
  readonly afterRows: unknown;
  readonly overlay: unknown;
  /** Hidden, it costs no layout when the range changes. */
  readonly showsOverlay: boolean;
}

/**
 * Depth matters here, because resize observers run in rounds of increasing depth. The first trigger
 * is shallower than everything that is observed, and the others are deeper than the rows.
 */
export function shellTemplate(content: ShellContent): TemplateResult {
  const { beforeRows, afterRows, overlay, showsOverlay } = content;
  return html`
    <div id="range"><div id="entrance" tabindex="0"></div></div>
    <div class="trigger"></div>
    <div id="flowProbe"></div>
    <div id="probes">
      <div id="visibilityProbe"></div>
      <div id="paddingProbe"></div>
      <div id="gapProbe"></div>
      <div id="viewportProbe">
        <div>
          <div>
            <div class="trigger">
              <div class="trigger">
                <div class="trigger">
                  <div class="trigger"><div class="trigger"></div></div>
                </div>
              </div>
            </div>
          </div>
        </div>
      </div>
    </div>
    <div id="content">
      <div id="lane">
        <div id="beforeRows">
          <div part="header"><div data-slot="header"></div></div>
          ${beforeRows}
        </div>
        <div id="above"></div>
        <div id="spacer"></div>
        <div id="rows"></div>
        <div id="below"></div>
        <div id="afterRows">
          ${afterRows}
          <div part="footer"><div data-slot="footer"></div></div>
        </div>
      </div>
      <div id="track" ?hidden=${!showsOverlay}><div id="overlay">${overlay}</div></div>
    </div>
    <div id="announcer" aria-live="polite"></div>
  `;
}

export function findShell(root: ShadowRoot): Shell {
  const boxes = IDS.map((id) => [id, root.querySelector(`#${id}`)]);
  const triggers = [...root.querySelectorAll('.trigger')];
  return { ...Object.fromEntries(boxes), triggers } as Shell;
}
