// The props that every framework's component takes, and how they map onto the element.
import type { ChatScroller, ChatScrollerEvents, Labels } from '../element.js';
import { attributeOf, SETTING_NAMES, type SettingName } from '../model/settings.js';

const DATA_NAMES = ['items', 'itemKey', 'itemKind', 'itemText', 'renderItem'] as const;

export const PROPERTY_NAMES = [...SETTING_NAMES, ...DATA_NAMES, 'labels'] as const;

export const EVENT_OF_HANDLER = {
  onLoadOlder: 'load-older',
  onLoadNewer: 'load-newer',
  onLoadGap: 'load-gap',
  onLoadAround: 'load-around',
  onLoadNewest: 'load-newest',
  onRefresh: 'refresh',
  onLoadError: 'load-error',
  onFollowChange: 'follow-change',
  onVisibleChange: 'visible-change',
  onRead: 'read',
  onItemsChange: 'items-change',
  onTrim: 'trim',
  onRenderRange: 'render-range',
} as const satisfies Record<string, keyof ChatScrollerEvents>;

export type HandlerName = keyof typeof EVENT_OF_HANDLER;

type Properties<Item> = {
  [Name in SettingName | (typeof DATA_NAMES)[number]]?: ChatScroller<Item>[Name] | null | undefined;
};

type Handlers<Item> = {
  [Name in HandlerName]?:
    | ((event: ChatScrollerEvents<Item>[(typeof EVENT_OF_HANDLER)[Name]]) => unknown)
    | null
    | undefined;
};

/** The element's properties, and a handler for each of its events. */
export interface ChatListOptions<Item> extends Properties<Item>, Handlers<Item> {
  labels?: Partial<Labels> | null | undefined;
  /** How many of the newest items are rendered where nothing is laid out, as on a server. */
  initialRows?: number | undefined;
}

/** Templates spell a name in several ways: `hasOlder` or `has-older`, `onLoadOlder` or `onloadolder`. */
export function plainSpelling(name: string): string {
  return name.replaceAll('-', '').toLowerCase();
}

const OPTION_NAMES = new Map(
  [...PROPERTY_NAMES, ...Object.keys(EVENT_OF_HANDLER), 'initialRows'].map((name) => [
    plainSpelling(name),
    name,
  ]),
);

/** Parts a component's props into its options, and the rest, which go to the tag as they are. */
export function splitProps<Item>(props: object): {
  options: ChatListOptions<Item>;
  rest: Record<string, unknown>;
} {
  const options: Record<string, unknown> = {};
  const rest: Record<PropertyKey, unknown> = {};
  // Svelte's attachments have symbols for names.
  for (const name of Reflect.ownKeys(props)) {
    const option = typeof name === 'string' && OPTION_NAMES.get(plainSpelling(name));
    if (option) options[option] = Reflect.get(props, name);
    else rest[name] = Reflect.get(props, name);
  }
  return { options, rest };
}

/** The settings as attributes, so that the HTML from a server has them. */
export function settingAttributes<Item>(options: ChatListOptions<Item>): Record<string, string> {
  const attributes: Record<string, string> = {};
  for (const name of SETTING_NAMES) {
    const value = options[name];
    if (value === true) attributes[attributeOf(name)] = '';
    else if (typeof value === 'string' || typeof value === 'number') {
      attributes[attributeOf(name)] = String(value);
    }
  }
  return attributes;
}
