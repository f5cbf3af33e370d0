<!-- The bare tag, with no component around it. -->
<script setup lang="ts">
import type { ChatScrollerEvents as Events } from 'chat-scroller/vue';
import { shallowReactive } from 'vue';
import type { Room } from '../../shared/rooms';

const { room } = defineProps<{ room: Room }>();
const loaded = shallowReactive(room.opening());

async function loadOlder({ detail }: Events['load-older']) {
  const page = await room.before(detail);
  loaded.messages = [...page.messages, ...loaded.messages];
  loaded.hasOlder = page.hasOlder;
}
</script>

<template>
  <chat-scroller
    aria-label="Transcript"
    :has-older="loaded.hasOlder"
    @load-older="$event.waitUntil(loadOlder($event))"
  >
    <p v-for="{ id, author, text } in loaded.messages" :key="id" :data-key="id" class="message">
      <b>{{ author }}</b> {{ text }}
    </p>
  </chat-scroller>
</template>
