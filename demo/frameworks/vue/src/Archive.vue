<script setup lang="ts">
import { shallowRef } from 'vue';
import { generateArchive, type Message } from '../../shared/messages';

const archive = generateArchive();
const range = shallowRef<Message[]>([]);
</script>

<template>
  <chat-scroller
    aria-label="Archive"
    :items.prop="archive"
    @render-range="range = $event.detail.items"
  >
    <p v-for="{ id, author, text } in range" :key="id" :data-key="id" class="message">
      <b>{{ author }}, no. {{ id }}</b> {{ text }}
    </p>
  </chat-scroller>
</template>
