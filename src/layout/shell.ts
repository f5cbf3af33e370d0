import { html, type TemplateResult } from 'lit';

/** The boxes that are watched for resizes. A probe is a hidden box that resizes when a style of the host changes. */
export const MEASURED = [
  'viewportProbe',
  'paddingProbe',
  'gapProbe',
  'flowProbe',
  'beforeRows',
  'afterRows',
  'top',
  'bottom',
] as const;

const IDS = [
  ...MEASURED,
  'visibilityProbe',
  // Its height is how far the host can scroll.
  'range',
  // The only box in the host's flow. It sizes a host that fits its content.
  'content',
  // As long as the scroll range, for the block and the pinned slots to stick within.
  'lane',
  // Its margin puts the block in its place in the lane.
  'spacer',
  // The sticky box, and the rendered rows inside it.
  'block',
  'rows',
  // During the browser's find, these hold the children before and after the rendered rows.
  'above',
  'below',
  // The tab stop at which the keyboard enters the feed.
  'entrance',
  'refresh',
  'announcer',
] as const;

/** The elements of the shadow tree that are measured, placed or filled by hand. */
export type Shell = Readonly<Record<(typeof IDS)[number], HTMLElement>> & {
  readonly host: HTMLElement;
  /** One-pixel boxes that start the frame clock's passes, each deeper than the one before. */
  readonly triggers: readonly HTMLElement[];
};

export interface ShellContent {
  readonly beforeRows: unknown;
  readonly afterRows: unknown;
  /** What floats over the rows, at each edge of the view. */
  readonly top: unknown;
  readonly bottom: unknown;
}

/**
 * Depth matters here, because resize observers run in rounds of increasing depth. The first trigger
 * is shallower than everything that is observed, and the others are deeper than the rows.
 */
export function shellTemplate({
  beforeRows,
  afterRows,
  top,
  bottom,
}: ShellContent): TemplateResult {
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
    </div>
    <div id="content">
      <div id="lane">
        <div class="track">
          <div id="top" part="pinned-top">
            <div data-slot="pinned-top"></div>
            ${top}
          </div>
        </div>
        <div id="beforeRows">
          <div part="header"><div data-slot="header"></div></div>
          ${beforeRows}
        </div>
        <div id="above"></div>
        <div id="spacer"></div>
        <div id="block"><div id="rows"></div></div>
        <div id="below"></div>
        <div id="afterRows">
          ${afterRows}
          <div part="footer"><div data-slot="footer"></div></div>
        </div>
        <div class="track">
          <div id="bottom" part="pinned-bottom">
            ${bottom}
            <div data-slot="pinned-bottom"></div>
          </div>
        </div>
      </div>
    </div>
    <div id="announcer" aria-live="polite"></div>
  `;
}

/** The boxes of a shadow tree that has been rendered. */
export function findBoxes(root: ShadowRoot): Omit<Shell, 'host'> {
  const boxes = IDS.map((id) => [id, root.querySelector(`#${id}`)]);
  const triggers = [...root.querySelectorAll('.trigger')];
  return { ...Object.fromEntries(boxes), triggers } as Shell;
}

/** A closed `<details>` and `content-visibility: hidden` leave a size, but show nothing. */
export function isRendered({ host, viewportProbe }: Shell): boolean {
  return host.clientHeight > 0 && (viewportProbe as Partial<Element>).checkVisibility?.() !== false;
}
