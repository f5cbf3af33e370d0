import type { Feature, Plan } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';
import type { Edge } from '../../model/direction.js';
import type { Following } from '../navigation/following.js';
import type { Loading } from '../paging/loading.js';
import type { Unseen } from './unseen.js';

export interface EdgeStatus {
  readonly edge: Edge;
  readonly shows: 'loading' | 'error' | 'end' | undefined;
  /** A spinner that is far from the view stands still, so that an idle feed draws no frames. */
  readonly spins: boolean;
}

/** What floats over the view. */
export interface OverlayStatus {
  /** What stands in for the items while there are none. */
  readonly centre: 'loading' | 'error' | 'empty' | undefined;
  /** The host is sized by its content, so that must take room. */
  readonly isInFlow: boolean;
  readonly isRefreshable: boolean;
  readonly isRefreshing: boolean;
  readonly showsJump: boolean;
  readonly unseenCount: number;
}

/** Everything that the template shows. */
export interface Display {
  readonly top: EdgeStatus;
  readonly bottom: EdgeStatus;
  readonly overlay: OverlayStatus;
}

/** Derives the status rows, the jump button and the `:state()`s, and renders when they change. */
export class Status implements Feature {
  /** Never painted, since a pass comes first. A complete feed opens with no second render. */
  display: Display = {
    top: { edge: 'older', shows: 'end', spins: false },
    bottom: { edge: 'newer', shows: 'end', spins: false },
    overlay: {
      centre: undefined,
      isInFlow: false,
      isRefreshable: false,
      isRefreshing: false,
      showsJump: false,
      unseenCount: 0,
    },
  };
  readonly #feed: Feed;
  readonly #following: Following;
  readonly #loading: Loading;
  readonly #unseen: Unseen;
  #withholdsRows = false;
  #isAway = false;

  constructor(feed: Feed, following: Following, loading: Loading, unseen: Unseen) {
    this.#feed = feed;
    this.#following = following;
    this.#loading = loading;
    this.#unseen = unseen;
  }

  beforeLayout({ withholdsRows = false }: Plan): void {
    this.#withholdsRows = withholdsRows;
    this.#update();
  }

  afterLayout(): void {
    const { view, settings, newestSide } = this.#feed;
    const isShort = view.distanceTo(newestSide) > 1 && !this.#following.isFollowing;
    this.#isAway = isShort || settings.hasNewer;
  }

  notify(): void {
    this.#update();
  }

  #update(): void {
    const feed = this.#feed;
    const [shown, display] = [this.display, this.#describe()];
    feed.setState('following', this.#following.isFollowing);
    feed.setState('loading', feed.requests.some('pending') || display.overlay.centre === 'loading');
    feed.setState('empty', feed.items.isEmpty);
    feed.setState('refreshable', feed.settings.refreshable);
    const parts = ['top', 'bottom', 'overlay'] as const;
    if (parts.every((part) => isSame(shown[part], display[part]))) return;
    this.display = display;
    feed.render();
  }

  #describe(): Display {
    const { items, requests, settings } = this.#feed;
    const centre = items.isEmpty || this.#withholdsRows ? this.#centre() : undefined;
    const [top, bottom] = settings.newestFirst
      ? (['newer', 'older'] as const)
      : (['older', 'newer'] as const);
    return {
      top: this.#edgeStatus(top, !centre, requests.some('failed', ['refresh'])),
      bottom: this.#edgeStatus(bottom, !centre, false),
      overlay: {
        centre,
        isInFlow: this.#feed.view.fitsContent,
        isRefreshable: settings.refreshable,
        isRefreshing: requests.some('pending', ['refresh']),
        showsJump: !centre && this.#isAway,
        unseenCount: this.#unseen.count,
      },
    };
  }

  #centre(): OverlayStatus['centre'] {
    const { items, requests, settings } = this.#feed;
    if (this.#withholdsRows || items.isParsing || requests.some('pending')) return 'loading';
    if (requests.some('failed', ['load-older', 'load-newer', 'refresh'])) return 'error';
    return settings.hasOlder || settings.hasNewer ? 'loading' : 'empty';
  }

  #edgeStatus(edge: Edge, hasRows: boolean, refreshFailed: boolean): EdgeStatus {
    const loading = this.#loading;
    // The flag may clear before the last page renders. A spinner that left then would move the rows.
    const awaitsPage = this.#feed.requests.awaits(`load-${edge}`);
    let shows: EdgeStatus['shows'] = this.#feed.hasMore(edge) || awaitsPage ? 'loading' : 'end';
    if (refreshFailed || loading.stateOf(edge) === 'error') shows = 'error';
    return { edge, shows: hasRows ? shows : undefined, spins: loading.isNear(edge) };
  }
}

function isSame<Shape extends object>(a: Shape, b: Shape): boolean {
  for (const name in a) if (a[name] !== b[name]) return false;
  return true;
}
