export { ChatScroller, type RenderedItem } from './chat-scroller.js';
export type {
  ChatScrollerEventMap,
  ChatScrollerEvents,
  EdgeDetail,
  GapDetail,
  RequestEvent,
  RequestName,
} from './events.js';
export type {
  ScrollMotionOptions,
  ScrollToItemOptions,
} from './features/navigation/destination.js';
export type { EdgeState } from './features/paging/loading.js';
export type { ChatRow } from './items/data-source.js';
export type { Labels } from './labels.js';
export type { Easing } from './features/navigation/glide.js';
export type { Edge } from './model/direction.js';
export type { ItemKind } from './model/entry.js';
export type { SavedPosition } from './model/saved-position.js';
export type { FollowMode, ScrollerSetting } from './model/settings.js';
