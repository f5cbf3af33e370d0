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

interface Sources {
  readonly following: Following;
  readonly loading: Loading;
  readonly unseen: Unseen;
  readonly states: CustomStateSet | undefined;
  /** Renders the template at once. */
  render(): void;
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
  readonly #sources: Sources;
  readonly #states: Record<string, boolean> = {};
  #withholdsRows = false;
  #isAway = false;

  constructor(feed: Feed, sources: Sources) {
    this.#feed = feed;
    this.#sources = sources;
  }

  beforeLayout({ withholdsRows = false }: Plan): void {
    this.#withholdsRows = withholdsRows;
    this.#update();
  }

  afterLayout(): void {
    const { view, settings, newestSide } = this.#feed;
    const isShort = view.distanceTo(newestSide) > 1 && !this.#sources.following.isFollowing;
    this.#isAway = isShort || settings.hasNewer;
  }

  notify(): void {
    this.#update();
  }

  #update(): void {
    const { settings, requests, items } = this.#feed;
    const display = this.#describe();
    this.#setStates({
      following: this.#sources.following.isFollowing,
      loading: requests.some('pending') || display.overlay.centre === 'loading',
      empty: items.isEmpty,
      refreshable: settings.refreshable,
    });
    const { centre, isInFlow } = this.display.overlay;
    const resizes =
      isInFlow !== display.overlay.isInFlow ||
      (isInFlow && centre !== display.overlay.centre) ||
      !isSame(display.top, this.display.top) ||
      !isSame(display.bottom, this.display.bottom);
    if (!resizes && isSame(display.overlay, this.display.overlay)) return;
    this.display = display;
    if (resizes) this.#feed.view.remeasureEnds();
    this.#sources.render();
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
        unseenCount: this.#sources.unseen.count,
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
    const { loading } = this.#sources;
    // The flag may clear before the last page renders. A spinner that left then would move the rows.
    const awaitsPage = this.#feed.requests.awaits(`load-${edge}`);
    let shows: EdgeStatus['shows'] = this.#feed.hasMore(edge) || awaitsPage ? 'loading' : 'end';
    if (refreshFailed || loading.stateOf(edge) === 'error') shows = 'error';
    return { edge, shows: hasRows ? shows : undefined, spins: loading.isNear(edge) };
  }

  #setStates(wanted: Record<string, boolean>): void {
    const { states } = this.#sources;
    for (const [name, isOn] of Object.entries(wanted)) {
      if (this.#states[name] === isOn) continue;
      this.#states[name] = isOn;
      // The page's styles may depend on it.
      this.#feed.clock.expectResizes();
      if (isOn) states?.add(name);
      else states?.delete(name);
    }
  }
}

function isSame<Shape extends object>(a: Shape, b: Shape): boolean {
  for (const name in a) if (a[name] !== b[name]) return false;
  return true;
}
