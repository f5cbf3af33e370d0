<script setup lang="ts">
import {
  ChatList,
  type ChatScroller,
  type ChatScrollerEvents as Events,
  type SavedPosition,
} from 'chat-scroller/vue';
import { fetchBefore } from '../../../shared/history';
import type { Page } from '../../../shared/rooms';

// The feed decides where this page is scrolled to. The router would take it to the oldest message.
definePageMeta({ scrollToTop: false });

// Both outlive the page, so that it comes back as the reader left it.
const loaded = useState<Page>('loaded');
const position = useState<SavedPosition | undefined>('position');
loaded.value ??= await $fetch<Page>('/api/messages');

const feed = useTemplateRef<ChatScroller>('feed');
const draft = ref('');

async function loadOlder({ detail }: Events['load-older']) {
  const page = await fetchBefore(detail);
  loaded.value.messages.unshift(...page.messages);
  loaded.value.hasOlder = page.hasOlder;
}

function send() {
  const { messages } = loaded.value;
  messages.push({ id: messages.at(-1)!.id + 1, author: 'You', text: draft.value });
  draft.value = '';
  feed.value?.scrollToNewest();
}

onMounted(() => position.value && feed.value?.restorePosition(position.value));
onBeforeRouteLeave(() => {
  position.value = feed.value?.getPosition();
});
</script>

<template>
  <div class="chat">
    <ChatList
      ref="feed"
      v-slot="{ item }"
      aria-label="Messages"
      scroller="page"
      :items="loaded.messages"
      :has-older="loaded.hasOlder"
      @load-older="loadOlder"
    >
      <p class="message">
        <b>{{ item.author }}</b> {{ item.text }}
      </p>
    </ChatList>
    <form @submit.prevent="send">
      <input v-model="draft" aria-label="Message" required />
      <button>Send</button>
    </form>
  </div>
</template>
