<script lang="ts">
  import { generateArchive, type Message } from '../../shared/messages';

  const archive = generateArchive();
  let range = $state.raw<Message[]>([]);
</script>

<chat-scroller
  aria-label="Archive"
  items={archive}
  onrender-range={(event) => (range = event.detail.items)}
>
  {#each range as { id, author, text } (id)}
    <p data-key={id} class="message"><b>{author}, no. {id}</b> {text}</p>
  {/each}
</chat-scroller>
