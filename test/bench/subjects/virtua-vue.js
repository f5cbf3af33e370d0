// As virtua.jsx: `shift` for a prepend, and `scrollToIndex` while the reader is at the end.
import { VList } from 'virtua/vue';
import { h, onMounted, shallowRef, watch } from 'vue';
import { openVueChat, rowSlot } from '../page/vue.js';

const BOX = { class: 'scroller', style: { width: undefined, height: undefined } };

const Chat = {
  props: ['messages', 'change'],
  setup(props) {
    const list = shallowRef();
    let isAtEnd = true;

    function follow() {
      if (isAtEnd) list.value.scrollToIndex(props.messages.length - 1, { align: 'end' });
    }

    function onScroll() {
      const { scrollOffset, scrollSize, viewportSize } = list.value;
      isAtEnd = scrollSize - viewportSize - scrollOffset <= 1.5;
    }

    onMounted(follow);
    watch(() => props.messages, follow, { flush: 'post' });
    return () => {
      const shift = props.change === 'prepend';
      return h(VList, { ...BOX, ref: list, data: props.messages, shift, onScroll }, rowSlot);
    };
  },
};

export const open = (host, messages) => openVueChat(Chat, host, messages);
