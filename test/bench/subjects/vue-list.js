import { ChatList } from 'chat-scroller/vue';
import { h } from 'vue';
import { openVueChat, rowSlot } from '../page/vue.js';

const Chat = {
  props: ['messages', 'change'],
  setup: (props) => () => h(ChatList, { class: 'scroller', items: props.messages }, rowSlot),
};

export const open = (host, messages) => openVueChat(Chat, host, messages);
