<!-- The bare tag, with no component around it. -->
<script setup lang="ts">
import 'chat-scroller/vue';
</script>

<template>
  <chat-scroller aria-label="About" fill-from="top">
    <p data-key="scroller" class="message">The chat scrolls with the page.</p>
    <p data-key="back" class="message">Go back, and it is where you left it.</p>
  </chat-scroller>
</template>
