import { textOf } from '../../dom/content.js';
import type { Change, Feature, OwnWindow } from '../../feed/feature.js';
import type { Feed } from '../../feed/feed.js';
import type { Entry } from '../../model/entry.js';
import type { Live } from './live.js';

/** A message whose text has not changed for this long has paused, and is read out. */
const PAUSE_MS = 500;
/** More arrivals than this within one pause are counted instead of read out. */
const MAX_READ_OUT = 5;

interface Arrival {
  /** Its text at the last look, and how much of that has been read out. */
  seen: string | undefined;
  spoken: string | undefined;
  /** It is read from `itemText`, and stays so: a row may word the same message otherwise. */
  isFar?: boolean;
}

/**
 * Speaks for the feed through a live region of its own. The log itself is not live, because rows
 * enter it as they scroll into range.
 */
export class Announcer implements Feature {
  readonly #feed: Feed;
  readonly #live: Live;
  /** The latest live messages. They stay after they are read out, as a stream may go on. */
  readonly #arrivals = new Map<Entry, Arrival>();
  #uncounted = 0;
  #saidStatus: string | undefined;
  #wasPaintedEmpty = false;
  #window: OwnWindow | undefined;
  #timer = 0;
  #hasUpdate = false;

  constructor(feed: Feed, live: Live) {
    this.#feed = feed;
    this.#live = live;
    // A stream into a data item that has no row changes no DOM, and may bring no pass.
    feed.host.addEventListener('items-change', () => {
      if (feed.isVisible && feed.items.haveText) this.#listenForPause();
    });
  }

  connected(window: OwnWindow): void {
    this.#window = window;
    // Stale words would be a second, invisible match for the find bar, which takes the focus.
    this.#feed.listeners.on(window, 'blur', () => this.#say([]));
  }

  restart(): void {
    this.#arrivals.clear();
    this.#uncounted = 0;
    this.#wasPaintedEmpty = false;
  }

  /** A message that has been read out may go on. */
  mutated(records: readonly MutationRecord[]): void {
    const { items, isVisible } = this.#feed;
    if (this.#timer || !this.#arrivals.size || !isVisible) return;
    const isInArrival = ({ attributeName, target }: MutationRecord): boolean =>
      !attributeName && this.#arrivals.has(items.entryAround(target) as Entry);
    if (records.some(isInArrival)) this.#listenForPause();
  }

  childrenChanged(): void {
    this.#hasUpdate = true;
  }

  itemsChanged(change: Change): void {
    const { list, requests, isOpening } = this.#feed;
    for (const entry of change.removed.keys()) this.#arrivals.delete(entry);
    // Of what fills an empty feed, only a lone message can be told from history.
    const isFirstMessage = this.#wasPaintedEmpty && list.messageCount === 1;
    const isHistory = isOpening && (!isFirstMessage || requests.isOpen('load-older'));
    // What came while only `visibility` hid the feed was never there to be heard.
    if (isHistory || (this.#feed.isShown && !this.#feed.isVisible)) return;

    const { indexes } = this.#live;
    if (indexes.length + this.#uncounted > MAX_READ_OUT) this.#uncounted += indexes.length;
    else for (const index of indexes) this.#add(list.at(index));
  }

  notify(): void {
    const { items, requests, labels, isShown, isVisible } = this.#feed;
    this.#wasPaintedEmpty = isShown && items.isEmpty;
    if (!isVisible) return;
    if (this.#hasUpdate) this.#listenForPause();
    this.#hasUpdate = false;

    let status: string | undefined;
    if (requests.some('pending', ['refresh'])) status = labels.refreshing;
    else if (requests.some('pending')) status = labels.loading;
    else if (requests.some('failed')) status = labels.error;
    if (status && status !== this.#saidStatus) this.#say([status]);
    this.#saidStatus = status;
  }

  disconnected(): void {
    this.#window?.clearTimeout(this.#timer);
    this.#timer = 0;
    this.restart();
  }

  #add(entry: Entry): void {
    this.#arrivals.set(entry, { seen: undefined, spoken: undefined });
    for (const [oldest, { spoken }] of this.#arrivals) {
      if (this.#arrivals.size <= MAX_READ_OUT) return;
      this.#arrivals.delete(oldest);
      if (spoken === undefined) this.#uncounted++;
    }
  }

  #nodeOf(entry: Entry): Element | undefined {
    const { items, view } = this.#feed;
    return items.elementOf(entry) ?? view.rowOf(entry)?.node;
  }

  #textOf(entry: Entry, arrival: Arrival): string | undefined {
    const { items } = this.#feed;
    const node = this.#nodeOf(entry);
    arrival.isFar ||= !node && arrival.spoken === undefined && items.haveText;
    return arrival.isFar ? items.textOf(entry.item) : node && textOf(node);
  }

  #listenForPause(): void {
    if (this.#timer) return;
    let isWaiting = this.#uncounted > 0;
    for (const [entry, arrival] of this.#arrivals) {
      arrival.seen = this.#textOf(entry, arrival);
      isWaiting ||=
        arrival.spoken === undefined || (arrival.seen ?? arrival.spoken) !== arrival.spoken;
    }
    if (!isWaiting) return;
    this.#timer = this.#window?.setTimeout(() => this.#speak(), PAUSE_MS) ?? 0;
  }

  #speak(): void {
    const lines: string[] = [];
    for (const [entry, arrival] of this.#arrivals) {
      const text = this.#textOf(entry, arrival);
      if (text !== arrival.seen) continue;
      // A data item far from the view has no row to read, and may have no `itemText`.
      if (text === undefined && arrival.spoken === undefined) this.#uncounted++;
      else if (text) lines.push(unsaid(text, arrival.spoken));
      arrival.spoken = text ?? arrival.spoken ?? '';
    }
    if (this.#uncounted) lines.unshift(this.#feed.labels.unseen(this.#uncounted));
    this.#timer = this.#uncounted = 0;
    if (lines.some(Boolean)) this.#say(lines.filter(Boolean));
    this.#listenForPause();
  }

  /** In new elements, so that the same words twice are announced twice. */
  #say(lines: readonly string[]): void {
    const { announcer } = this.#feed.shell;
    const toElement = (textContent: string): Element =>
      Object.assign(announcer.ownerDocument.createElement('div'), { textContent });
    announcer.replaceChildren(...lines.map(toElement));
  }
}

/** What a stream has added to `spoken`. An edit that adds nothing, such as a tick, is not news. */
function unsaid(text: string, spoken = ''): string {
  if (text.length <= spoken.length) return '';
  let same = 0;
  while (same < spoken.length && text[same] === spoken[same]) same++;
  return text.slice(same).trim();
}
