<script setup lang="ts">
const items = [{ id: 1, text: 'Hello' }];
</script>

<template>
  <chat-scroller has-older columns="3" follow="smooth" :max-items="500" class="feed" />
  <chat-scroller :items="items" :itemKey="(item) => item.id" />
  <chat-scroller :items="items" @render-range="void $event.detail.items[0].text" />
  <chat-scroller :items="items" @render-range="void $event.detail.items[0].wrong" />
  <chat-scroller :has-older="['wrong']" />
  <chat-scroller follow="wrong" />
  <chat-scroller items="wrong" />
  <chat-scroller @load-older="void $event.detail.wrong" />
</template>
