<script>
  import { getContext, onMount } from 'svelte';

  let { item, hasAuthor, onRow } = $props();
  const theme = getContext('theme');
  let clicks = $state(0);
  let row;
  onMount(() => void onRow?.(row));
</script>

<div bind:this={row} class="message" style:align-self={item.style?.alignSelf} data-theme={theme}>
  {#if hasAuthor}<div>{item.author}</div>{/if}
  <div class="text" style:height="{item.height}px" style:overflow="clip">
    <button onclick={() => clicks++}>{clicks}</button>
    {item.text ?? item.key}
  </div>
</div>
