<script setup lang="ts">
import { ChatList } from 'chat-scroller/vue';
import { generateArchive } from '../../shared/messages';

const archive = generateArchive();
</script>

<template>
  <ChatList v-slot="{ item }" aria-label="Archive" :items="archive">
    <p class="message">
      <b>{{ item.author }}, no. {{ item.id }}</b> {{ item.text }}
    </p>
  </ChatList>
</template>
