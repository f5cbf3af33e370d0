<script setup lang="ts">
import { ChatList, type ChatScroller, type ChatScrollerEvents as Events } from 'chat-scroller/vue';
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

function moveUp(id: number) {
  const { messages } = loaded;
  const at = messages.findIndex((message) => message.id === id);
  if (at > 0) loaded.messages = messages.toSpliced(at - 1, 2, messages[at], messages[at - 1]);
}

onMounted(() => {
  const unsubscribe = room.subscribe((message) => {
    if (!loaded.hasNewer) loaded.messages = withMessage(loaded.messages, message);
  });
  onUnmounted(unsubscribe);
});
</script>

<template>
  <ChatList
    ref="feed"
    aria-label="Messages"
    :initial-key="room.firstUnread"
    :has-older="loaded.hasOlder"
    :has-newer="loaded.hasNewer"
    @load-older="loadOlder"
    @load-newer="loadNewer"
    @load-newest="loadNewest"
  >
    <TransitionGroup>
      <p v-for="{ id, author, text } in loaded.messages" :key="id" :data-key="id" class="message">
        <button v-if="author === 'You'" @click="moveUp(id)">Move up</button>
        <b>{{ author }}</b> {{ text }}
      </p>
    </TransitionGroup>
  </ChatList>
  <form @submit.prevent="send">
    <input v-model="draft" aria-label="Message" required />
    <button>Send</button>
  </form>
</template>

<style>
@media (prefers-reduced-motion: no-preference) {
  .v-enter-active,
  .v-move {
    transition:
      opacity 400ms,
      transform 400ms;
  }
}

.v-enter-from {
  opacity: 0;
}

/* Vue keeps a row that leaves for two more frames, even when it has no transition. */
.v-leave-active {
  display: none;
}
</style>
