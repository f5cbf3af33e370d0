import { Announcer } from './announcer.js';
import { Copying } from './copying.js';
import type { Feed } from './feed.js';
import { Finding } from './finding.js';
import { Following } from './following.js';
import { FragmentLinks } from './fragment-links.js';
import { Jumps } from './jumps.js';
import { KeptRows } from './kept-rows.js';
import { Keyboard } from './keyboard.js';
import { Loading } from './loading.js';
import { NamedSlots } from './named-slots.js';
import { OpenedRow } from './opened-row.js';
import { Printing } from './printing.js';
import { Refreshing } from './refreshing.js';
import { RenderRange } from './render-range.js';
import { ScriptScroll } from './script-scroll.js';
import { SelectionKeeper } from './selection.js';
import { Status } from './status.js';
import { Sticky } from './sticky.js';
import { Trimming } from './trimming.js';
import { Unseen } from './unseen.js';
import { Visibility } from './visibility.js';

/** The features that the element's own properties and methods lead to. */
export interface Features {
  readonly following: Following;
  readonly jumps: Jumps;
  readonly unseen: Unseen;
  readonly loading: Loading;
  readonly refreshing: Refreshing;
  readonly visibility: Visibility;
  readonly keyboard: Keyboard;
  readonly status: Status;
}

/** Adds every feature to the feed. Each is called after those above it. */
export function assemble(
  feed: Feed,
  states: CustomStateSet | undefined,
  render: () => void,
): Features {
  const following = new Following(feed);
  const jumps = new Jumps(feed, following);

  // Where to go. A jump overrules following, so it has its say first.
  feed.add(new FragmentLinks(feed, jumps));
  feed.add(new ScriptScroll(feed, jumps));
  feed.add(new OpenedRow(feed, following));
  feed.add(jumps);
  feed.add(following);

  // What to render besides the view.
  const keyboard = feed.add(new Keyboard(feed, jumps));
  feed.add(new Sticky(feed));
  feed.add(new KeptRows(feed));
  feed.add(new SelectionKeeper(feed, following));
  feed.add(new Copying(feed));
  feed.add(new Finding(feed, following));
  feed.add(new Printing(feed, states));

  // What to tell the app. A trim comes before a load, whose cursor it may remove.
  feed.add(new RenderRange(feed));
  const unseen = feed.add(new Unseen(feed, following));
  const visibility = feed.add(new Visibility(feed));
  feed.add(new Trimming(feed, following, jumps));
  const loading = feed.add(new Loading(feed));
  const refreshing = feed.add(new Refreshing(feed));

  // What to show and say about all that.
  const status = feed.add(new Status(feed, { following, loading, unseen, states, render }));
  feed.add(new NamedSlots(feed));
  feed.add(new Announcer(feed));

  return { following, jumps, unseen, loading, refreshing, visibility, keyboard, status };
}
