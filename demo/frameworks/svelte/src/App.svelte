<script lang="ts">
  import { rooms, type Room } from '../../shared/rooms';
  import Archive from './Archive.svelte';
  import Chat from './Chat.svelte';

  let open = $state.raw<Room | undefined>(rooms[0]);
</script>

<main>
  <nav>
    {#each rooms as room (room.name)}
      <button aria-pressed={room === open} onclick={() => (open = room)}>{room.name}</button>
    {/each}
    <button aria-pressed={!open} onclick={() => (open = undefined)}>Archive</button>
    <small>The authors are made up.</small>
  </nav>
  {#if open}
    <Chat room={open} />
  {:else}
    <Archive />
  {/if}
</main>
