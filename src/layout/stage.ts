import { html, type TemplateResult } from 'lit';

const PIECES = [
  'range',
  'gauge',
  'padding',
  'gap',
  'sheet',
  'track',
  'lead',
  'above',
  'rows',
  'below',
  'tail',
  'overlay',
  'entrance',
  'refresh',
  'announcer',
] as const;

/** The elements of the shadow tree that are measured, placed or filled by hand. */
export type Stage = Record<(typeof PIECES)[number], HTMLElement> & {
  /** One-pixel boxes for the frame clock, each deeper in the tree than the one before. */
  links: HTMLElement[];
};

export interface StageContent {
  readonly lead: unknown;
  readonly tail: unknown;
  readonly overlay: unknown;
  /** Hidden, it costs no layout when the range changes. */
  readonly showsOverlay: boolean;
}

/**
 * Depth matters here, because resize observers run in rounds of increasing depth. The first link
 * is shallower than everything that is observed, and the others are deeper than the rows.
 */
export function stageTemplate({ lead, tail, overlay, showsOverlay }: StageContent): TemplateResult {
  return html`
    <div id="range"><div id="entrance" tabindex="0"></div></div>
    <div class="link"></div>
    <div id="instruments">
      <div id="padding"></div>
      <div id="gap"></div>
      <div id="gauge">
        <div>
          <div class="link">
            <div class="link">
              <div class="link">
                <div class="link"><div class="link"></div></div>
              </div>
            </div>
          </div>
        </div>
      </div>
    </div>
    <div id="sheet">
      <div id="lead">
        <div part="header"><div data-slot="header"></div></div>
        ${lead}
      </div>
      <div id="above"></div>
      <div id="rows"></div>
      <div id="below"></div>
      <div id="tail">
        ${tail}
        <div part="footer"><div data-slot="footer"></div></div>
      </div>
      <div id="track" ?hidden=${!showsOverlay}><div id="overlay">${overlay}</div></div>
    </div>
    <div id="announcer" aria-live="polite"></div>
  `;
}

export function findStage(root: ShadowRoot): Stage {
  const pieces = PIECES.map((id) => [id, root.querySelector(`#${id}`)]);
  return { ...Object.fromEntries(pieces), links: [...root.querySelectorAll('.link')] } as Stage;
}

const lengths = new WeakMap<Element, Record<string, number>>();

/** Writes a length in pixels, unless it is within the finest step of layout of the last one. */
export function setLength(element: HTMLElement, property: string, length: number): void {
  const rounded = Math.round(length * 64) / 64;
  let written = lengths.get(element);
  if (!written) lengths.set(element, (written = {}));
  if (written[property] === rounded) return;
  written[property] = rounded;
  element.style.setProperty(property, `${rounded}px`);
}
