<script lang="ts">
  import { ChatList } from 'chat-scroller/svelte';
  import { generateArchive } from '../../shared/messages';

  const archive = generateArchive();
</script>

<ChatList aria-label="Archive" items={archive}>
  {#snippet children({ id, author, text })}
    <p class="message"><b>{author}, no. {id}</b> {text}</p>
  {/snippet}
</ChatList>
