import type { ChatScroller, ChatScrollerEvents, Labels } from 'chat-scroller/element';
import type { Mark, RailLabels } from 'chat-scroller/rail';
import type { SearchLabels, SearchPattern } from 'chat-scroller/search';

interface AttributeProperties {
  'has-older': 'hasOlder';
  'has-newer': 'hasNewer';
  'load-threshold': 'loadThreshold';
  follow: 'follow';
  'newest-first': 'newestFirst';
  'fill-from': 'fillFrom';
  'initial-key': 'initialKey';
  'max-items': 'maxItems';
  overscan: 'overscan';
  columns: 'columns';
  refreshable: 'refreshable';
  'read-after': 'readAfter';
  'read-when': 'readWhen';
  scroller: 'scroller';
  'auto-height': 'autoHeight';
}

type PropertyName =
  | AttributeProperties[keyof AttributeProperties]
  | 'items'
  | 'itemKey'
  | 'itemKind'
  | 'itemText'
  | 'renderItem'
  | 'renderRows';

/** A template writes a number as text, as in `columns="3"`. Nothing restores the default. */
type Written<Value> = Value | (Value extends number ? `${number}` : never) | null | undefined;

export type Attributes = {
  [Name in keyof AttributeProperties]?: Written<ChatScroller[AttributeProperties[Name]]>;
};

export type Properties<Item> = {
  [Name in PropertyName]?: Written<ChatScroller<Item>[Name]>;
} & { labels?: Written<Partial<Labels>> };

export type Listener<Item, Name extends keyof ChatScrollerEvents> = (
  event: ChatScrollerEvents<Item>[Name],
) => unknown;

/** React and Svelte have no way to infer an element's item type, so each listener states its own. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type AnyItem = any;

/** What React and Svelte take: attributes, properties, and listeners such as `onload-older`. */
export type ElementProps = Attributes &
  Properties<AnyItem> & {
    [Name in keyof ChatScrollerEvents as `on${Name}`]?: Listener<AnyItem, Name> | undefined;
  };

type CompanionProperties<Strings> = {
  for?: Written<string>;
  feed?: Written<ChatScroller<AnyItem>>;
  labels?: Written<Partial<Strings>>;
};

export type SearchProperties = CompanionProperties<SearchLabels> & {
  query?: Written<string>;
  shortcut?: Written<boolean>;
  'match-case'?: Written<boolean>;
  matchCase?: Written<boolean>;
  'whole-word'?: Written<boolean>;
  wholeWord?: Written<boolean>;
  pattern?: Written<SearchPattern>;
  results?: Written<readonly (string | number)[]>;
};

export type RailProperties = CompanionProperties<RailLabels> & { marks?: Written<readonly Mark[]> };

/** A companion's listeners as React and Svelte take them, such as `onquery-change`. */
export type Listeners<Events> = {
  [Name in keyof Events & string as `on${Name}`]?: ((event: Events[Name]) => unknown) | undefined;
};
