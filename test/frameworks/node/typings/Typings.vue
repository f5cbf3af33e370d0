<script setup lang="ts">
import { ChatList } from 'chat-scroller/vue';

const items = [{ id: 1, text: 'Hello' }];
</script>

<template>
  <ChatList :items="items" class="feed" has-older @load-older="void $event.detail.item?.text">
    <template #default="{ item, index }">{{ item.text.repeat(index) }}</template>
    <template #older-end>Start</template>
  </ChatList>
  <ChatList v-slot="{ item }" :items="items">{{ item.wrong }}</ChatList>
  <ChatList :items="items" @load-older="void $event.detail.item?.wrong" />
  <ChatList follow="wrong" />
  <chat-scroller has-older columns="3" follow="smooth" :max-items="500" class="feed" />
  <chat-scroller :items="items" :itemKey="(item) => item.id" />
  <chat-scroller :items="items" @render-range="void $event.detail.items[0].text" />
  <chat-scroller :items="items" @render-range="void $event.detail.items[0].wrong" />
  <chat-scroller :has-older="['wrong']" />
  <chat-scroller follow="wrong" />
  <chat-scroller items="wrong" />
  <chat-scroller @load-older="void $event.detail.wrong" />
  <chat-scroller-search
    for="feed"
    shortcut
    match-case
    :pattern="(query) => RegExp(query)"
    :results="[1, 'a']"
    :labels="{ none: 'None' }"
  />
  <chat-scroller-search @query-change="void $event.detail.query.trim()" />
  <chat-scroller-search results="wrong" />
  <chat-scroller-rail for="feed" :marks="[{ key: 1, label: 'One' }]" />
  <chat-scroller-rail @current-change="void $event.detail.wrong" />
</template>
