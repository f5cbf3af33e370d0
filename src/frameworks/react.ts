import {
  createElement,
  forwardRef,
  Fragment,
  memo,
  useImperativeHandle,
  useReducer,
  useRef,
  useState,
  useSyncExternalStore,
  type ForwardedRef,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import { flushSync } from 'react-dom';
import { HAS_LAYOUT } from '../dom/platform.js';
import type { ChatScroller } from '../index.js';
import { ListBinding } from './binding.js';
import { settingAttributes, splitProps, type ChatListOptions } from './options.js';
import { wrapperAttributes } from './rows.js';
import { splitSlots, type FilledSlot, type Slots } from './slots.js';

export * from '../index.js';

type RenderRow<Item> = (item: Item, index: number) => ReactNode;

export interface ChatListProps<Item>
  extends ChatListOptions<Item>, Omit<HTMLAttributes<ChatScroller<Item>>, 'children'> {
  /** With `items`, a function that returns an item's row. Without, the rows themselves. */
  children?: RenderRow<Item> | ReactNode;
  slots?: Slots<ReactNode> | undefined;
}

/** A ref need not name the item type, and the type is never taken from it. */
interface RefProp<Item> {
  ref?: Ref<ChatScroller<NoInfer<Item>>> | Ref<ChatScroller> | undefined;
}

interface RowProps<Item> {
  item: Item;
  index: number;
  render: RenderRow<Item>;
}

function Row<Item>({ item, index, render, ...attributes }: RowProps<Item>): ReactElement {
  return createElement('div', attributes, render(item, index));
}

/** When a scroll adds rows, those that stay are not rendered again. */
const MemoRow = memo(Row) as typeof Row;

function List<Item>(
  { children, slots, className, hidden, ...props }: ChatListProps<Item>,
  ref: ForwardedRef<ChatScroller<Item> | null>,
): ReactElement {
  const { options, rest } = splitProps<Item>(props);
  const binding = useBinding<Item>();
  const feed = useRef<ChatScroller<Item> | null>(null);
  useImperativeHandle(ref, () => feed.current as ChatScroller<Item>, []);

  const rows = binding.rowsFor(options);
  const render = typeof children === 'function' ? children : undefined;
  if (options.items && !options.renderItem && !render) {
    throw new TypeError('<ChatList> has items, so its child must be a function: (item) => row.');
  }
  const { leading, trailing } = splitSlots(slots);
  return createElement(
    'chat-scroller',
    {
      ...rest,
      ...settingAttributes(options),
      // React 18 writes a custom element's props as they are, even `className` and `false`.
      class: className,
      hidden: hidden || undefined,
      // A new function, so React calls it in every commit. A layout effect would warn on a React 18 server.
      ref: (element: ChatScroller<Item> | null) => {
        if (element) binding.commit((feed.current = element), options, rows);
      },
    },
    leading.map(slotted),
    render
      ? rows.map((row) => {
          const { id, item, index } = row;
          const attributes = wrapperAttributes(options, row);
          return createElement(MemoRow<Item>, { ...attributes, key: id, item, index, render });
        })
      : createElement(Fragment, null, children as ReactNode),
    trailing.map(slotted),
  );
}

/** A `<chat-scroller>` whose rows are React's own. */
export const ChatList = /* @__PURE__ */ Object.assign(/* @__PURE__ */ forwardRef(List), {
  displayName: 'ChatList',
}) as <Item>(props: ChatListProps<Item> & RefProp<Item>) => ReactElement;

function slotted([name, content]: FilledSlot<ReactNode>): ReactElement {
  return createElement('div', { key: name, slot: name }, content);
}

const subscribeToNothing = () => () => undefined;

function useBinding<Item>(): ListBinding<Item> {
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  // False on a server, and while its HTML is being hydrated.
  const startsEmpty = useSyncExternalStore(
    subscribeToNothing,
    () => HAS_LAYOUT,
    () => false,
  );
  const [binding] = useState(() => {
    const renderNow = (): void => (mayFlush() ? flushSync(renderAgain) : renderAgain());
    return new ListBinding<Item>(renderNow, startsEmpty);
  });
  return binding;
}

/**
 * React refuses `flushSync` inside an effect, with a warning. A frame or a key press is never inside
 * one. Any other event that makes the element lay out may be, as when an effect calls `print()`.
 */
function mayFlush(): boolean {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Nothing else tells which event is running.
  const { event } = window;
  return !event || (event.isTrusted && event.type === 'keydown');
}
