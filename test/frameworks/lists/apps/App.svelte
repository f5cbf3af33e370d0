<script>
  import { ChatList } from 'chat-scroller/svelte';
  import { setContext } from 'svelte';
  import Message from './Message.svelte';
  import { startsRun, THEME } from './row.js';

  let { given } = $props();
  const { list, plain, footer, onRow } = $derived(given());
  const style = $derived(Object.entries(list.style).map((rule) => rule.join(':')).join(';'));
  let feed = $state();
  setContext('theme', THEME);

  export const ref = () => feed;
</script>

{#snippet end()}<span>{footer}</span>{/snippet}

{#if plain}
  <ChatList bind:ref={feed} {...list} {style} footer={footer && end}>
    {#each plain as item (item.key)}
      <div data-key={item.key}><Message {item} /></div>
    {/each}
  </ChatList>
{:else}
  <ChatList bind:ref={feed} {...list} {style} footer={footer && end}>
    {#snippet children(item, index)}
      <Message {item} hasAuthor={startsRun(list.items, index)} {onRow} />
    {/snippet}
  </ChatList>
{/if}
