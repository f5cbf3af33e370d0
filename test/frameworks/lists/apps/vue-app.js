import { ChatList } from 'chat-scroller/vue';
import { h, inject, onMounted, provide, ref } from 'vue';
import { startsRun, textStyle, THEME } from './row.js';

const Message = {
  props: ['item', 'hasAuthor', 'onRow'],
  setup(props) {
    const theme = inject('theme');
    const [clicks, row] = [ref(0), ref()];
    onMounted(() => props.onRow?.(row.value));
    return ({ item, hasAuthor }) =>
      h('div', { ref: row, class: 'message', style: item.style, 'data-theme': theme }, [
        hasAuthor ? h('div', item.author) : null,
        h('div', { class: 'text', style: textStyle(item) }, [
          h('button', { onClick: () => clicks.value++ }, clicks.value),
          ` ${item.text ?? item.key}`,
        ]),
      ]);
  },
};

export const appOf = (state, feed) => ({
  setup() {
    provide('theme', THEME);
    return () => {
      const { list, plain, footer, onRow } = state.value;
      const row = ({ item, index }) =>
        h(Message, { item, hasAuthor: startsRun(list.items, index), onRow });
      const children = () =>
        plain.map((item) =>
          h('div', { key: item.key, 'data-key': item.key }, h(Message, { item })),
        );
      return h(
        ChatList,
        { ...list, ref: feed },
        { default: plain ? children : row, ...(footer && { footer: () => h('span', footer) }) },
      );
    };
  },
});
