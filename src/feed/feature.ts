import type { OwnWindow } from '../dom/listeners.js';
import type { Plan } from '../layout/plan.js';
import type { RenderedRow } from '../layout/rows/rows.js';
import type { Movement } from '../layout/scroll/tracker.js';
import type { Change } from '../model/list-update.js';

export type { Change, Movement, OwnWindow, Plan, RenderedRow };

/** A controller that takes part in the feed's passes. The hooks are in the order they are called. */
export interface Feature {
  connected?(window: OwnWindow): void;
  /** The reader did something that may scroll, whether or not it does. */
  readerActed?(): void;
  readerMoved?(movement: Movement): void;
  /** A new feed starts. */
  restart?(): void;
  /** Something in the host has changed. Called at once if a method of the host did that. */
  mutated?(records: readonly MutationRecord[]): void;
  /** Data items have new content under their old keys. No pass need follow. */
  itemsRenewed?(): void;
  childrenChanged?(touched: ReadonlySet<Element>, moved: readonly Element[]): void;
  itemsChanged?(change: Change): void;
  /** Says where to go and what to render. Not called while the feed is hidden. */
  beforeLayout?(plan: Plan): void;
  /** Whether a rendered row must stay alive at any distance. Such a row is never trimmed. */
  retains?(row: RenderedRow): boolean;
  /** A row is about to lose its box. */
  rowLeaving?(row: RenderedRow): void;
  /** Derives state from the layout. Not called while the feed is hidden. */
  afterLayout?(): void;
  /** Fires events. Every feature's state is settled by now. */
  notify?(): void;
  /** The last pass's frame is over: the next one begins, or a pass runs between the two. */
  committed?(): void;
  /** A frame has been painted. */
  painted?(): void;
  /** Children were lent to slots outside the rows, and are now unassigned. */
  childrenReturned?(): void;
  listenerAdded?(type: string): void;
  disconnected?(): void;
}
