import { h, render } from 'vue';
import { APPLY } from './conversation.js';

const Block = { props: ['html'], setup: (props) => () => h('div', { innerHTML: props.html }) };

const Row = {
  props: ['message'],
  setup: (props) => () => {
    const { id, author, time, text, blocks } = props.message;
    const body = blocks
      ? h(
          'article',
          blocks.map((html, key) => h(Block, { key, html })),
        )
      : h('p', text);
    return h('div', { class: 'row', 'data-key': id }, [h('b', author), h('time', time), body]);
  },
};

export const rowSlot = ({ item }) => [h(Row, { key: item.id, message: item })];

/** Opens `<Chat messages change>` as a subject. `change` names the step that made `messages`. */
export function openVueChat(Chat, host, firstMessages) {
  // Unlike a change of state, this renders at once, as the React subjects do.
  const show = (change) => (messages) => render(h(Chat, { messages, change }), host);
  show('open')(firstMessages);
  return Object.fromEntries(Object.keys(APPLY).map((change) => [change, show(change)]));
}
