<script setup lang="ts">
import type { ChatScroller, ChatScrollerEvents as Events } from 'chat-scroller';
import { onMounted, onUnmounted, ref, shallowReactive, useTemplateRef } from 'vue';
import { withMessage } from '../../shared/messages';
import type { Room } from '../../shared/rooms';

const { room } = defineProps<{ room: Room }>();
const feed = useTemplateRef<ChatScroller>('feed');
const loaded = shallowReactive(room.opening());
const draft = ref('');

async function loadOlder({ detail }: Events['load-older']) {
  const page = await room.before(detail);
  loaded.messages = [...page.messages, ...loaded.messages];
  loaded.hasOlder = page.hasOlder;
}

async function loadNewer({ detail }: Events['load-newer']) {
  const page = await room.after(detail);
  loaded.messages = [...loaded.messages, ...page.messages];
  loaded.hasNewer = page.hasNewer;
}

async function loadNewest({ detail }: Events['load-newest']) {
  Object.assign(loaded, await room.newest(detail));
}

function send() {
  room.send(draft.value);
  draft.value = '';
  feed.value?.scrollToNewest();
}

onMounted(() => {
  const unsubscribe = room.subscribe((message) => {
    if (!loaded.hasNewer) loaded.messages = withMessage(loaded.messages, message);
  });
  onUnmounted(unsubscribe);
});
</script>

<template>
  <chat-scroller
    ref="feed"
    aria-label="Messages"
    :initial-key="room.firstUnread"
    :has-older="loaded.hasOlder"
    :has-newer="loaded.hasNewer"
    @load-older="$event.waitUntil(loadOlder($event))"
    @load-newer="$event.waitUntil(loadNewer($event))"
    @load-newest="$event.waitUntil(loadNewest($event))"
  >
    <p v-for="{ id, author, text } in loaded.messages" :key="id" :data-key="id" class="message">
      <b>{{ author }}</b> {{ text }}
    </p>
  </chat-scroller>
  <form @submit.prevent="send">
    <input v-model="draft" aria-label="Message" required />
    <button>Send</button>
  </form>
</template>
