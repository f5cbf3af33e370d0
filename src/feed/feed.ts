import type { Listeners } from '../dom/listeners.js';
import type { Mutations } from '../dom/mutations.js';
import type { NoticeDetails, NoticeName } from '../events.js';
import type { Items } from '../items/items.js';
import type { Labels } from '../labels.js';
import type { Position } from '../layout/anchor/position.js';
import type { FrameClock } from '../layout/clock/frame-clock.js';
import type { RenderedRow } from '../layout/rows/rows.js';
import type { Shell } from '../layout/shell.js';
import type { Edge, Side } from '../model/direction.js';
import type { Ends } from '../model/entry.js';
import type { ReadonlyGeometry } from '../model/geometry.js';
import type { ReadonlyList } from '../model/item-list.js';
import type { Span } from '../model/numbers.js';
import type { Settings } from '../model/settings.js';
import type { AppListeners } from './app-listeners.js';
import type { Requests } from './requests.js';
import type { View } from './view.js';

export type Clock = Pick<
  FrameClock,
  | 'awaitNextFrame'
  | 'skipFrame'
  | 'now'
  | 'frameTime'
  | 'isFirstPass'
  | 'request'
  | 'requestAt'
  | 'flush'
>;

/** The feed as a feature sees it. Nothing here can be assigned: a change is a method's intent. */
export interface Feed {
  readonly host: HTMLElement;
  /** The boxes of the shadow tree that features fill. There from the first connection on. */
  readonly shell: Pick<Shell, 'content' | 'above' | 'below' | 'entrance' | 'refresh' | 'announcer'>;
  readonly settings: Readonly<Settings>;
  readonly labels: Readonly<Labels>;
  readonly items: Pick<
    Items,
    | 'areChildren'
    | 'areWrapped'
    | 'hasChanges'
    | 'hasKinds'
    | 'elementOf'
    | 'entryAround'
    | 'haveText'
    | 'textOf'
    | 'takeRange'
    | 'isEmpty'
    | 'isParsing'
    | 'wasParsing'
    | 'warnOfWrapper'
  >;
  readonly list: ReadonlyList;
  readonly geometry: ReadonlyGeometry;
  /** The one owner of the reader's place. */
  readonly position: Pick<
    Position,
    | 'offset'
    | 'nextOffset'
    | 'inPlace'
    | 'followingTarget'
    | 'goTo'
    | 'moveBy'
    | 'stay'
    | 'preferAnchor'
    | 'reserve'
  >;
  readonly view: View;
  readonly mutations: Pick<Mutations, 'flush' | 'include'>;
  readonly clock: Clock;
  readonly requests: Requests;
  /** These are removed again on disconnection. */
  readonly listeners: Pick<Listeners, 'on'>;
  readonly appListeners: Pick<AppListeners, 'hasListenedFor'>;

  /** Whether the last pass had a box to lay out in. */
  readonly isShown: boolean;
  /** Whether, besides, `visibility` lets it be seen. */
  readonly isVisible: boolean;
  /** No place has been shown yet, since creation or the last reset. */
  readonly isOpening: boolean;
  /** Passes wait, because the browser is reading the page for a copy or a print. */
  readonly isRevealing: boolean;
  readonly newestSide: Side;

  sideOf(edge: Edge): Side;
  hasMore(edge: Edge): boolean;
  /** Whether any feature keeps a row alive at any distance. */
  retains(row: RenderedRow): boolean;
  /** Whether a listener has just changed the items. If so, another pass will read them. */
  awaitsUpdate(): boolean;

  emit<Name extends NoticeName>(type: Name, detail: NoticeDetails<unknown>[Name]): void;
  /** Renders the element's template at once. */
  render(): void;
  /** Switches one of the element's `:state()`s. */
  setState(name: string, isOn: boolean): void;
  /** Takes in how far the reader has moved, ahead of the next pass. */
  track(): void;
  /** The place to open at is laid out. */
  finishOpening(): void;
  /** Lays out once more within this pass, for a feature that changed the position after seeing it. */
  layOutAgain(): void;
  /**
   * Gives every child in `span` a box for the browser to read, and hides whatever is beyond `ends`.
   * Passes wait until the returned function has been called.
   */
  reveal(span: Span, ends?: Ends): () => void;
}
