<script setup lang="ts">
import { shallowRef } from 'vue';
import { rooms, type Room } from '../../shared/rooms';
import Archive from './Archive.vue';
import Chat from './Chat.vue';

const open = shallowRef<Room | undefined>(rooms[0]);
</script>

<template>
  <main>
    <nav>
      <button
        v-for="room in rooms"
        :key="room.name"
        :aria-pressed="room === open"
        @click="open = room"
      >
        {{ room.name }}
      </button>
      <button :aria-pressed="!open" @click="open = undefined">Archive</button>
      <small>The authors are made up.</small>
    </nav>
    <KeepAlive v-if="open">
      <Chat :key="open.name" :room="open" />
    </KeepAlive>
    <Archive v-else />
  </main>
</template>
