import {
  computed,
  defineComponent,
  getCurrentInstance,
  h,
  inject,
  isReactive,
  onMounted,
  onUpdated,
  render,
  ssrContextKey,
  toRaw,
  type ComponentInternalInstance,
  type HTMLAttributes,
  type PublicProps,
  type SetupContext,
  type Slot,
  type VNode,
} from 'vue';
import { HAS_LAYOUT } from '../dom/platform.js';
import type { ChatScroller } from '../index.js';
import { ListBinding } from './binding.js';
import { settingAttributes, splitProps, type ChatListOptions } from './options.js';
import { wrapperAttributes } from './rows.js';
import { splitSlots, type FilledSlot, type Slots } from './slots.js';

export * from '../index.js';

export type ChatListProps<Item> = ChatListOptions<Item> & HTMLAttributes & PublicProps;

export type ChatListSlots<Item> = Slots<() => unknown> & {
  default?: (row: { item: Item; index: number }) => unknown;
};

const List = /* @__PURE__ */ defineComponent({
  name: 'ChatListRows',
  inheritAttrs: false,
  props: { items: { type: null, default: undefined }, hasItems: Boolean },
  setup(props, { attrs, slots }) {
    const instance = getCurrentInstance() as ComponentInternalInstance;
    const isServer = !!inject<object | null>(ssrContextKey, null);
    // A vnode has its element this early only while it is being hydrated.
    const startsEmpty = HAS_LAYOUT && !isServer && !instance.vnode.el;
    const binding = new ListBinding(() => {
      // Vue has no `flushSync`. This is the job that its scheduler would run, and any call of
      // `render` ends by running the hooks that are due, such as the rows' `onMounted`.
      instance.update();
      render(null, document.createElement('div'));
    }, startsEmpty);
    // The element needs a new array for each change, and a reactive one is changed in place.
    const items = computed(() => {
      const given = props.items as unknown[] | undefined;
      return isReactive(given) && Array.isArray(toRaw(given)) ? given?.slice() : given;
    });
    let commit = (): void => undefined;
    onMounted(() => commit());
    onUpdated(() => commit());

    return () => {
      const { options, rest } = splitProps({ ...attrs, items: items.value });
      const rows = binding.rowsFor(options);
      commit = () => binding.commit(instance.subTree.el as ChatScroller, options, rows);
      const { leading, trailing } = splitSlots({ ...slots });
      const content = props.hasItems
        ? rows.map((row) => {
            const { id, item, index } = row;
            const attributes = { ...wrapperAttributes(options, row), key: id };
            return h('div', attributes, slots.default?.({ item, index }));
          })
        : slots.default?.();
      const settings = settingAttributes(options);
      return h('chat-scroller', { ...rest, ...(isServer ? settings : asAttributes(settings)) }, [
        leading.map(slotted),
        content,
        trailing.map(slotted),
      ]);
    };
  },
});

/** A function, because a ref on one gives its root element, and on any other component a proxy. */
function ChatListRoot(props: object, { slots }: SetupContext): VNode {
  return h(List, { ...props, hasItems: 'items' in props }, slots);
}

/** A `<chat-scroller>` whose rows are Vue's own. */
export const ChatList = /* @__PURE__ */ Object.assign(ChatListRoot, {
  displayName: 'ChatList',
  inheritAttrs: false,
}) as unknown as new <Item>(props: ChatListProps<Item>) => ChatScroller<Item> & {
  $props: ChatListProps<Item>;
  $slots: ChatListSlots<Item>;
};

function slotted([name, content]: FilledSlot<Slot | undefined>): VNode {
  return h('div', { key: name, slot: name }, content?.());
}

/** Without the `^`, Vue would set `columns` and its like as properties, and clear them by writing 0. */
function asAttributes(settings: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(settings).map(([name, value]) => [`^${name}`, value]));
}
