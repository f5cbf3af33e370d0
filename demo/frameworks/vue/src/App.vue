<script setup lang="ts">
import { shallowRef } from 'vue';
import { rooms, type Room } from '../../shared/rooms';
import Archive from './Archive.vue';
import Chat from './Chat.vue';
import Transcript from './Transcript.vue';

const VIEWS = ['Archive', 'Transcript'] as const;
const open = shallowRef<Room | (typeof VIEWS)[number]>(rooms[0]);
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
      <button v-for="view in VIEWS" :key="view" :aria-pressed="view === open" @click="open = view">
        {{ view }}
      </button>
      <small>The authors are made up.</small>
    </nav>
    <Archive v-if="open === 'Archive'" />
    <Transcript v-else-if="open === 'Transcript'" :room="rooms[0]" />
    <KeepAlive v-else>
      <Chat :key="open.name" :room="open" />
    </KeepAlive>
  </main>
</template>
