<!-- The bare tag, with no component around it. -->
<script lang="ts">
  import type { ChatScrollerEvents as Events } from 'chat-scroller/svelte';
  import type { Room } from '../../shared/rooms';

  let { room }: { room: Room } = $props();
  let { messages, hasOlder } = $derived(room.opening());

  async function loadOlder({ detail }: Events['load-older']) {
    const page = await room.before(detail);
    messages = [...page.messages, ...messages];
    hasOlder = page.hasOlder;
  }
</script>

<chat-scroller
  aria-label="Transcript"
  has-older={hasOlder}
  onload-older={(event) => event.waitUntil(loadOlder(event))}
>
  {#each messages as { id, author, text } (id)}
    <p data-key={id} class="message"><b>{author}</b> {text}</p>
  {/each}
</chat-scroller>
