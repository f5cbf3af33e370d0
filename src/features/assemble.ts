import type { Feed } from '../feed/feed.js';
import type { Hooks } from '../feed/hooks.js';
import { Copying } from './native/copying.js';
import { EndRows } from './native/end-rows.js';
import { Entrances } from './native/entrances.js';
import { Finding } from './native/finding.js';
import { FloatingContent } from './native/floating-content.js';
import { InnerScroll } from './native/inner-scroll.js';
import { KeptRows } from './native/kept-rows.js';
import { NewBoxes } from './native/new-boxes.js';
import { Printing } from './native/printing.js';
import { SelectionKeeper } from './native/selection.js';
import { Attention } from './navigation/attention.js';
import { ChildScroll } from './navigation/child-scroll.js';
import { Following } from './navigation/following.js';
import { FragmentLinks } from './navigation/fragment-links.js';
import { Jumps } from './navigation/jumps.js';
import { Keyboard } from './navigation/keyboard.js';
import { ScriptScroll } from './navigation/script-scroll.js';
import { ViewTransitions } from './navigation/view-transitions.js';
import { Gaps } from './paging/gaps.js';
import { Loading } from './paging/loading.js';
import { Refreshing } from './paging/refreshing.js';
import { RenderRange } from './paging/render-range.js';
import { Trimming } from './paging/trimming.js';
import { Announcer } from './status/announcer.js';
import { HiddenOverflow } from './status/hidden-overflow.js';
import { Live } from './status/live.js';
import { NamedSlots } from './status/named-slots.js';
import { ReadMarks } from './status/read-marks.js';
import { ScrollingState } from './status/scrolling-state.js';
import { Status } from './status/status.js';
import { Sticky } from './status/sticky.js';
import { Unseen } from './status/unseen.js';
import { Visibility } from './status/visibility.js';

/** The features that the element's own properties and methods lead to. */
export interface Features {
  readonly following: Following;
  readonly jumps: Jumps;
  readonly viewTransitions: ViewTransitions;
  readonly unseen: Unseen;
  readonly loading: Loading;
  readonly refreshing: Refreshing;
  readonly visibility: Visibility;
  readonly keyboard: Keyboard;
  readonly status: Status;
}

/** Adds every feature to the feed. Each is called after those above it. */
export function assemble(feed: Feed, hooks: Hooks): Features {
  const following = new Following(feed);
  const jumps = new Jumps(feed, following);

  // Where to go. A jump overrules following, so it has its say first.
  hooks.add(new FragmentLinks(feed, jumps));
  hooks.add(new ScriptScroll(feed, jumps));
  hooks.add(new ChildScroll(feed, jumps, following));
  hooks.add(new Attention(feed, following));
  hooks.add(jumps);
  hooks.add(following);
  const viewTransitions = hooks.add(new ViewTransitions(feed, jumps));

  // What to render besides the view.
  const keyboard = hooks.add(new Keyboard(feed, jumps));
  hooks.add(new Sticky(feed));
  hooks.add(new FloatingContent(feed, following));
  hooks.add(new KeptRows(feed));
  const entrances = hooks.add(new Entrances(feed, jumps));
  hooks.add(new NewBoxes(feed, entrances, hooks.add(new InnerScroll(feed))));
  hooks.add(new SelectionKeeper(feed, following));
  hooks.add(new Copying(feed));
  hooks.add(new Finding(feed, following));
  hooks.add(new EndRows(feed, keyboard));
  hooks.add(new Printing(feed));

  // What to tell the app. A trim comes before a load, whose cursor it may remove.
  hooks.add(new RenderRange(feed));
  const gaps = new Gaps(feed, following, jumps);
  const live = hooks.add(new Live(feed, gaps));
  const unseen = hooks.add(new Unseen(feed, following, live));
  const visibility = hooks.add(new Visibility(feed));
  hooks.add(new ReadMarks(feed));
  hooks.add(new Trimming(feed, following, jumps));
  const loading = hooks.add(new Loading(feed, hooks.add(gaps)));
  const refreshing = hooks.add(new Refreshing(feed));

  // What to show and say about all that.
  const status = hooks.add(new Status(feed, following, loading, unseen));
  hooks.add(new ScrollingState(feed));
  hooks.add(new NamedSlots(feed));
  hooks.add(new HiddenOverflow(feed));
  hooks.add(new Announcer(feed, live));

  return {
    following,
    jumps,
    viewTransitions,
    unseen,
    loading,
    refreshing,
    visibility,
    keyboard,
    status,
  };
}
